"""Safari's limits on the history and the clipboard, imitated in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.network import FAILURES, NETWORK_ERRORS, Held
from tests.browser.test_stepping import RUN, expect_step
from tests.browser.test_waiting import copy_tikz, stop_the_clock

HISTORY_LIMIT = """
window.changes = [];
for (const name of ["pushState", "replaceState"]) {
  const change = history[name].bind(history);
  history[name] = (...values) => {
    changes = changes.filter((time) => Date.now() - time < 30_000);
    if (changes.length >= 100) throw new DOMException("Too many changes", "SecurityError");
    changes.push(Date.now());
    change(...values);
  };
}"""
DRAG = """async (steps) => {
  const slider = document.getElementById("slider");
  for (const step of steps) {
    slider.value = step;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((done) => document.addEventListener("explorer:shown", done, { once: true }));
  }
}"""
# Writing is allowed only while a click is being handled.
CLIPBOARD_RULE = """
window.realClipboard = navigator.clipboard;
const clicking = () => window.event?.type === "click";
const guarded = (name) => (value) => clicking()
  ? realClipboard[name](value) : Promise.reject(new DOMException("No gesture", "NotAllowedError"));
const clipboard = { write: guarded("write"), writeText: guarded("writeText") };
Object.defineProperty(navigator, "clipboard", { value: clipboard, configurable: true });
const execute = document.execCommand.bind(document);
document.execCommand = (name) => clicking() && execute(name);"""


def test_a_long_drag_stays_under_the_history_limit(page):
    page.add_init_script(HISTORY_LIMIT)
    stop_the_clock(page)
    page.evaluate("window.froze = new Promise((_, fail) => onunhandledrejection = fail); 0")
    page.evaluate(f"steps => Promise.race([froze, ({DRAG})(steps)])", [2, 3] * 55 + [4])
    page.clock.run_for(1000)
    expect_step(page, 4)


def test_playback_goes_on_while_the_history_refuses(page):
    page.add_init_script(HISTORY_LIMIT)
    stop_the_clock(page)
    page.evaluate("changes = Array(100).fill(Date.now())")
    page.keyboard.press("Space")
    for step in range(2, 6):
        expect(page.locator("#counter")).to_contain_text(f"Step {step} of")
        page.clock.run_for(1800)
    page.clock.run_for(30_000)
    expect_step(page, 5)
    page.go_back()
    expect_step(page, 1)


@pytest.fixture
def safari(open_page):
    page = open_page(expected=NETWORK_ERRORS, permissions=["clipboard-read", "clipboard-write"])
    page.add_init_script(CLIPBOARD_RULE)
    page.goto(RUN)
    page.evaluate("realClipboard.writeText('before')")
    return page


def test_copying_tikz(safari):
    copy_tikz(safari)
    expect(safari.locator("#notice")).to_have_text("TikZ copied")
    assert safari.evaluate("realClipboard.readText()").startswith(r"\begin{tikzpicture}")


def test_over_plain_http_a_second_press_copies(safari):
    safari.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })")
    copy_tikz(safari)
    expect(safari.locator("#notice")).to_contain_text("again")
    safari.get_by_role("link", name="copy TikZ").first.click()
    expect(safari.locator("#notice")).to_have_text("TikZ copied")
    assert safari.evaluate("realClipboard.readText()").startswith(r"\begin{tikzpicture}")


@pytest.mark.parametrize("failure", FAILURES)
def test_a_failed_copy_leaves_the_clipboard_alone(safari, failure):
    safari.route(re.compile(r"\.tikz"), FAILURES[failure])
    copy_tikz(safari)
    expect(safari.locator("#notice")).to_contain_text("nothing was copied")
    assert safari.evaluate("realClipboard.readText()") == "before"


def test_a_later_copy_overtakes_a_slow_one(safari, site):
    held = Held(safari, r"\.tikz")
    copy_tikz(safari)
    held.wait()
    safari.get_by_role("button", name="Copy link").click()
    held.expect_aborted()
    expect(safari.locator("#notice")).to_contain_text("Link copied")
    assert safari.evaluate("realClipboard.readText()").startswith(site)
