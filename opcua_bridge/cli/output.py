"""Where a command's YAML or JSON goes: to standard output, or to a file that is new."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from opcua_bridge.terms.errors import BridgeError, UsageError
from opcua_bridge.terms.text import printable

Output = Annotated[Path | None, typer.Option("--output", "-o", help="Write this file, not standard output.")]
Force = Annotated[bool, typer.Option("--force", help="Overwrite the output file if it exists.")]


def check_free(output: Path | None, force: bool) -> None:
    """Before the work, so that none is wasted."""
    if output and not output.parent.is_dir():
        raise UsageError(f"there is no folder {output.parent}")
    if output and output.is_dir():
        raise UsageError(f"{output} is a folder")
    if output and output.exists() and not force:
        raise UsageError(f"{output} exists; give another name, or --force to overwrite it")


def deliver(text: str, output: Path | None = None, force: bool = False) -> None:
    """In UTF-8 whatever the console's code page, since it is meant to become a file."""
    if output is None:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())
        sys.stdout.buffer.flush()
        return
    try:
        with output.open("wb" if force else "xb") as file:
            file.write(text.encode())
    except OSError as error:
        raise BridgeError(f"cannot write {output}: {error.strerror}") from None


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr)
