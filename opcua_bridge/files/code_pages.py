"""Tells the Western Windows code page from the Central European one.

The same byte is ø in one and ř in the other, so the file is read both ways. A reading is out if it has
a sign that nobody types, or a letter where none of the page's languages puts it ("Dveøe"). If both are
left, the one whose letters all come from one language wins. Anything else is not guessed.
"""

import re

_ALPHABETS = {
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "äöüßé"),
    "cp1252": ("äöüßé", "àâæçéèêëîïôœùûü", "áéíñóúü¿¡ºª", "àèéìòù", "áâãàçéêíóôõúºª", "åäöæøé"),
}
_SIGNS = "°µ±§©®·×÷«»–—‘’‚“”„…•€™‰\xa0"
# These follow a unit's letter; anywhere else their bytes are more likely Polish letters.
_POWERS = re.compile(r"[²³](?:(?<=[\W\dkcdmN]m.)|(?<=ft.)|(?<=in.)|(?<=/s.))(?![^\W\d])")
_VOWEL = "[aeiouyáéíóúýěůąę]"
_CONSONANT = "[bcdfghjklmnpqrstvwxz]"
_LETTER = r"[^\W\d_]"
_MISSPELT = {
    "cp1250": (
        f"[ńśćź](?<![aeiou]ć){_VOWEL}",  # Polish writes ni, si, ci and zi there
        f"[ćčřňďń](?<={_CONSONANT}.)(?<![lr][čň])(?!{_VOWEL})",
        "ę[mnrvq]|ič[cgmrsv]",
        f"[ĺŕ](?:(?<!{_CONSONANT}.)|(?!{_LETTER}))",
        "őe",
        f"ů(?<={_VOWEL}.)",
        f"[čřň](?<!{_LETTER}.)(?!{_LETTER})",
    ),
    "cp1252": (
        "œ(?![ui])",
        f"ñ(?!{_VOWEL})",
        f"[æøò](?<={_VOWEL}.)(?<!iò)",
        "ø(?<!j.)[aeiuáéí]",
        f"è(?:{_VOWEL}|(?<=[aeoy].)|(?<=i.)(?!{_LETTER}))",
        f"[ìòù]{_LETTER}",
        "ê(?:[bdgkwz]|(?<=i.)(?!n))",
        f"ï(?!{_LETTER})",
        "õ(?!e)",
        f"[¿¡](?:(?<={_LETTER}.)|[^a-zé])",
    ),
}


def decode(data: bytes) -> str | None:
    """The text, or None where the code page cannot be told."""
    # Each word with such a byte is judged once, which keeps a large file quick.
    words = b"".join(b" " + word for word in set(data.split()) if not word.isascii())
    page = _code_page(words)
    return page and data.decode(page)


def _code_page(data: bytes) -> str | None:
    readings = {page: data.decode(page, errors="replace") for page in _ALPHABETS}
    western = readings["cp1252"]
    # Such runs are Cyrillic or Greek, and such pairs are UTF-8 that something else was pasted into.
    if re.search(rb"[\xc0-\xff]{6}|[\xc2-\xc5][\x80-\xbf]", data):
        return None
    if western == readings["cp1250"] and "\ufffd" not in western:
        return "cp1252"
    if _POWERS.search(western):
        del readings["cp1250"]
    letters = {page: _letters(text) for page, text in readings.items()}
    pages = [page for page in readings if letters[page] <= set("".join(_ALPHABETS[page]))]
    if len(pages) > 1 or not any(_is_one_language(page, letters[page]) for page in pages):
        pages = [page for page in pages if not _is_misspelt(page, readings[page].lower())]
    if len(pages) > 1:
        pages = [page for page in pages if _is_one_language(page, letters[page])]
    return pages[0] if len(pages) == 1 else None


def _letters(text: str) -> set[str]:
    return {c.lower() for c in set(_POWERS.sub("", text)) if not c.isascii() and c not in _SIGNS}


def _is_one_language(page: str, letters: set[str]) -> bool:
    return any(letters <= set(alphabet) for alphabet in _ALPHABETS[page])


def _is_misspelt(page: str, text: str) -> bool:
    return any(re.search(spelling, text) for spelling in _MISSPELT[page])
