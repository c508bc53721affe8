import re

import pytest
from playwright.sync_api import expect

RUN = "/steps/abacus-mullineux?p=6,4,2&e=5"
LONG_RUN = "/steps/abacus-mullineux?p=60,4,2&e=5"


def expect_step(page, step):
    expect(page.locator("#counter")).to_contain_text(f"Step {step} of")
    expect(page).to_have_url(re.compile(f"step={step}(&|$)"))
    expect(page.locator("#slider")).to_have_value(str(step))


def test_buttons_swap_the_step_without_loading_a_page(page):
    page.goto(RUN)
    page.evaluate("window.sameDocument = true")
    for button, step in [("next", 1), ("last", 5), ("previous", 4), ("first", 0)]:
        page.click(f"#{button}")
        expect_step(page, step)
    assert page.evaluate("window.sameDocument")


def test_keys(page):
    page.goto(RUN)
    presses = ["ArrowRight", "PageDown", "ArrowLeft", "End", "PageUp", "Home", "End"]
    for key, step in zip(presses, [1, 2, 1, 5, 4, 0, 5], strict=True):
        page.keyboard.press(key)
        expect_step(page, step)


def test_arrows_and_space_stay_with_a_text_field(page):
    page.goto(RUN + "&step=2")
    page.focus("#field-p")
    page.keyboard.press("End")
    page.keyboard.press("ArrowLeft")
    assert page.evaluate("document.activeElement.selectionStart") == 4
    page.keyboard.press("PageDown")
    expect_step(page, 3)


def test_ten_quick_presses_end_on_step_ten(page):
    page.goto(LONG_RUN)
    devtools = page.context.new_cdp_session(page)
    devtools.send("Network.enable")
    slow = {"offline": False, "latency": 200, "downloadThroughput": -1, "uploadThroughput": -1}
    devtools.send("Network.emulateNetworkConditions", slow)
    for _ in range(10):
        page.keyboard.press("ArrowRight")
    expect_step(page, 10)


def test_back_forward_and_reload(page):
    page.goto(RUN + "&step=1")
    for step in (2, 3):
        page.click("#next")
        expect_step(page, step)
    page.go_back()
    expect_step(page, 2)
    page.reload()
    expect_step(page, 2)
    page.go_forward()
    expect_step(page, 3)
    page.click(".brand")
    page.go_back()
    expect_step(page, 3)
    expect(page.locator("#header")).to_have_count(1)


def test_space_plays_to_the_end_and_stops(page):
    page.goto(RUN)
    page.select_option("#speed", "8")
    page.click("h1")
    page.keyboard.press("Space")
    expect_step(page, 5)
    expect(page.locator("#play")).to_have_attribute("aria-label", "Play")
    expect(page.locator("#speed")).to_have_value("8")


def test_pause(page):
    page.clock.install()
    page.goto(LONG_RUN)
    page.select_option("#speed", "0.5")
    page.click("#play")
    expect_step(page, 1)
    page.click("#play")
    page.clock.run_for(10_000)
    page.keyboard.press("ArrowLeft")
    expect_step(page, 0)


def test_slider(page):
    page.goto(RUN)
    page.fill("#slider", "3")
    expect_step(page, 3)
    page.keyboard.press("ArrowRight")
    expect_step(page, 4)


@pytest.mark.parametrize(("motion", "slides"), [("no-preference", True), ("reduce", False)])
def test_a_bead_stays_the_same_element_and_slides(open_page, motion, slides):
    page = open_page(reduced_motion=motion)
    page.goto(RUN)
    bead = page.query_selector("#abacus-0-1")
    before = bead.get_attribute("transform")
    bead.evaluate("bead => bead.addEventListener('transitionrun', () => window.slid = true)")
    page.click("#next")
    expect_step(page, 1)
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert bead.is_visible()
    assert bead.get_attribute("transform") != before
    assert page.evaluate("Boolean(window.slid)") == slides


def test_figures_caption_and_controls_are_in_view_and_hold_still(page):
    page.goto(RUN + "&step=0")
    page.evaluate("document.fonts.ready")
    places = set()
    for step in range(6):
        expect_step(page, step)
        boxes = [part.bounding_box() for part in page.locator(".figures svg, #controls").all()]
        places.add(str(boxes))
        caption = page.locator("#caption").bounding_box()
        assert caption["y"] + caption["height"] <= 768
        page.keyboard.press("ArrowRight")
    assert len(places) == 1


def test_copy_link(open_page, site):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/steps/abacus-mullineux?step=last&utm_source=mail")
    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("#notice")).to_contain_text("Link copied")
    assert page.evaluate("navigator.clipboard.readText()") == f"{site}{RUN}&step=5"


def test_a_lost_server_keeps_the_step_and_the_next_press_recovers(open_page):
    page = open_page(expected=["ERR_INTERNET_DISCONNECTED"])
    page.goto(LONG_RUN + "&step=5")
    page.context.set_offline(True)
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#notice")).to_contain_text("not answering")
    expect_step(page, 5)
    page.context.set_offline(False)
    page.keyboard.press("ArrowLeft")
    expect_step(page, 4)
    expect(page.locator("#notice")).to_be_empty()


def test_without_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto(RUN)
    page.click("#next")
    expect_step(page, 1)
    page.fill("#slider", "4")
    page.get_by_role("button", name="Go", exact=True).click()
    expect_step(page, 4)
    page.fill("#field-p", "3,1,1")
    page.get_by_role("button", name="Show").click()
    page.click("#last")
    expect(page.locator("#caption")).to_contain_text("(2,13)")
