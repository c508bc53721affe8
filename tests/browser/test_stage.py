import re

import pytest
from playwright.sync_api import expect

from explorer.steppers import STEPPERS
from tests.browser.stage import INPUTS, PHONE, WALLS, measure_run

RUN = "/steps/abacus-mullineux?p=9,7,4,2&e=3"
TITLE_OFFSETS = """() => [...document.querySelectorAll(".stage figure")].map((figure) => {
  const svg = figure.querySelector("svg");
  const [ink, { a, e, f }] = [svg.getBBox(), svg.getScreenCTM()];
  const title = figure.querySelector("figcaption").getBoundingClientRect();
  const [middle, top] = [e + a * (ink.x + ink.width / 2), f + a * ink.y];
  return [title.x + title.width / 2 - middle, top - title.bottom];
})"""


def box(page, name):
    return page.locator(f"#figure-{name} svg").bounding_box()


def middle(page, name):
    frame = page.locator(f"#figure-{name}").bounding_box()
    return frame["x"] + frame["width"] / 2, frame["y"] + frame["height"] / 2


def step_on(page, step):
    page.keyboard.press("ArrowRight")
    expect(page.locator("#counter")).to_contain_text(f"Step {step} of")


@pytest.mark.parametrize("name", STEPPERS)
def test_a_run_fills_the_wall_and_can_be_read_on_a_phone(open_page, name):
    page = open_page(reduced_motion="reduce")
    address = f"/steps/{name}?{INPUTS[0]}"
    for wall in WALLS:
        covered, _, layouts = measure_run(page, f"{address}&view=present", wall)
        assert covered >= 0.3, wall
        assert layouts == 1, wall
    for view in ("page", "present"):
        assert measure_run(page, f"{address}&view={view}", PHONE)[1] >= 10, view


@pytest.mark.parametrize("size", [*WALLS, PHONE])
def test_s_and_t_stand_side_by_side_and_get_the_most_room(open_page, size):
    page = open_page(viewport={"width": size[0], "height": size[1]})
    page.goto(f"{RUN}&view=present")
    s, t, *others = (box(page, name) for name in ("abacus", "t", "young", "result"))
    assert (s["y"], s["height"]) == (t["y"], t["height"])
    assert s["x"] + s["width"] <= t["x"] <= size[0] - t["width"]
    assert all(each["width"] * each["height"] < 2 * s["width"] * s["height"] for each in others)


def test_the_layout_follows_the_window(page):
    page.goto(f"{RUN}&view=present")
    before = box(page, "abacus")["height"]
    page.set_viewport_size({"width": 1920, "height": 1080})
    page.wait_for_function(
        "least => document.querySelector('#figure-abacus svg').clientHeight > least",
        arg=1.3 * before,
    )


@pytest.mark.parametrize("diagram", ["english", "french"])
def test_titles_sit_over_what_is_drawn(page, diagram):
    page.goto(f"{RUN}&step=3&view=present&diagram={diagram}")
    for aside, above in page.evaluate(TITLE_OFFSETS):
        assert abs(aside) < 30
        assert -5 < above < 50


def test_number_keys_and_titles_choose_a_figure_and_l_shows_the_lines(page):
    page.goto(f"{RUN}&view=present")
    before, figures = box(page, "young")["width"], page.locator(".stage figure")
    page.keyboard.press("1")
    expect(page).to_have_url(re.compile("focus=young"))
    assert box(page, "young")["width"] > 1.5 * before
    step_on(page, 1)
    expect(figures).to_have_count(1)
    page.keyboard.press("3")
    expect(figures).to_have_id("figure-t")
    page.keyboard.press("3")
    expect(figures).to_have_count(4)
    page.click("#figure-result figcaption")
    expect(page).to_have_url(re.compile("step=1&focus=result"))
    page.keyboard.press("0")
    expect(figures).to_have_count(4)
    page.keyboard.press("l")
    expect(page.locator("#lines [aria-current]").first).to_be_in_viewport()


def test_the_wheel_zooms_about_the_pointer_and_the_view_lasts(page):
    page.goto(f"{RUN}&view=present")
    x, y = middle(page, "abacus")
    page.mouse.move(x, y + 50)
    before = box(page, "abacus")
    for _ in range(4):
        page.mouse.wheel(0, -100)
    expect(page.locator("#figure-abacus")).to_have_attribute("data-zoomed", "")
    page.evaluate("new Promise(requestAnimationFrame)")
    zoomed = box(page, "abacus")
    assert zoomed["height"] > 2 * before["height"]
    under_pointer = [(y + 50 - each["y"]) / each["height"] for each in (before, zoomed)]
    assert under_pointer[0] == pytest.approx(under_pointer[1], abs=0.01)
    page.mouse.down()
    page.mouse.move(x + 30, y + 10, steps=2)
    page.mouse.up()
    dragged = box(page, "abacus")
    assert (dragged["x"] - zoomed["x"], dragged["y"] - zoomed["y"]) == pytest.approx((30, -40), 0.1)
    step_on(page, 1)
    assert box(page, "abacus") == dragged
    page.click("#zoom [value='0']")
    assert box(page, "abacus") == before


def test_the_keyboard_zooms_and_pans_without_stepping(page):
    page.goto(RUN)
    before = box(page, "young")
    page.focus("#figure-young")
    for _ in range(4):
        page.keyboard.press("+")
    zoomed = box(page, "young")
    assert zoomed["width"] == pytest.approx(before["width"] * 1.4**4, 0.01)
    page.keyboard.press("Shift+ArrowRight")
    assert box(page, "young")["x"] == pytest.approx(zoomed["x"] - 80, abs=1)
    step_on(page, 1)
    page.keyboard.press("0")
    assert box(page, "young") == before


def test_a_plain_wheel_scrolls_a_page_even_over_a_zoomed_figure(page):
    page.goto("/partition?p=9,7,4,2")
    page.mouse.move(*middle(page, "young"))
    page.keyboard.down("Control")
    page.mouse.wheel(0, -100)
    page.keyboard.up("Control")
    expect(page.locator("#figure-young")).to_have_attribute("data-zoomed", "")
    width = box(page, "young")["width"]
    page.mouse.wheel(0, 200)
    page.wait_for_function("() => scrollY > 100")
    assert box(page, "young")["width"] == width


def test_two_fingers_zoom_and_one_scrolls(open_page):
    page = open_page(viewport={"width": PHONE[0], "height": PHONE[1]}, has_touch=True)
    page.goto(RUN)
    session = page.context.new_cdp_session(page)
    x, y = middle(page, "abacus")

    def gesture(frames):
        for i, points in enumerate([*frames, []]):
            kind = "touchEnd" if not points else "touchMove" if i else "touchStart"
            touches = [{"x": x + dx, "y": y + dy} for dx, dy in points]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    before = box(page, "abacus")["width"]
    gesture([[(0, -spread), (0, spread)] for spread in range(30, 91, 10)])
    assert box(page, "abacus")["width"] == pytest.approx(3 * before, 0.15)
    gesture([[(0, -moved)] for moved in range(0, 200, 20)])
    page.wait_for_function("() => scrollY > 100")


def test_a_large_diagram_shows_its_numbers_once_they_can_be_read(page):
    page.goto("/partition?p=70,41,8,8&boxes=residues")
    number = page.locator("#figure-young [data-fine] text").first
    expect(number).to_be_hidden()
    page.focus("#figure-young")
    for _ in range(3):
        page.keyboard.press("+")
    expect(number).to_be_visible()


def test_looking_at_a_ready_made_lecture_keeps_ones_own_deck(page):
    page.goto("/deck")
    page.evaluate("localStorage.setItem('mullineux-deck', 'v=1&title=Mine')")
    page.get_by_label("Edit: The abacus").click()
    expect(page.locator("#deck-title")).to_have_value("The abacus")
    assert page.evaluate("localStorage.getItem('mullineux-deck')") == "v=1&title=Mine"


def test_a_long_caption_stays_clear_of_the_answer(open_page):
    page = open_page(viewport={"width": 1024, "height": 768})
    page.goto("/steps/fayers?p=40,33,27,20,14,9,5,2&e=5&step=last&view=present")
    caption, answer = (page.locator(part).bounding_box() for part in ("#caption", "#answer"))
    assert caption["y"] + caption["height"] <= answer["y"] + 1
