"""The first screen on a laptop, and the start of a lecture."""

import pytest
from playwright.sync_api import expect

from explorer.steppers import STEPPERS

COUNT_CONTROLS = """() => [...document.querySelectorAll("a[href], button, input, select, summary")]
  .filter((each) => each.checkVisibility() && !each.closest("svg"))
  .map((each) => each.getBoundingClientRect())
  .filter((box) => box.width > 1 && box.bottom > 0 && box.top < innerHeight).length"""


@pytest.mark.parametrize(
    ("address", "most"),
    [
        ("/", 39),
        ("/partition", 45),
        ("/partition?hooks=hide&entries=hide", 42),
        ("/family", 50),
        ("/block", 40),
        ("/steps/abacus-mullineux", 39),
    ],
)
def test_a_first_screen_has_few_links_and_controls_outside_its_pictures(page, address, most):
    page.goto(address)
    assert 20 < page.evaluate(COUNT_CONTROLS) <= most


def test_a_heading_and_its_related_pages_share_a_row_with_the_form(page):
    for path in ("/column", "/characters", "/block", "/block?core=&w=2", "/matrix", "/family"):
        page.goto(path)
        heading, form = (page.locator(part).bounding_box() for part in (".heading", "#inputs"))
        assert form["x"] > heading["x"] + heading["width"], path


@pytest.mark.parametrize(
    ("address", "field"), [("/", "p"), ("/steps/xu", "p"), ("/matrix", "n"), ("/pair", "B")]
)
@pytest.mark.parametrize("scripts", [True, False])
def test_the_first_tab_stop_skips_to_the_field(open_page, address, field, scripts):
    page = open_page(java_script_enabled=scripts)
    page.goto(address)
    expect(page.locator("#skip")).not_to_be_in_viewport()
    page.keyboard.press("Tab")
    expect(page.locator("#skip")).to_be_in_viewport(ratio=1)
    page.keyboard.press("Enter")
    expect(page.locator(f"#field-{field}")).to_be_focused()


def test_skipping_works_after_a_swap_and_on_a_page_without_fields(page):
    page.goto("/steps/xu")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#counter")).to_contain_text("Step 1 ")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#field-p")).to_be_focused()
    assert "#" not in page.url
    page.goto("/results")
    for key in ("Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    expect(page.locator("#main :focus")).to_have_count(1)


@pytest.mark.parametrize("address", ["/", "/?p=3,2,1^20&e=23", "/?hooks=show&entries=show"])
def test_the_ways_in_are_above_the_fold(page, address):
    page.goto(address)
    expect(page.locator("#ways-in .card")).to_have_count(3)
    for part in ("#ways-in", "#figure-young", "#figure-abacus", "#box-choice"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("path", ["/", "/partition"])
def test_hook_lengths_are_one_click_away_and_outlast_typing(page, path):
    page.goto(f"{path}?hooks=hide&entries=hide")
    page.locator("#box-choice").get_by_role("link", name="hook lengths").click()
    numbers = page.locator("#figure-young text").filter(has_not_text="+").filter(has_not_text="−")
    expect(numbers).to_have_text(list("875421542121"))
    page.fill("#field-p", "2,1")
    expect(numbers).to_have_text(["3", "1", "1"])


def test_the_words_beside_the_fields_take_no_height_from_a_stepper(page):
    for name in STEPPERS:
        page.goto(f"/steps/{name}")
        expect(page.locator("#meaning-e, #meaning-class")).to_be_visible()
        height = page.locator("#top").bounding_box()["height"]
        page.evaluate("document.querySelectorAll('.meaning').forEach((each) => each.remove())")
        assert height == pytest.approx(page.locator("#top").bounding_box()["height"], abs=1), name


def test_a_new_lecture_can_be_started_and_the_one_before_reopened(page):
    page.goto("/?p=3,1")
    page.evaluate("localStorage.setItem('mullineux-deck', 'v=1&title=Old&a1=/block')")
    page.get_by_role("link", name="make your own").click()
    expect(page.locator("#deck-title")).to_have_value("Old")
    page.get_by_role("link", name="Start a new lecture").click()
    expect(page.locator("#deck li")).to_have_count(0)
    page.goto("/?p=3,1")
    page.get_by_role("link", name="make your own").click()
    expect(page.locator("#deck")).to_have_attribute("data-count", "0")
    page.goto("/family")
    page.get_by_role("button", name="Share").click()
    page.get_by_role("link", name="Add to my lecture").click()
    expect(page.locator("#notice")).to_contain_text("example 1")
    page.locator("#notice").get_by_role("link", name="Open the lecture").click()
    expect(page.locator("#deck li")).to_have_count(1)
    page.goto("/family")
    page.get_by_role("button", name="Share").click()
    page.get_by_role("link", name="Open my lecture").click()
    expect(page.get_by_placeholder("The family of (6,4,2)")).to_be_visible()
    page.get_by_role("link", name="Reopen the lecture").click()
    expect(page.locator("#deck-title")).to_have_value("Old")
    page.get_by_role("link", name="Reopen the lecture").click()
    expect(page.locator("#deck li")).to_have_count(1)


def test_a_slide_without_steps_has_no_counter_and_no_play(page):
    page.goto("/deck?v=1&a1=/partition&a2=/steps/xu&at=1")
    expect(page.locator("#screen")).not_to_contain_text("Step 0")
    expect(page.locator("#play")).to_be_hidden()
    page.click("#next")
    expect(page.locator("#play")).to_be_visible()
    expect(page.locator("#counter")).to_have_text("Step 0 of 9")
    expect(page.locator("#toggle-lines")).to_have_text("Show algorithm")


def test_ones_own_lecture_is_offered_and_outlasts_editing_another(page):
    page.goto("/deck")
    expect(page.locator("#my-deck")).to_be_hidden()
    page.evaluate("localStorage.setItem('mullineux-deck', 'v=1&title=Mine&a1=%2Fblock')")
    page.reload()
    page.get_by_role("link", name="Continue your lecture").click()
    expect(page.locator("#deck-title")).to_have_value("Mine")
    page.goto("/deck")
    page.get_by_role("link", name="Edit: The abacus").click()
    for title in ("Borrowed", "Borrowed again"):
        page.fill("#deck-title", title)
        expect(page).to_have_title(f"{title} · Mullineux Explorer")
    page.get_by_role("link", name="Reopen the lecture").click()
    expect(page.locator("#deck-title")).to_have_value("Mine")
