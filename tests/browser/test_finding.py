"""The header: its search box, and its sections at every width."""

import re

import pytest
from playwright.sync_api import expect


def test_the_slash_key_leads_to_a_search_that_updates_as_one_types(page):
    page.goto("/steps/xu?diagram=french")
    page.keyboard.press("/")
    page.keyboard.type("S_9 mod 3")
    page.keyboard.press("Enter")
    working = page.get_by_role("link", name="See the working")
    expect(working).to_have_attribute("href", "/matrix?n=9&e=3&algebra=symmetric&diagram=french")
    page.wait_for_load_state()
    page.keyboard.press("/")
    page.keyboard.type("border strip")
    expect(page.locator(".search-results a").first).to_have_text("Rim hook")
    expect(working).to_have_count(0)


COSTLY = "/search?q=dim+D(8,5,3,1)+p=2"


def test_a_costly_answer_comes_after_the_list_and_never_to_another_question(page):
    held = []
    page.route(re.compile("work=full"), lambda route: held.append(route))
    page.goto(COSTLY)
    expect(page.locator(".search-results a").first).to_be_visible()
    expect(page.locator("#working")).to_contain_text("Working")
    held.pop().continue_()
    expect(page.locator(".finding")).to_contain_text("has dimension")
    page.goto(COSTLY)
    expect(page.locator("#working")).to_contain_text("Working")
    page.locator("#field-q").fill("conjugate of 3 1")
    expect(page.locator(".finding")).to_contain_text("The conjugate")
    expect(page.locator("#working")).not_to_contain_text("Working")


def test_a_costly_answer_that_fails_leaves_the_list_and_can_be_asked_for(open_page):
    page = open_page(expected=["503"])
    page.route(re.compile("work=full"), lambda route: route.fulfill(status=503), times=1)
    page.goto(COSTLY, wait_until="networkidle")
    expect(page.locator(".search-results a").first).to_be_visible()
    page.get_by_role("link", name="Work it out").click()
    expect(page.locator(".finding")).to_contain_text("has dimension")


def test_the_search_needs_no_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/")
    page.get_by_role("searchbox").fill("p-core")
    page.keyboard.press("Enter")
    page.locator(".search-results a").first.click()
    expect(page.locator(":target h2")).to_have_text("e-core")


@pytest.mark.parametrize(("width", "tallest"), [(1366, 50), (390, 80), (320, 140)])
def test_all_of_the_header_is_in_sight(open_page, width, tallest):
    page = open_page(viewport={"width": width, "height": 768})
    page.goto("/steps/xu")
    assert page.locator("#header").bounding_box()["height"] <= tallest
    for each in page.locator("#header > nav a, #search [name=q], #tools > :visible").all():
        expect(each).to_be_in_viewport(ratio=0.99)
