import re

import pytest
from playwright.sync_api import expect


def expect_partition(page, text):
    expect(page).to_have_url(re.compile(rf"\?p={text}&e=5&d=3(?!.*move)"))
    expect(page.locator("#field-p")).to_have_value(text)


def lit(page):
    return set(page.eval_on_selector_all(".scene .lit", "all => all.map(each => each.id)"))


@pytest.mark.parametrize("options", ["", "diagram=russian"])
def test_adding_and_removing_boxes_and_undoing(page, options):
    page.goto(f"/partition?p=6,4,2&e=5&d=3&{options}")
    page.get_by_role("link", name="Add the box (4, 1)").click()
    expect_partition(page, "6,4,2,1")
    page.locator("#young-box-1-6 .target").click()
    expect_partition(page, "5,4,2,1")
    page.go_back()
    expect_partition(page, "6,4,2,1")


def test_dragging_a_bead(page):
    page.goto("/partition")
    page.locator("#abacus-at-5").drag_to(page.locator("#abacus-at-0"))
    expect_partition(page, "3,2,2")
    expect(page.locator("#abacus-0-1")).to_be_visible()


def test_two_taps(open_page):
    page = open_page(has_touch=True, is_mobile=True, viewport={"width": 390, "height": 844})
    page.goto("/partition?runners=horizontal&bead_count=5")
    page.locator("#abacus-at-10").tap()
    page.locator("#abacus-at-11").tap()
    expect_partition(page, "7,4,2")


def test_dragging_with_a_finger(open_page):
    page = open_page(has_touch=True, is_mobile=True, viewport={"width": 390, "height": 844})
    page.goto("/partition")
    devtools = page.context.new_cdp_session(page)
    start, end = (page.locator(f"#abacus-at-{at}").bounding_box() for at in (5, 0))
    for kind, share in [("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)]:
        point = {"x": start["x"] + 12, "y": start["y"] + 12 + share * (end["y"] - start["y"])}
        devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    devtools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect_partition(page, "3,2,2")


def test_moving_a_bead_by_keyboard(page):
    page.goto("/partition")
    expect(page.locator("#figure-abacus [tabindex='0']")).to_have_count(1)
    page.focus("#abacus-at-2")
    for key in ("Enter", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect_partition(page, "6,1")
    expect(page.locator("#abacus-at--3")).to_be_focused()


def test_what_belongs_together_lights_up(page):
    page.goto("/partition")
    page.locator("#young-box-2-1 .target").hover()
    assert lit(page) == {"young-box-2-1", "abacus-at-2", "abacus-at--3"}
    expect(page.locator("#young-box-2-1")).to_have_class(re.compile("lit-hook"))
    page.focus("#abacus-at--1")
    assert lit(page) == {"young-box-3-1", "young-box-3-2", "abacus-at--1"}
    page.click("#runner-matrix-fold > summary")
    page.locator("#runner-matrix tbody tr:first-child td:nth-of-type(3)").hover()
    assert lit(page) == {"abacus-at-2", *(f"young-box-2-{column}" for column in range(1, 5))}


def test_editing_as_beta_numbers_and_a_random_example(page):
    page.goto("/partition")
    menu = page.locator("[popovertarget=examples]")
    menu.click()
    page.get_by_role("link", name="Type β-numbers").click()
    expect(page.locator("#field-p")).to_have_value("{0,1,4,7,10}")
    page.fill("#field-p", "β = {9,5,2}")
    expect(page).to_have_url(re.compile("p=7,4,2&"))
    menu.click()
    with page.expect_navigation():
        page.get_by_role("link", name="Random d-balanced one").click()
    expect(page.locator("tr:has(> th > a:text-is('3-balanced')) .verdict")).to_have_text("yes")
