"""A refused input leaves the last good page in place, dimmed and out of use."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

REFUSED = ["status of 400"]
RUN = "/steps/xu?p=6,4,2&e=5&step=2"


def refuse(page, text="1^7"):
    page.fill("#field-p", text)
    expect(page.locator("#error")).to_contain_text("earlier input")


@pytest.mark.parametrize("view", ["", "&view=present"])
@pytest.mark.parametrize("width", [1366, 390])
def test_the_picture_and_the_menus_stay_where_they_were(open_page, view, width):
    page = open_page(REFUSED, viewport={"width": width, "height": 768})
    page.goto(RUN + view)
    page.evaluate("document.fonts.ready")
    parts = ("#figure-young", "#field-p", ".tools", "[popovertarget=algorithms]")
    before = [page.locator(part).bounding_box() for part in parts]
    refuse(page)
    assert [page.locator(part).bounding_box() for part in parts] == before
    expect(page.locator("#content")).to_have_attribute("inert", "")
    expect(page.locator("#content")).to_have_css("opacity", "0.3")
    expect(page.locator("#field-p")).to_be_focused()
    expect(page.locator("#error")).to_be_in_viewport(ratio=1)
    assert "6,4,2" not in page.title()
    page.get_by_role("link", name="regularisation").click()
    expect(page.locator("#caption")).to_contain_text("(23,1)")
    expect(page.locator("[inert], #error, .refused")).to_have_count(0)


def test_keys_and_playback_leave_the_dimmed_page_alone(open_page):
    page = open_page(REFUSED)
    page.goto(RUN + "&view=present")
    page.select_option("#speed", "2")
    page.click("#play")
    refuse(page)
    counter, address = page.text_content("#counter"), page.url
    for key in ("PageDown", "Escape", "ArrowRight", "End", " ", "1", "c", "+"):
        page.keyboard.press(key)
    page.wait_for_timeout(1200)
    assert (page.text_content("#counter"), page.url) == (counter, address)
    expect(page.locator("[data-zoomed]")).to_have_count(0)
    page.keyboard.press("i")
    expect(page.locator("#field-p")).to_be_focused()


@pytest.mark.parametrize("way", ["Back", "link"])
def test_going_back_restores_the_page_and_its_keys(open_page, way):
    page = open_page(REFUSED)
    page.goto(RUN)
    refuse(page)
    assert "p=1%5E7" in page.url
    assert Axe().run(page).response["violations"] == []
    if way == "Back":
        page.go_back()
    else:
        page.get_by_role("link", name="Go back to it").click()
    expect(page.locator("#field-p")).to_have_value("6,4,2")
    page.keyboard.press("Escape")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#counter")).to_contain_text("Step 3 ")


def test_a_form_in_the_content_can_mend_its_own_refusal(open_page):
    page = open_page(REFUSED)
    page.goto("/family")
    page.fill("#cell-1-2", "1000000")
    expect(page.locator("[inert] #picture")).to_be_visible()
    for _ in range(6):
        page.keyboard.press("Backspace")
    expect(page.locator("[inert], #error")).to_have_count(0)
    expect(page.locator("#cell-1-2")).to_have_value("1")
