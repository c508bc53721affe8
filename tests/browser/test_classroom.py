import re

import pytest
from playwright.sync_api import expect

from tests.pages import DECK, ILLUSTRATED

PRESENT = "/steps/abacus-mullineux?p=6,4,2&e=5&view=present"
OVERFLOW = """() => {
  const root = document.documentElement;
  const outside = [...document.querySelectorAll(".figures svg, .caption, .answer, #controls")]
    .map((each) => each.getBoundingClientRect())
    .filter((box) => box.top < 0 || box.bottom > innerHeight + 1 || box.right > innerWidth + 1);
  return outside.length + (root.scrollHeight > innerHeight) + (root.scrollWidth > innerWidth);
}"""
SMALLEST_TEXT = """() => Math.min(
  ...[...document.querySelectorAll(".figures text:not(.ghost)")]
    .map((text) => text.getAttribute("font-size") * text.getScreenCTM().a),
  ...[...document.querySelectorAll(".caption, .answer, figcaption, .legend")]
    .map((each) => parseFloat(getComputedStyle(each).fontSize)))"""


@pytest.mark.parametrize(("width", "height"), [(1024, 768), (1920, 1080), (3840, 2160)])
def test_projection_never_scrolls(open_page, width, height):
    page = open_page(viewport={"width": width, "height": height})
    for address in ILLUSTRATED:
        page.goto(f"{address}&view=present")
        assert page.evaluate(OVERFLOW) == 0, address


def test_projected_text_can_be_read_from_the_back(open_page):
    page = open_page(viewport={"width": 1920, "height": 1080})
    for address in [
        PRESENT,
        *(f"/{path}?view=present" for path in ("partition", "family", "steps/xu", "steps/core")),
    ]:
        page.goto(address)
        assert page.evaluate(SMALLEST_TEXT) >= 24, address


def test_presenting_by_keyboard(page):
    page.goto("/steps/abacus-mullineux")
    page.keyboard.press("f")
    expect(page).to_have_url(re.compile("view=present"))
    page.keyboard.press("PageDown")
    expect(page.locator("#spoken[aria-live]")).to_contain_text("Step 1 of 5")
    for key, hidden in (("c", "#caption"), ("a", "#answer")):
        page.keyboard.press(key)
        expect(page.locator(hidden)).to_have_count(0)
    page.keyboard.press("i")
    page.keyboard.type("3,1,1")
    for part in ("p=3,1,1", "e=5", "view=present", "caption=hide", "answer=hide"):
        expect(page).to_have_url(re.compile(f"[?&]{part}(&|$)"))
    page.keyboard.press("Escape")
    page.keyboard.press("f")
    expect(page.locator("#header")).to_be_visible()


def test_the_qr_code_follows_the_step_and_the_keys_are_listed(page, site):
    page.goto(PRESENT)
    page.keyboard.press("q")
    expect(page.locator("#panel .qr svg")).to_be_visible()
    expect(page.locator("#panel")).to_contain_text("opens only on this computer")
    page.keyboard.press("PageDown")
    expect(page.locator("#panel pre").first).to_have_text(
        f"{site}/steps/abacus-mullineux?p=6,4,2&e=5&step=1"
    )
    expect(page).to_have_title(re.compile("step 1 of 5"))
    page.keyboard.press("?")
    expect(page.locator("#panel")).to_contain_text("next step")


def test_embedding(page, site):
    page.set_content(
        f'<iframe src="{site}/steps/core?view=embed" width="800" height="520"></iframe>'
    )
    frame = page.frame_locator("iframe")
    frame.locator("#next").click()
    expect(frame.locator("#counter")).to_have_text("Step 1 of 2")


def test_collecting_titling_and_reordering_a_deck(page):
    for number, address in enumerate(["/steps/xu?step=3", "/family"], 1):
        page.goto(address)
        page.get_by_role("button", name="Share").click()
        page.get_by_role("link", name="Add to my lecture").click()
        expect(page.locator("#notice")).to_contain_text(f"example {number}")
    page.get_by_role("button", name="Share").click()
    page.get_by_role("link", name="Open my lecture").click()
    page.fill("#title-2", "A <family>")
    expect(page).to_have_url(re.compile("t2=A"))
    page.get_by_role("button", name="Move example 2 up").click()
    expect(page.locator("#title-1")).to_have_value("A <family>")
    expect(page.locator("#title-2")).to_have_value("")
    page.get_by_role("link", name="Play").click()
    expect(page.locator("h1")).to_have_text("A <family>")


@pytest.mark.parametrize("javascript", [True, False])
def test_a_deck_plays_through_each_examples_steps(open_page, javascript):
    page = open_page(java_script_enabled=javascript)
    page.goto(DECK + "&at=1")
    moves = [
        ("next", 1, 1),
        ("next", 1, 2),
        ("next", 2, 0),
        ("next", 3, 0),
        ("previous", 2, 0),
        ("previous", 1, 2),
    ]
    for move, example, step in moves:
        if javascript:
            page.keyboard.press("PageDown" if move == "next" else "PageUp")
        else:
            page.click(f"#{move}")
        expect(page.locator(".heading")).to_contain_text(f"{example} of 3")
        if example == 2:  # a family has no steps
            expect(page.locator("#counter")).to_have_count(0)
        else:
            expect(page.locator("#counter")).to_contain_text(f"Step {step} ")


def test_a_numbered_result_opens_in_place(open_page):
    page = open_page()
    page.goto("/partition?p=7,3")
    page.click("#theorems-fold > summary")
    page.locator("#theorems-summary").get_by_role("link", name="Theorem 1.3").click()
    expect(page.locator("#panel")).to_contain_text("no other partition has all four")
    page.keyboard.press("Escape")
    page.locator("#checklist summary").click()
    page.locator("#checklist svg").get_by_text("Proposition 1.7").click()
    expect(page.locator("#panel h2")).to_contain_text("Recognising the minimal element")
    page.locator("#panel").get_by_role("link", name="Lemma 6.16").click()
    expect(page.locator("#panel h2")).to_contain_text("Lemma 6.16")
    expect(page).to_have_url(re.compile(r"/partition\?p=7,3$"))


def test_a_term_opens_in_place(open_page):
    page = open_page(has_touch=True, viewport={"width": 390, "height": 844})
    page.goto("/partition?p=7,3")
    page.tap("#core-and-quotient-fold > summary")
    term = page.get_by_role("link", name="5-weight")
    term.tap()
    expect(page.locator("#panel")).to_contain_text("must be removed from")
    expect(page.locator("#panel svg")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#panel")).to_be_hidden()
    expect(term).to_be_focused()
    expect(page).to_have_url(re.compile(r"/partition\?p=7,3$"))
