"""Writing a file so that an interruption never leaves half of it."""

import shutil
import uuid
from pathlib import Path


def write_atomically(path: Path, content: str | bytes) -> None:
    """Create or replace `path` in one step. Text is saved as UTF-8 with its line endings untouched."""
    draft = path.with_name(f".{uuid.uuid4().hex[:12]}.part")
    try:
        draft.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        # The user has never heard of the draft, so name the file they asked for.
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        if draft.exists():
            draft.unlink()
