import time
from urllib.parse import parse_qsl, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE = {"has_touch": True, "is_mobile": True, "viewport": {"width": 390, "height": 844}}


def expect_marks(page, **marks):
    def found():
        pairs = parse_qsl(urlsplit(page.url).query)
        return {name: text for name, text in pairs if name not in ("p", "e", "tool")}

    deadline = time.monotonic() + 15
    while found() != marks and time.monotonic() < deadline:
        page.wait_for_timeout(30)
    assert found() == marks


def tool(page, name):
    return page.get_by_role("link", name=name, exact=True)


def slow_down(page):
    """Every answer comes late, so that a hand is quicker than the server."""
    page.evaluate("""() => {
      const fetchNow = explorer.site.fetch;
      const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
      explorer.site.fetch = (...all) => pause().then(() => fetchNow(...all));
    }""")


def test_every_tool_by_mouse_and_back_undoes_one_mark_at_a_time(page):
    page.goto("/draw")
    slow_down(page)
    page.click("#young-at-1-3")
    tool(page, "Shade blue").click()
    page.click("#young-at-2-2")
    tool(page, "Take out").click()
    page.click("#young-at-1-2")
    page.click("#abacus-at-5")
    tool(page, "Arrow").click()
    marks = {"shade": "1,3;2,2:2", "inner": "2", "ring": "5"}
    expect(tool(page, "Arrow")).to_have_attribute("aria-current", "true")
    page.click("#abacus-at-5")
    page.click("#abacus-at-0")
    expect_marks(page, **marks, arrows="5:0")
    page.locator("#abacus-at-2").drag_to(page.locator("#abacus-at--3"))
    expect_marks(page, **marks, arrows="5:0;2:-3")
    tool(page, "Clear all").click()
    expect_marks(page)
    for _ in range(4):
        page.go_back()
    expect_marks(page, shade="1,3;2,2:2", inner="2")
    expect(page.locator("#figure-abacus .result-line")).to_have_count(0)


def test_filling_a_tableau_from_the_keyboard_without_waiting(page):
    page.goto("/draw?p=3,2&inner=1&tool=write")
    slow_down(page)
    page.focus("#young-at-1-2")
    page.keyboard.type("1\n-2\nf\n0;\n")
    expect_marks(page, inner="1", labels="1,2:1;1,3:-2;2,1:f;2,2:0;;")
    expect(page.locator("#young-at-2-2")).to_be_focused()
    for key in ("Enter", "Backspace", "ArrowUp", "x", "Tab", "y", "Escape"):
        page.keyboard.press(key)
    expect_marks(page, inner="1", labels="1,3:-2;2,1:f;1,2:x")
    expect(page.locator("#young-at-1-3")).to_be_focused()


def test_a_label_still_being_typed_goes_on_to_the_projector(page):
    page.goto("/draw?tool=write")
    slow_down(page)
    page.click("#young-at-1-1")
    page.keyboard.type("a")
    tool(page, "Present").click()
    expect_marks(page, labels="1,1:a", view="present")


def test_a_refused_label_says_why_and_loses_nothing(open_page):
    page = open_page(expected=["status of 400"])
    page.goto("/draw?tool=write&labels=1,1:a")
    page.click("#young-at-1-2")
    page.keyboard.type("中\n")
    expect(page.locator("#error")).to_contain_text("cannot have “中”")
    expect(page.locator("#writer")).to_have_count(0)
    tool(page, "Go back to the drawing").click()
    expect_marks(page, labels="1,1:a")


def test_shading_and_arrows_by_keyboard(page):
    page.goto("/draw?tool=arrow")
    expect(page.locator("#figure-young svg [tabindex='0']")).to_have_count(1)
    page.focus("#young-at-1-1")
    for key in ("ArrowDown", "Space", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect_marks(page, shade="2,1;2,2")
    expect(page.locator("#young-at-2-2")).to_be_focused()
    page.focus("#abacus-at-2")
    for key in ("Enter", "Escape", "ArrowLeft", "Enter", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect_marks(page, shade="2,1;2,2", arrows="1:-4")


def test_by_touch(open_page):
    page = open_page(**PHONE)
    page.goto("/draw")
    for target in page.locator("[data-pick], .toolbar .button").all():
        assert min(target.bounding_box()[side] for side in ("width", "height")) >= 36
    tool(page, "Write").tap()
    page.tap("#young-at-1-6")
    page.keyboard.type("q")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    tool(page, "Arrow").tap()
    page.tap("#abacus-at-5")
    page.tap("#abacus-at-0")
    expect_marks(page, labels="1,6:q", arrows="5:0")


def test_marks_come_back_when_the_partition_grows_again(page):
    page.goto("/draw")
    page.click("#young-at-3-2")
    expect_marks(page, shade="3,2")
    page.fill("#field-p", "6,4")
    expect(page.locator("#misfits")).to_contain_text("λ has no such box")
    page.fill("#field-p", "3,3,3")
    expect(page.locator("#figure-young .shade-1")).to_have_count(1)


def test_typing_a_skew_shape_and_marks(open_page):
    page = open_page(expected=["status of 400"])
    page.goto("/draw?p=")
    page.locator("#field-p").press_sequentially("4,3/2,1", delay=300)
    expect_marks(page, inner="2,1")
    page.fill("#field-inner", "1")
    expect_marks(page, inner="1")
    expect(page.locator("#field-p")).to_have_value("4,3")
    page.get_by_text("Marks as text", exact=True).click()
    page.locator("#field-arrows").press_sequentially("1:20", delay=300)
    expect_marks(page, inner="1", arrows="1:20")


def test_without_scripts(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/draw")
    page.click("#young-at-1-3")
    page.get_by_text("Marks as text", exact=True).click()
    page.fill("#field-labels", "1,1:x")
    page.keyboard.press("Enter")
    expect_marks(page, shade="1,3", labels="1,1:x")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_no_violation(open_page, scheme):
    page = open_page(color_scheme=scheme)
    for query in ("", "shade=1,1;9,9;8,8&inner=1&tool=arrow", "labels=1,1:x&tool=write"):
        page.goto(f"/draw?{query}")
        if "write" in query:
            page.click("#young-at-1-1")
        found = Axe().run(page).response["violations"]
        assert [(each["id"], each["nodes"][0]["html"]) for each in found] == []


def test_undo_takes_back_the_marks_made_here_and_never_leaves_the_page(page):
    page.goto("/")
    page.goto("/draw?p=3,1")
    shaded = page.locator("#figure-young .shade-1")
    for count, box in enumerate(("(1, 1)", "(1, 2)"), 1):
        page.get_by_label(f"Shade the box {box}").click()
        expect(shaded).to_have_count(count)
    page.keyboard.press("Control+z")
    expect(shaded).to_have_count(1)
    page.click("#undo")
    expect(shaded).to_have_count(0)
    page.click("#undo")
    expect(page.locator("#notice")).to_have_text("There is nothing to undo.")
