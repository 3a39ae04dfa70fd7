"""Runs the command line in this process, through its real entry point."""

import contextlib
import io
from typing import NamedTuple
from unittest import mock

from opcua_bridge.cli.main import main


class Ran(NamedTuple):
    code: int
    out: str
    err: str


def opcua_bridge(*arguments):
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    code = 0
    with (
        mock.patch("sys.argv", ["opcua-bridge", *map(str, arguments)]),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
    ):
        try:
            main()
        except SystemExit as stop:
            code = stop.code
    return Ran(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())
