"""Qualities and outcomes as OPC UA status codes. Their labels are the codes' names."""

from asyncua import ua

from opcua_bridge.terms.outcome import Outcome
from opcua_bridge.terms.reading import Quality


def _code(label: str) -> int:
    return int(getattr(ua.StatusCodes, label.replace("_", "")))


QUALITY_STATUS = {quality: _code(quality.label) for quality in Quality}
OUTCOME_STATUS = {outcome: _code(outcome.label) for outcome in Outcome}
