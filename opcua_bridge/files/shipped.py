"""Finds the profiles and NodeSets that come with the bridge."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent.parent


def folder(name: Literal["profiles", "nodesets"]) -> Path:
    """Inside the package when it was installed from a wheel; beside it in a checkout."""
    installed = _PACKAGE / "shipped" / name
    return installed if installed.is_dir() else _PACKAGE.parent / name
