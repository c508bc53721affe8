import re

import pytest
from playwright.sync_api import expect

BEADS = "{0,1,2,4,7,8,12}"


def drawn(page):
    marks = page.eval_on_selector_all("[data-touch=bead]", "all => all.map(b => +b.dataset.bead)")
    return sorted(marks)


def choose(page, kind):
    page.click("[popovertarget=examples]")
    page.get_by_role("link", name=f"Type {kind}").click()


@pytest.mark.parametrize("scripts", [True, False])
def test_beads_from_paper_are_drawn_as_typed(open_page, scripts):
    page = open_page(expected=["status of 400"], java_script_enabled=scripts)
    page.goto("/partition?e=3")
    choose(page, "β-numbers")
    expect(page.locator("#field-p")).to_have_value("{2,5,8}")
    expect(page.locator("#field-p")).to_be_focused()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(BEADS)
    page.keyboard.press("Enter")
    expect(page.locator("#figure-young figcaption")).to_have_text("λ = (6,32,1)")
    page.reload()
    assert drawn(page) == [0, 1, 2, 4, 7, 8, 12]
    page.click("#core-and-quotient-fold > summary")
    page.get_by_role("link", name="Find the core").click()
    expect(page).to_have_url(re.compile("/steps/core"))
    expect(page.locator("#field-p")).to_have_value(BEADS)
    choose(page, "parts")
    expect(page.locator("#field-p")).to_have_value("6,3,3,1")


@pytest.mark.parametrize("scripts", [True, False])
def test_a_symbol_is_typed_and_an_impossible_one_is_kept(open_page, scripts):
    page = open_page(expected=["status of 400"], java_script_enabled=scripts)
    page.goto("/partition?e=3")
    choose(page, "Mullineux symbol")
    expect(page.locator("#field-p")).to_have_value("8,4;3,2")
    page.fill("#field-p", "9 4 / 3 2")
    page.keyboard.press("Enter")
    expect(page.locator("#error")).to_contain_text("From column 1 to 2")
    expect(page.locator("#field-p")).to_have_value("9 4 / 3 2")
    page.fill("#field-p", "5 1 / 2 1")
    page.keyboard.press("Enter")
    expect(page.locator("#figure-young figcaption")).to_have_text("λ = (4,2)")


def test_keys_pressed_before_the_server_answers_are_read_as_beads(open_page):
    page = open_page(expected=["status of 400"])
    page.goto("/partition?e=3")
    page.route(re.compile("bead_count=3&input=beta"), lambda route: None)  # never answered
    choose(page, "β-numbers")
    page.keyboard.type(BEADS)
    expect(page).to_have_url(re.compile(r"p=6,3,3,1&.*bead_count=7&input=beta$"))
    expect(page.locator("#field-p")).to_be_focused()
    page.fill("#field-e", "4")
    expect(page).to_have_url(re.compile(r"p=6,3,3,1&e=4.*bead_count=7&input=beta$"))
    page.go_back()
    expect(page.locator("#field-e")).to_have_value("3")
