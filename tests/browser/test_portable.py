"""Self-contained files in Chromium, from disk and from a plain static server; and honest links."""

import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image, ImageChops
from playwright.sync_api import expect
from werkzeug.serving import make_server

from explorer.web import create_app
from explorer.web.files.offline import render_link
from tests.pages import DECK

RUN = "/steps/abacus-mullineux?p=9,7,4,2&e=3"
CLIPBOARD = ["clipboard-read", "clipboard-write"]
RECORD_STEPS = """() => {
  window.seen = [];
  const step = () => Number(document.getElementById("controls").dataset.step);
  document.addEventListener("explorer:shown", () => seen.push(step()));
}"""
FILES = {"run": RUN, "deck": DECK, "block": "/block", "nodes": "/steps/good-nodes?p=4,2&e=3"}
FILES["waiting"] = "/deck?a1=/partition%3Freveal%3Dend&a2=/steps/core%3Freveal%3Dend"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("site")
    (root / "course").mkdir()
    for name, link in FILES.items():
        (root / "course" / f"{name}.html").write_bytes(render_link(link, "html"))
    (root / "course" / "frame.html").write_text(
        '<link rel=icon href="data:,"><iframe src="run.html#step=3" width=900 height=700></iframe>'
    )
    return root


@pytest.fixture(params=["disk", "static server"])
def open_file(request, folder, open_page):
    """Opens a file by name. Any request for something else fails the test."""
    handler = partial(SimpleHTTPRequestHandler, directory=folder)
    server = ThreadingHTTPServer(("127.0.0.1", 0), handler)
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    on_disk = request.param == "disk"
    root = folder.as_uri() if on_disk else f"http://127.0.0.1:{server.server_port}"
    asked = []

    def open_file(name, **options):
        page = open_page(offline=on_disk, **options)
        page.on("request", lambda each: asked.append(each.url))
        page.goto(f"{root}/course/{name}")
        page.context.set_offline(True)
        return page

    yield open_file
    server.shutdown()
    server.server_close()
    assert [url for url in asked if not re.match(r"data:|.*/course/\w+\.html", url)] == []


def expect_step(page, step):
    expect(page.locator("#counter")).to_contain_text(f"Step {step} of")


def test_a_run_steps_and_the_address_follows(open_file):
    page = open_file("run.html#step=3")
    expect_step(page, 3)
    bead = page.locator("#page #figure-abacus [id]").first.element_handle()
    page.keyboard.press("PageUp")
    expect(page).to_have_url(re.compile("#step=2$"))
    assert bead.evaluate("bead => bead.isConnected && getComputedStyle(bead).transitionDuration")
    page.locator("#slider").fill("5")
    expect_step(page, 5)
    page.go_back()
    expect_step(page, 2)
    page.evaluate("location.hash = 'step=99'")
    expect_step(page, 6)
    page.select_option("#speed", "8")
    page.evaluate(RECORD_STEPS)  # they pass too fast to be caught one by one
    page.click("#play")
    page.wait_for_function("() => seen.at(-1) === 6")
    assert page.evaluate("seen") == list(range(7))


def test_the_projector_hides_shows_and_focuses(open_file):
    page = open_file("run.html")
    page.keyboard.press("f")
    for key, part, count in [
        ("c", "#caption", 0),
        ("a", "#answer", 0),
        ("l", "#lines", 1),
        ("2", ".stage figure", 1),
    ]:
        expect(page.locator("#screen")).to_be_visible()
        page.keyboard.press(key)
        expect(page.locator(f"#page {part}")).to_have_count(count)
    page.keyboard.press("PageDown")
    expect_step(page, 1)
    expect(page.locator("#page .stage figure")).to_have_id("figure-abacus")
    page.keyboard.press("c")
    expect(page.locator("#caption")).to_have_text(re.compile("^The leading beads are"))
    page.keyboard.press("f")
    expect(page.locator("#header")).to_be_visible()
    expect(page.locator("#caption")).to_contain_text("has gained")


def test_a_lecture_keeps_each_answer_until_it_is_reached_or_asked_for(open_file):
    page = open_file("waiting.html")

    def after(key, caption, answers):
        page.keyboard.press(key)
        expect(page.locator("#page #spoken")).to_contain_text(caption)
        expect(page.locator("#page #answer")).to_have_count(answers)

    expect(page.locator("#page #toggle-answer")).to_contain_text("Show")
    after("a", "", 1)
    after("PageDown", "Start from", 0)
    room = page.locator("#page .stage").bounding_box()
    after("PageDown", "can slide up", 0)
    expect(page.locator("#page #figure-quotient")).to_contain_text("will come")
    after("PageDown", "No bead can slide", 1)
    assert page.locator("#page .stage").bounding_box() == pytest.approx(room, abs=1)
    after("PageUp", "Step 1.", 0)


def test_a_projected_caption_may_be_the_start_of_the_pages(open_file):
    page = open_file("nodes.html")
    expect(page.locator("#caption")).to_have_text(re.compile("of each. Adding boxes"))
    page.keyboard.press("f")
    expect(page.locator("#caption")).to_have_text(re.compile("of each.$"))


def test_a_deck_plays_through_its_examples_and_back(open_file):
    page = open_file("deck.html#at=1&step=last")
    expect(page.locator("#page h1")).to_have_text("Cores")
    for key, state in [("Down", "2&step=0"), ("Down", "3&step=0"), ("Up", "2&step=0")]:
        page.keyboard.press(f"Page{key}")
        expect(page).to_have_url(re.compile(f"#at={state}$"))
    page.keyboard.press("PageUp")
    expect(page).to_have_url(re.compile("#at=1&step=2$"))


def test_definitions_open_in_place_and_a_matrix_lights_up(open_file):
    page = open_file("block.html")
    page.locator("#page [data-edges]").hover(force=True)
    expect(page.locator(".lit-row")).to_have_count(1)
    page.locator("#page a.term", has_text="decomposition numbers").first.click()
    expect(page.locator("#panel h2")).to_contain_text("Decomposition")


def test_it_plays_in_an_iframe(open_file):
    frame = open_file("frame.html").frame_locator("iframe")
    frame.locator("#next").click()
    expect_step(frame, 4)


def test_without_scripts_and_in_print_it_is_the_handout(open_file):
    printed = open_file("run.html#step=2&view=present")
    printed.emulate_media(media="print")
    for page in (open_file("run.html", java_script_enabled=False), printed):
        expect(page.locator(".handout-step:visible")).to_have_count(7)
        expect(page.locator("#controls")).to_be_hidden()
        assert page.locator(".handout-step svg").first.bounding_box()["width"] > 100


@pytest.mark.parametrize("name", ["run", "nodes"])
def test_a_step_looks_as_it_does_from_the_server(folder, open_page, name):
    def picture(page):
        page.evaluate("document.fonts.ready")
        page.evaluate("document.getElementById('top').remove(), dispatchEvent(new Event('resize'))")
        return Image.open(BytesIO(page.locator("#page #screen").screenshot())).convert("L")

    live, file = open_page(reduced_motion="reduce"), open_page(reduced_motion="reduce")
    live.goto(f"{FILES[name]}&step=2&view=present")
    file.goto((folder / "course" / f"{name}.html").as_uri() + "#step=2&view=present")
    # Only the bold font, which a file does without, may differ.
    differing = sum(ImageChops.difference(picture(file), picture(live)).histogram()[40:])
    assert differing < 100


def test_a_file_is_accessible(folder, open_page):
    page = open_page(bypass_csp=True)
    for name in FILES:
        page.goto((folder / "course" / f"{name}.html").as_uri())
        assert [each["id"] for each in Axe().run(page).response["violations"]] == [], name


def test_copying_a_loopback_link_says_so_and_offers_the_file(open_page):
    page = open_page(permissions=CLIPBOARD)
    page.goto(RUN)
    page.click("[data-copy-link]")
    expect(page.locator("#notice")).to_contain_text("opens only on this computer")
    with page.expect_download() as download:
        page.click("#notice a")
    assert download.value.suggested_filename == "abacus-mullineux_9-7-4-2_e3_step0.html"


@pytest.mark.parametrize(
    ("settings", "best"),
    [
        ({"public_url": "https://maths.example.edu/mx"}, "https://maths.example.edu/mx"),
        ({"network_url": "http://192.168.1.7:8000"}, "http://192.168.1.7:8000"),
    ],
)
def test_copy_cite_embed_and_qr_give_one_address(open_page, settings, best):
    server = make_server("127.0.0.1", 0, create_app(**settings), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        page = open_page(permissions=CLIPBOARD)
        page.goto(f"http://127.0.0.1:{server.server_port}{RUN}")
        link = f"{best}{RUN}&step=0"
        page.click("[data-copy-link]")
        expect(page.locator("#notice")).to_have_text("Link copied")
        assert page.evaluate("navigator.clipboard.readText()") == link
        page.keyboard.press("q")
        expect(page.locator("#panel pre").first).to_have_text(link)
        expect(page.locator("#panel pre").last).to_contain_text(f'src="{best}/steps/')
        page.keyboard.press("Escape")
        page.click("#to-export")
        page.get_by_role("link", name="Cite").click()
        expect(page.locator("#panel .snippet", has_text="Permalink").locator("pre")).to_have_text(
            link
        )
    finally:
        server.shutdown()
        server.server_close()


def test_a_link_pasted_for_the_partition_opens_its_page(page):
    page.goto("/partition")
    page.fill("#field-p", "https://maths.example.edu/mx/steps/xu?p=5,3,1&e=3&step=2")
    expect_step(page, 2)
    expect(page).to_have_url(re.compile(r"^http://127[^/]*/steps/xu\?p=5,3,1&e=3&step=2$"))
    expect(page.locator("#field-p")).to_have_value("5,3,1")
