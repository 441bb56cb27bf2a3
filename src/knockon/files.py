"""Files that appear whole or not at all."""

import atexit
import os
import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from knockon.errors import KnockonError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block completes."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}.{threading.get_native_id()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            scratch.replace(path)
        finally:
            shutil.rmtree(scratch) if scratch.is_dir() else scratch.unlink(missing_ok=True)
    except OSError as error:
        raise KnockonError(f"{path}: cannot be written: {error.strerror or error}") from error


def scratch_folder() -> Path:
    """An empty folder that is removed when the process ends."""
    folder = Path(tempfile.mkdtemp(prefix="knockon-")).resolve()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder
