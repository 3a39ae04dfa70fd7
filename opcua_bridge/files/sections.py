"""Checks a part of a document against its schema, and words the faults for whoever wrote the file."""

from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, ValidatorFunctionWrapHandler, model_validator
from pydantic_core import ErrorDetails, InitErrorDetails

from opcua_bridge.files.document import Document, Place, keyword
from opcua_bridge.files.faults import did_you_mean
from opcua_bridge.files.scalars import integer, read_as

FORMAT = 1


def _format(value: object) -> int:
    if integer(value) != FORMAT:
        raise ValueError(f"this release reads format {FORMAT}, not {value}; upgrade opcua-bridge")
    return FORMAT


Format = Annotated[int, read_as(_format, {"const": FORMAT})]


class Section(BaseModel):
    """A mapping with fixed keys, in any letter case."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        arbitrary_types_allowed=True,
        defer_build=True,
    )

    @model_validator(mode="wrap")
    @classmethod
    def _read_keys(cls, given: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        if given is None:
            given = {}
        if not isinstance(given, dict):
            return handler(given)
        known = {field.alias or name for name, field in cls.model_fields.items()}
        kept: dict[str, Any] = {}
        errors: list[InitErrorDetails] = []
        for key, value in given.items():
            word = keyword(key)
            if word in known and word not in kept:
                kept[word] = value
                continue
            cause = f"duplicate key '{key}'" if word in kept else _unknown(key, value, known)
            errors.append({"type": "value_error", "loc": (key, ""), "input": key, "ctx": {"error": cause}})
        try:
            section = handler(kept)
        except ValidationError as error:
            errors += [_again(detail) for detail in error.errors()]
        if errors:
            raise ValidationError.from_exception_data(cls.__name__, errors)
        return section


S = TypeVar("S", bound=Section)


def check(document: Document, place: Place, schema: type[S], given: Any) -> S | None:
    """The section, or None once its faults are noted in the document."""
    try:
        return schema.model_validate(given)
    except ValidationError as error:
        for detail in error.errors():
            where = [*place, *detail["loc"]]
            document.fault(where, _cause(where, detail))
        return None


def check_sound_keys(document: Document, place: Place, schema: type[S], given: Any) -> S | None:
    """As `check`, but goes on without the faulty keys, so that one run can report all else too."""
    section = check(document, place, schema, given)
    if section is not None or not isinstance(given, dict):
        return section
    try:
        return schema.model_validate(given)
    except ValidationError as error:
        faulty = {keyword(str(detail["loc"][0])) for detail in error.errors() if detail["loc"]}
    try:
        return schema.model_validate({k: v for k, v in given.items() if keyword(k) not in faulty})
    except ValidationError:
        return None


def _unknown(key: str, value: object, known: set[str]) -> str:
    hint = did_you_mean(key, known)
    if value is None and not hint:
        return f"unknown key '{key}'; inside braces, put text that holds a comma in quotes"
    return f"unknown key '{key}'{hint}"


def _again(detail: ErrorDetails) -> InitErrorDetails:
    return {"type": detail["type"], "loc": detail["loc"], "input": None, "ctx": detail.get("ctx", {})}


def _cause(where: Place, detail: ErrorDetails) -> str:
    steps = [step for step in where if isinstance(step, str) and step != "[key]"]
    if detail["type"] == "missing":
        cause = f"'{steps.pop()}' is missing"
    elif detail["type"] == "value_error":
        cause = str(detail["ctx"]["error"])
        if steps and not steps[-1]:  # a fault of the key itself, which the cause names
            del steps[-2:]
    elif detail["type"] in ("model_type", "dict_type"):
        cause = "expected a mapping of 'key: value'"
    elif detail["type"] in ("list_type", "tuple_type"):
        cause = "expected a list, such as [a, b]"
    else:
        cause = detail["msg"]
    return f"{'.'.join(steps)}: {cause}" if steps else cause
