"""A file's sections as a JSON Schema, for editors to complete and explain its keys.

A key's description is the string below it in its section's source. That is read here, and not by
pydantic when the sections are built, so that starting the bridge does not pay for it.
"""

import ast
import inspect
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, get_args

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from opcua_bridge.files.sections import Section


class _AsTyped(GenerateJsonSchema):
    """Without defaults and titles: those are of the values after reading, not of what a user types."""

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])

    def nullable_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(title: str, root: type[Section], entries: Mapping[str, type[Section]]) -> dict[str, Any]:
    """`entries` gives the section for the values of each mapping that is checked entry by entry."""
    sections = list(dict.fromkeys(s for top in (root, *entries.values()) for s in _sections_in(top)))
    _, schema = models_json_schema([(s, "validation") for s in sections], schema_generator=_AsTyped)
    definitions = {section.__name__: schema["$defs"][section.__name__] for section in sections}
    for section in sections:
        keys, texts = definitions[section.__name__]["properties"], descriptions(section)
        definitions[section.__name__] = {
            "type": ["object", "null"],
            "properties": {key: {"description": text, **keys[key]} for key, text in texts.items()},
            "required": definitions[section.__name__].get("required", []),
            "additionalProperties": False,
        }
    top = definitions.pop(root.__name__)
    for key, section in entries.items():
        top["properties"][key] |= {
            "type": ["object", "null"],
            "additionalProperties": {"$ref": f"#/$defs/{section.__name__}"},
        }
    return {"$schema": _AsTyped.schema_dialect, "title": title, **top, "$defs": definitions}


def descriptions(section: type[Section]) -> dict[str, str]:
    """By key, as a file spells it."""
    definition = ast.parse(inspect.getsource(section)).body[0]
    assert isinstance(definition, ast.ClassDef)
    texts = {}
    for pair in pairwise(definition.body):
        match pair:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                texts[name] = " ".join(text.split())
    return {field.alias or name: texts[name] for name, field in section.model_fields.items()}


def _sections_in(annotation: Any) -> Iterator[type[Section]]:
    inner = get_args(annotation)
    if not inner and isinstance(annotation, type) and issubclass(annotation, Section):
        yield annotation
        inner = tuple(field.annotation for field in annotation.model_fields.values())
    for part in inner:
        yield from _sections_in(part)
