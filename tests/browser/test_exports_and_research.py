import re

import pytest
from playwright.sync_api import expect

CLIPBOARD = ["clipboard-read", "clipboard-write"]


def test_downloading_the_step_on_screen(page):
    page.goto("/steps/xu")
    page.click("#next")
    expect(page.locator("#counter")).to_contain_text("Step 1")
    page.get_by_role("link", name="Export").click()
    with page.expect_download() as download:
        page.get_by_role("group", name="Abacus", exact=True).get_by_role("link", name="PDF").click()
    assert download.value.suggested_filename == "xu_6-4-2_e5_step1_abacus.pdf"


@pytest.mark.parametrize("has_clipboard_api", [True, False])
def test_copying(open_page, has_clipboard_api):
    page = open_page(permissions=CLIPBOARD)
    page.goto("/partition")
    page.evaluate("window.realClipboard = navigator.clipboard")
    if not has_clipboard_api:
        page.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })")
    page.get_by_role("link", name="Export").click()
    page.get_by_role("link", name="copy TikZ").first.click()
    expect(page.locator("#notice")).to_have_text("TikZ copied")
    assert page.evaluate("realClipboard.readText()").startswith(r"\begin{tikzpicture}")
    for tab in ("Copy", "Sage"):
        page.locator("#panel").get_by_role("link", name=tab, exact=True).click()
    expect(page.locator("#panel pre").first).to_contain_text("Partition(")
    page.get_by_role("button", name="Copy: core").click()
    expect(page.locator("#notice")).to_have_text("core copied")
    assert page.evaluate("realClipboard.readText()") == "Partition([1, 1])"


def test_census_filters(page):
    page.goto("/census?n=10&e=2")
    page.select_option("#is-regular", "yes")
    expect(page).to_have_url(re.compile("where=regular$"))
    page.select_option("#is-core", "no")
    expect(page).to_have_url(re.compile("where=regular,-core$"))
    expect(page.locator("#verdict")).to_contain_text("keep 9")


def test_a_check_runs_in_pieces_and_can_be_stopped(page):
    page.goto("/verify?n=24")
    page.click("#stop")
    expect(page.locator("#go-on")).to_be_visible()
    page.wait_for_load_state("networkidle")
    expect(page.locator("#verdict")).to_contain_text("so far")
    page.click("#go-on")
    expect(page.locator("#examined")).to_have_text("7338 of 7338", timeout=90_000)


def test_the_matrix_keeps_its_headers_in_view(page):
    page.goto("/block?core=&w=3")
    page.get_by_text("The matrix as a table").click()
    matrix = page.get_by_role("group", name="Decomposition matrix", exact=True)
    matrix.scroll_into_view_if_needed()
    matrix.evaluate("matrix => matrix.scrollTo(9999, 9999)")
    expect(matrix.locator("thead th").last).to_be_in_viewport()
    expect(matrix.locator("tbody th").last).to_be_in_viewport()


def test_only_a_check_run_from_the_start_is_evidence(page):
    page.goto("/verify?n=19&done=1000&cases=9,9,9,9,0,9")
    expect(page.locator("#verdict")).to_contain_text("not evidence")
    page.get_by_role("link", name="Check from the start").click()
    expect(page.locator("#verdict")).to_contain_text("No counterexample among")
    page.go_back()
    expect(page.locator("#verdict")).to_contain_text("not evidence")
