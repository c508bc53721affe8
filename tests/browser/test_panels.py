"""A panel never shows what belongs to another step or another link."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.network import FAILURES, NETWORK_ERRORS, Held
from tests.browser.test_stepping import RUN, expect_step

PRESENT = RUN + "&view=present"
SHARE = r"/share\?"


@pytest.mark.parametrize("following", [False, True])
@pytest.mark.parametrize("failure", FAILURES)
def test_a_failed_panel_says_so_and_can_try_again(open_page, failure, following):
    page = open_page(expected=NETWORK_ERRORS)
    # Set before the page loads: a request made just after a route is added can slip past it.
    page.route(re.compile(SHARE + ".*step%3D1"), FAILURES[failure])
    page.goto(PRESENT)
    page.keyboard.press("q")
    expect(page.locator("#panel .qr")).to_be_visible()
    if not following:
        page.keyboard.press("Escape")
    page.keyboard.press("PageDown")
    expect_step(page, 1)
    if not following:
        page.keyboard.press("q")
    expect(page.locator("#panel").get_by_role("alert")).to_contain_text("could not be loaded")
    expect(page.locator("#panel .qr")).to_have_count(0)
    page.unroute_all()
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#panel pre").first).to_contain_text("step=1")


def test_the_old_code_is_hidden_while_the_new_one_is_slow(page):
    page.goto(PRESENT)
    page.keyboard.press("q")
    expect(page.locator("#panel .qr")).to_be_visible()
    held = Held(page, SHARE)
    page.keyboard.press("PageDown")
    expect(page.locator("#panel .qr")).to_be_hidden()
    held.release()
    expect(page.locator("#panel .qr")).to_be_visible()
    expect(page.locator("#panel pre").first).to_contain_text("step=1")


def test_a_step_taken_before_the_panel_opens_is_followed(page):
    held = Held(page, SHARE)
    page.goto(PRESENT)
    page.keyboard.press("q")
    page.keyboard.press("PageDown")
    expect_step(page, 1)
    held.release()
    expect(page.locator("#panel pre").first).to_contain_text("step=1")
