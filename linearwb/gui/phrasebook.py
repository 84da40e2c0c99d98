"""Translates finished English text by matching it against the templates that made it.

The packages below the GUI know nothing of Qt, and a saved result must not depend on a language, so
their sentences arrive filled in. What fills a slot is translated in turn, unless it is a user's
name: one in quotes, or one whose slot the translation writes as "{0!s}".
"""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

_SLOT = re.compile(r"\{(\d+)(!s)?\}")
_BREAK = re.compile(r"(?<=[.?]) (?=\S)")
_NUMBER = r"-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?:e[-+]?\d+)?"
_FIGURE = re.compile(rf"({_NUMBER})(?: ([^\s\d]\S{{0,5}}(?: m²?)?))?")
_VECTOR = re.compile(rf"{_NUMBER}(?:, {_NUMBER})+")
_SYMBOL = re.compile(r"[\w.\[\]]*[_.\[\d][\w.\[\]]*|[A-Z]*\w?")
_LIST_END = re.compile(r"(.*(?:, .*|')|[A-Z]\w?|\w+_\w+) and (.+)")
_IN_SLOT = r"((?:(?![.?] ).)*?)"
_IN_QUOTES = r"([^']*|(?:(?![.?] ).)*?)"
_TELLING = 14  # A template with fewer letters could fit any text, so its slots must be known too.
_MOST_SENTENCES = 4  # In one template.
_LONGEST = 1000


class _Template(NamedTuple):
    pattern: re.Pattern[str]
    longest_piece: str
    letters: int
    quoted: frozenset[int]
    translation: str


def with_decimal_comma(number: str) -> str:
    """Group by a narrow space, which nobody can take for a decimal sign."""
    return number.replace(",", "\u202f").replace(".", ",")


class Phrasebook:
    """``phrases`` maps each English phrase or template to its translation."""

    def __init__(self, phrases: Mapping[str, str], number: Callable[[str], str] = str) -> None:
        self._phrases, self._number = phrases, number
        templates = (_template(*_as_whole(*pair)) for pair in phrases.items())
        self._templates = sorted(filter(None, templates), key=lambda each: -each.letters)

    def translate(self, text: str) -> str:
        """Return ``text`` translated sentence by sentence. What is unknown stays as it is."""
        return "\n".join(self._line(line) for line in text.split("\n"))

    def _line(self, line: str) -> str:
        rest, done = _BREAK.split(line), []
        while rest:
            for count in range(min(len(rest), _MOST_SENTENCES), 0, -1):
                if found := self._known(" ".join(rest[:count])):
                    break
            done.append(found or rest[0])
            del rest[:count]
        return " ".join(done)

    def _known(self, text: str) -> str | None:
        if not text or len(text) > _LONGEST:
            return None
        found = self._phrases.get(text) or self._figure(text) or self._filled(text)
        found = found or self._restyled(text) or self._after_key(text) or self._list(text)
        found = found or self._named_figure(text)
        return capital(found) if found and text.startswith("The ") else found

    def _figure(self, text: str) -> str | None:
        if match := _FIGURE.fullmatch(text):
            number, unit = match.groups()
            return " ".join(filter(None, (self._number(number), self._phrases.get(unit, unit))))
        if _VECTOR.fullmatch(text):
            between = "; " if "," in self._number("0.5") else ", "
            return between.join(map(self._number, text.split(", ")))
        return None

    def _named_figure(self, text: str) -> str | None:
        """Such as "at least 10 years", which a table puts together."""
        match = re.fullmatch(r"(\D+) (-?\d.*)", text)
        words, figure = (self._phrases.get(match[1]), self._figure(match[2])) if match else ("", "")
        return f"{words} {figure}" if words and figure else None

    def _filled(self, text: str) -> str | None:
        for template in self._templates:
            match = template.longest_piece in text and template.pattern.fullmatch(text)
            if match and (found := self._fill(template, match.groups())):
                return found
        return None

    def _fill(self, template: _Template, slots: tuple[str, ...]) -> str | None:
        filling = {}
        for slot in _SLOT.finditer(template.translation):
            text = slots[int(slot[1])]
            found: str | None
            if int(slot[1]) in template.quoted:
                found = self._quoted(text, template)
            elif _BREAK.search(text):  # Several sentences fill a slot only as one known phrase.
                if slot[2] or (found := self._known(text)) is None:
                    return None
            elif slot[2]:
                found = self._names(text)
            else:
                found = self._fragment(text)
            if found is None and template.letters < _TELLING:
                return None
            filling[slot[0]] = text if found is None else found
        return _SLOT.sub(lambda slot: filling[slot[0]], template.translation)

    def _quoted(self, text: str, template: _Template) -> str:
        """Quotes hold a user's name, but for the makers' conditions and the phases."""
        if "maker" in template.pattern.pattern:
            return self._phrases.get(text, text)
        return (self._filled(text) or text) if "phase '" in template.pattern.pattern else text

    def _names(self, text: str) -> str:
        """Change only our own words: "the screw" in a name's place, a pose, a list's end."""
        if text.startswith("the "):
            return self._phrases.get(text) or self._filled(text) or text
        name, joint, pose = text.partition(", with ")
        if joint and (found := self._filled(joint + pose)):
            return name + found
        if match := _LIST_END.fullmatch(text):
            last = self._filled(match[2]) if re.fullmatch(r"\d+ more", match[2]) else None
            return match[1] + self._phrases.get(" and ", " and ") + (last or match[2])
        return text

    def _fragment(self, text: str) -> str | None:
        return self._known(text) or (text if _SYMBOL.fullmatch(text) else None)

    def _restyled(self, text: str) -> str | None:
        """Find a phrase that was capitalised, put in small letters or given a full stop."""
        stem = text.removesuffix(".")
        for spelling in (stem, stem[:1].lower() + stem[1:], capital(stem)):
            if spelling != text and (found := self._phrases.get(spelling)):
                return (capital(found) if text[0].isupper() else found) + text[len(stem) :]
        return None

    def _after_key(self, text: str) -> str | None:
        """A fault begins with its file, line and key, which stay as the user wrote them."""
        key, _, message = text.partition(": ")
        found = self._known(message)
        if found and (place := re.fullmatch(r"(.*, )?(line \d+)", key)):
            key = (place[1] or "") + (self._filled(place[2]) or place[2])
        return found and f"{key}: {found}"

    def _list(self, text: str) -> str | None:
        pieces = re.split(r"(; |, | and )", text)
        if len(pieces) == 1:
            return None
        items = [self._fragment(piece) for piece in pieces[::2]]
        joints = [self._phrases.get(piece, piece) for piece in pieces[1::2]]
        if None in items:
            return None
        return "".join(f"{item}{joint}" for item, joint in zip(items, [*joints, ""], strict=True))


def _as_whole(source: str, translation: str) -> tuple[str, str]:
    """Give a phrase that is only ever appended, such as " of cycling", a slot for its start.

    A whole sentence after an opening slot loses that slot, since text is matched by sentences.
    """
    appended = re.match(r"\{0\} [A-Z]", source) and translation.startswith("{0} ")
    if appended and "{1}" in source:
        return source[4:], _renumbered(translation[4:], -1)
    if not source.startswith((" ", "; ")) or source.endswith(" "):
        return source, translation
    return "{0}" + _renumbered(source, 1), "{0}" + _renumbered(translation, 1)


def _renumbered(text: str, by: int) -> str:
    return _SLOT.sub(lambda slot: f"{{{int(slot[1]) + by}{slot[2] or ''}}}", text)


def _template(source: str, translation: str) -> _Template | None:
    pieces = re.split(r"\{\d+\}", source)
    if len(pieces) == 1:
        return None
    slots = range(len(pieces) - 1)
    quoted = frozenset(n for n in slots if pieces[n][-1:] == "'" == pieces[n + 1][:1])
    pattern = re.escape(pieces[0]) + "".join(
        (_IN_QUOTES if n in quoted else _IN_SLOT) + re.escape(pieces[n + 1]) for n in slots
    )
    if source.endswith(" {0}"):  # A beginning that several phrases share.
        pattern = pattern.removesuffix(_IN_SLOT) + "(.*)"
    letters = sum(map(str.isalpha, "".join(pieces)))
    pattern = pattern.replace("\\ ", " ")
    return _Template(re.compile(pattern), max(pieces, key=len), letters, quoted, translation)


def capital(text: str) -> str:
    """Begin with a capital, and leave the rest as it is."""
    return text[:1].upper() + text[1:]
