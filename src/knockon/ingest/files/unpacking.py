"""Unpacking within the limits on size and depth."""

import io
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from knockon.errors import InputError
from knockon.settings.ingest import IngestSettings

MB = 2**20
# Small files may pack very well without being a danger.
ALWAYS_ALLOWED = 64 * MB


def allowance(packed_size: int, settings: IngestSettings) -> int:
    """The bytes that a packed file may unpack to."""
    by_ratio = max(ALWAYS_ALLOWED, packed_size * settings.max_packing_ratio)
    return min(by_ratio, settings.max_unpacked_mb * MB)


def too_deep(file: str, settings: IngestSettings) -> InputError:
    return InputError(file, f"nested more than {settings.max_nesting} deep (ingest.max_nesting)")


def too_large(file: str, allowed: int) -> InputError:
    limits = "ingest.max_unpacked_mb, ingest.max_packing_ratio"
    return InputError(file, f"unpacks to more than {allowed // MB:,} MB ({limits})")


def read_at_most(stream: io.BufferedIOBase | IO[bytes], allowed: int, name: str) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(16 * MB):
        chunks.append(chunk)
        if (size := size + len(chunk)) > allowed:
            raise too_large(name, allowed)
    return b"".join(chunks)


@contextmanager
def unpacking(name: str) -> Iterator[None]:
    try:
        yield
    except (
        EOFError,
        zlib.error,
        zipfile.BadZipFile,
        tarfile.TarError,
        OSError,
        ValueError,
    ) as error:
        raise InputError(name, f"cut off or damaged: {error}") from None
    except RuntimeError:
        raise InputError(name, "locked by a password or packed unusually; unpack it") from None
