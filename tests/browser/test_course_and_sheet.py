"""Taking the course and making a sheet, as a student and a lecturer would."""

import re
from io import BytesIO

from playwright.sync_api import expect
from pypdf import PdfReader


def test_a_student_goes_from_the_home_page_to_the_second_lesson(page):
    page.goto("/")
    page.locator("main a.primary").first.click()
    lit, onward = page.locator(".lines [aria-current]"), page.locator("#next")
    expect(lit).to_contain_text("A partition splits a whole number")
    place = onward.bounding_box()["y"]
    for words in ("Its diagram", "A part that repeats", "Now flip"):
        onward.click()
        expect(lit).to_contain_text(words)
        assert onward.bounding_box()["y"] == place
    page.fill("#field-p", "3,1")
    expect(lit).to_contain_text("here (2,12)")
    onward.click()
    page.get_by_label("Your answer").fill("3,3,2")
    page.keyboard.press("Enter")
    expect(page.locator("#caption")).to_contain_text("Not yet. Your parts add up to 8")
    page.get_by_label("Your answer").fill("3,3,2,1,1")
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#caption")).to_contain_text("Right.")
    onward.click()
    expect(page.locator("h1")).to_have_text("Hooks and rim hooks")
    expect(page.locator("#field-p")).to_have_value("6,4,2")
    page.keyboard.press("Space")  # there is no playback here to start
    page.keyboard.press("ArrowRight")
    expect(lit).to_contain_text("form its hook")


def test_every_lesson_fits_a_laptops_screen(page, client):
    for lesson in client.get("/learn.json").json["lessons"]:
        page.goto(f"{lesson['address']}&step=3")
        for part in ("#lesson .stage", ".lines", "#next"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


def test_a_clicker_runs_on_through_an_exercise_even_from_an_enlarged_figure(page):
    page.goto("/learn?lesson=hooks&step=3&view=present&focus=second")
    for words in ("Every box has a hook", "What are the hook lengths", "They are 6, 4, 3, 1"):
        page.keyboard.press("PageDown")
        expect(page.locator("#screen #caption")).to_contain_text(words)


def test_a_lesson_plays_as_one_file(page, client, tmp_path):
    file = tmp_path / "lesson.html"
    file.write_bytes(client.get("/learn.html?lesson=hooks&view=present").data)
    page.goto(file.as_uri())
    for figures, words in ((1, "form its hook"), (2, "Join the two"), (2, "Taking"), (1, "Every")):
        page.keyboard.press("PageDown")
        expect(page.locator("#page #caption")).to_contain_text(words)
        expect(page.locator("#page figure")).to_have_count(figures)


def test_a_lecturer_makes_and_prints_a_sheet(page):
    page.goto("/sheet")
    page.get_by_label("Partitions", exact=True).fill("6,4,2; 7,5,3")
    expect(page.locator("#problems li")).to_have_count(2)
    page.get_by_label("Mullineux image").check()
    expect(page.locator("#answers .part")).to_have_count(8)
    page.go_back()
    expect(page.locator("#answers .part")).to_have_count(6)
    expect(page.get_by_label("Mullineux image")).not_to_be_checked()
    page.fill("#count", "4")
    page.get_by_role("button", name="Pick").click()
    expect(page.locator("#problems li")).to_have_count(4)
    expect(page).to_have_url(re.compile(r"list=([^;&]+;){3}"))
    expect(page.locator("#field-list")).to_have_value(re.compile(r"^([^;]+; ){3}[^;]+$"))
    printed = [each.extract_text() for each in PdfReader(BytesIO(page.pdf())).pages]
    first = next(n for n, text in enumerate(printed) if "(answers)" in text)
    assert "Find the" in printed[first - 1]
    assert "Find the" not in "".join(printed[first:])
    assert "/steps/core" in "".join(printed[first:])
    assert "Pick" not in printed[0]


def test_practice_has_no_shortcut_to_its_answer(page):
    page.goto("/steps/core?p=9,7,4,2&e=3&practice=on")
    expect(page.locator("#caption a")).to_have_count(0)
    for key in ("End", "Space", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.locator("#counter")).to_have_text("Step 1")


def test_escape_gives_up_a_refused_input(open_page):
    page = open_page(expected=["status of 400"])
    page.goto("/steps/core?view=present")
    page.fill("#field-p", "5,x")
    expect(page.locator("#error")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#field-p")).to_have_value("5,x")
    page.keyboard.press("Escape")
    expect(page.locator("#error")).to_have_count(0)
    expect(page.locator("#field-p")).to_have_value("6,4,2")
