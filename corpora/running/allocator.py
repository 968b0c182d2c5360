"""Sparing the C allocator work that it would do again for each batch."""


def keep_freed_memory() -> None:
    """Freeing a large block teaches glibc to keep memory, and not to ask anew for each array."""
    bytes(30 << 20)
