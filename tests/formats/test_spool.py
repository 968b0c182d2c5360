"""Text that waits to be written."""

import tracemalloc

from katea.converters.spool import Spool


def test_long_pieces_wait_in_little_memory_and_come_back_in_order():
    def pieces():
        return (f"<w n='{number}'>ñ€</w>" * 10_000 for number in range(60))

    tracemalloc.start()
    spool = Spool(pieces())
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    text = "".join(pieces())
    assert "".join(spool.pieces()) == text
    assert peak < len(text) / 2
