"""A row's scale, offset and unit: from a factor, from inside the unit, or from Kepware's two points."""

import re
from dataclasses import dataclass
from fractions import Fraction

from opcua_bridge.files import scalars
from opcua_bridge.importer.columns import folded
from opcua_bridge.importer.job import Job
from opcua_bridge.importer.sheet import Row

_NUMBER = r"(?:1/10+|[0-9]*[.,][0-9]+|10+)"


@dataclass(frozen=True, slots=True)
class Scaling:
    scale: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)
    unit: str = ""
    limits: tuple[Fraction, Fraction] | None = None


def kepware_scaling(job: Job, row: Row) -> Scaling:
    kind = folded(row["scaling"])
    if kind in ("", "none"):
        return Scaling(unit=row["unit"])
    if kind != "linear":
        raise ValueError(
            f"'{row['scaling']}' scaling is not a straight line, which is all that a profile has"
        )
    raw_low, raw_high, low, high = (
        _number(row, end) for end in ("rawlow", "rawhigh", "scaledlow", "scaledhigh")
    )
    if raw_low == raw_high or low == high:
        raise ValueError("its scaling has the same low and high")
    sign = -1 if _is_set(row["negatevalue"]) else 1
    scale = (high - low) / (raw_high - raw_low)
    clamps = _is_set(row["clamplow"]), _is_set(row["clamphigh"])
    if any(clamps):
        job.note(row.line, f"{row.name}: readings are not clamped here")
    ends = sign * low, sign * high
    limits = (min(ends), max(ends)) if all(clamps) else None
    return Scaling(sign * scale, sign * (low - raw_low * scale), row["unit"], limits)


def vendor_scaling(job: Job, row: Row) -> Scaling:
    in_unit, unit = _split_unit(row["unit"])
    scales = {scale for scale in (in_unit, *_factors(job, row)) if scale != 1}
    if 0 in scales:
        raise ValueError("a factor of 0 would make every value 0")
    if len(scales) > 1:
        raise ValueError(f"it has two scales, {' and '.join(f'{float(s):g}' for s in sorted(scales))}")
    offset = _number(row, "offset") if row["offset"] else Fraction(0)
    if offset:
        job.assume(f"'{row.columns.heading('offset')}' is added to the value after scaling")
    return Scaling(scales.pop() if scales else Fraction(1), offset, unit)


def _factors(job: Job, row: Row) -> list[Fraction]:
    factors = []
    if row["decimals"]:
        factors.append(Fraction(1, 10 ** scalars.between(0, 12)(row["decimals"])))
    for meaning in ("factor", "multiplier", "divisor"):
        if row[meaning]:
            factor = _number(row, meaning)
            divides = row[meaning][0] in "/÷:" or _divides(job, row, meaning, factor)
            factors.append(1 / factor if divides and factor else factor)
    return factors


def _divides(job: Job, row: Row, meaning: str, factor: Fraction) -> bool:
    if job.flags.factor:
        return job.flags.factor == "divides"
    heading = row.columns.heading(meaning)
    if meaning == "factor" and abs(factor) > 1:
        question = (
            f"does the {heading} '{row[meaning]}' multiply the register (--factor multiplies) "
            "or divide it (--factor divides)?"
        )
        job.ask("factor", row.line, question)
    elif meaning == "factor" and factor != 1:
        job.assume(f"'{heading}' multiplies the register, since it is below 1 (--factor divides)")
    return meaning == "divisor"


def _split_unit(text: str) -> tuple[Fraction, str]:
    """`0.1V`, `x0,1 V`, `1/10 °C` and `V/10`; but `1/min` is a unit."""
    text = re.sub(r"^\[(.*)\]$", r"\1", text).replace("º", "°").replace("℃", "°C")
    if before := re.fullmatch(rf"[x×*]? ?({_NUMBER}) ?[x×*]? ?([^\d/^.,].*)?", text):
        return scalars.number(before[1].replace(",", ".")), before[2] or ""
    if after := re.fullmatch(r"(.+?) ?(?:/ ?(10+)|[x×*] ?(0[.,][0-9]+))", text):
        return 1 / Fraction(after[2]) if after[2] else scalars.number(after[3].replace(",", ".")), after[1]
    if re.search(r"^(?!1/)[0-9]|[x×*] ?10", text) and text != "1":
        raise ValueError(f"the unit '{text}' holds a number that may multiply or divide; put it in a factor")
    return Fraction(1), "" if text == "1" else text


def _number(row: Row, meaning: str) -> Fraction:
    text = re.sub(r"^[x×*/÷:]|[ ']", "", row[meaning].lower()).replace("−", "-")
    heading = row.columns.heading(meaning) or meaning
    if re.fullmatch(r"-?[1-9][0-9]{0,2}[.,][0-9]{3}", text):
        whole = re.sub("[.,]", "", text)
        raise ValueError(
            f"the {heading} '{text}' may or may not be {whole}; write it with no or more decimals"
        )
    try:
        return scalars.number(re.sub(r"^10\^", "1e", text.replace(",", ".")))
    except ValueError:
        raise ValueError(f"the {heading} '{row[meaning]}' is not a number") from None


def _is_set(text: str) -> bool:
    return re.sub("[.,]0+$", "", text.lower()) in ("1", "true", "yes", "y", "on")
