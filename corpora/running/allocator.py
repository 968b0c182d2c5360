"""The C allocator's settings, for a process that is all Katea's: the command's, or a worker's."""

import sys
from contextlib import suppress

# The numbers of glibc's settings.
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3


def keep_freed_memory() -> None:
    """Else glibc returns each batch's arrays to the system, and fetching them again is slow."""
    if sys.platform == "linux":
        with suppress(ImportError, OSError, AttributeError):
            import ctypes

            mallopt = ctypes.CDLL(None).mallopt
            mallopt(_MMAP_THRESHOLD, 16 << 20)
            mallopt(_TRIM_THRESHOLD, 64 << 20)
