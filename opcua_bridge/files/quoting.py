"""Text as it must be written for a YAML file to give it back, for the commands that print such files."""

import json
import re

from opcua_bridge.terms.text import printable

# What other YAML readers, an editor's among them, would not take for text.
_NOT_TEXT = re.compile(r"(?i)null|true|false|yes|no|on|off|y|n")


def scalar(text: str) -> str:
    """Safe as a key or a value, also inside braces."""
    text = comment(text)
    if re.fullmatch(r"(?:[^\W\d]|[/°])[\w ./°²³()+-]*(?<! )", text) and not _NOT_TEXT.fullmatch(text):
        return text
    return json.dumps(text, ensure_ascii=False)


def comment(text: str) -> str:
    """Safe after a `#`."""
    return re.sub("[\ufeff\ufffe\uffff]", "", printable(text))
