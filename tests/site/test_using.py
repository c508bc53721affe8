"""With Python started once, the site does all that the server does."""

import json
import re
from io import BytesIO
from urllib.parse import urlsplit

import pytest
from PIL import Image, ImageChops, ImageStat
from playwright.sync_api import expect

from explorer.cli import main
from explorer.web import Limits, create_app
from tests.markup import text_of
from tests.site.hosts import PREFIX
from tests.site.visitor import RUN
from tests.web.test_old_links import LINKS

HEAVY = "/column?p=24&e=2&algebra=symmetric"
PAGE_LINKS = [link for link in LINKS if "." not in urlsplit(link).path]
WORDS = """(html) => {
  const page = new DOMParser().parseFromString(html, "text/html").getElementById("page");
  return page.textContent.replace(/\\s+/g, " ");
}"""


@pytest.fixture(scope="module")
def server(_long_visit):
    """Asks a real app what it would answer at the site's address."""
    client = create_app(Limits(), _long_visit.site).test_client()
    return lambda address, **headers: client.get(PREFIX + address, headers=headers)


def words(page, html):
    return page.evaluate(WORDS, html)


@pytest.mark.parametrize("link", PAGE_LINKS)
def test_a_released_link_says_what_it_says_on_the_server(running, server, link):
    page = running.visit(link)
    assert LINKS[link] in " ".join(page.text_content("html").split())
    if not link.startswith("/verify"):  # which says how long it took
        here = page.evaluate("(to) => explorer.site.fetchPage(to)", PREFIX + link)["text"]
        assert words(page, here) == words(page, server(link, **{"HX-Request": "true"}).text)


def test_typing_stepping_projecting_and_going_back(running):
    page = running.visit(RUN)
    page.fill("#field-p", "7,x")
    expect(page.locator("#error")).to_be_visible()
    expect(page.locator("#content[inert] #figure-young")).to_be_visible()
    page.locator("#skip").press("Enter")
    page.keyboard.type("7,3")
    expect(page).to_have_url(re.compile(r"/steps/xu\?p=7,3&e=5"))
    page.keyboard.press("Escape")
    page.click("#next")
    expect(page.locator("#counter")).to_contain_text("Step 1 ")
    page.keyboard.press("f")
    expect(page.locator("#projector")).to_be_visible()
    page.keyboard.press("PageDown")
    expect(page.locator("#counter")).to_contain_text("Step 2 ")
    page.keyboard.press("f")
    page.click("#header >> text=Modules")
    expect(page).to_have_url(re.compile(f"{PREFIX}/module"))
    title = page.title()
    page.go_back()
    expect(page.locator("#counter")).to_contain_text("Step 2 ")
    expect(page.locator("#field-p")).to_have_value("7,3")
    page.go_forward()
    expect(page).to_have_title(title)


def test_searching(running):
    page = running.visit(RUN)
    page.keyboard.press("/")
    page.keyboard.type("p-core")
    page.keyboard.press("Enter")
    page.locator(".search-results a").first.click()
    expect(page).to_have_url(re.compile(r"/glossary.*#core$"))
    expect(page.locator("#core h2")).to_be_in_viewport()


def test_an_anchor_is_found_after_a_burst_of_steps(running):
    page = running.visit(RUN)
    page.evaluate(
        """(to) => {
          for (let turn = 0; turn < 40; turn++) explorer.address.set(location.href);
          return explorer.visit(to);
        }""",
        f"{PREFIX}/results#theorem-1.5",
    )
    expect(page.locator("[id='theorem-1.5']")).to_be_in_viewport()
    assert page.evaluate("scrollY") > 0


def test_back_returns_to_the_last_of_a_burst_of_steps(running):
    page = running.visit(RUN)
    page.evaluate(
        """async ([step, elsewhere]) => {
          explorer.address.flush();
          for (let turn = 0; turn < 40; turn++) explorer.address.set(location.href);
          await explorer.visit(step, { history: "replace" });
          await explorer.visit(elsewhere);
        }""",
        [f"{PREFIX}{RUN}&step=2", f"{PREFIX}/partition"],
    )
    page.go_back()
    expect(page.locator("#counter")).to_contain_text("Step 2 ")


def test_a_random_example_gets_its_own_address(running):
    page = running.visit("/random")
    expect(page).to_have_url(re.compile(rf"{PREFIX}/(?!random).*\?.*p=\d"))


def test_collecting_and_playing_a_lecture(running):
    for number, address in enumerate([RUN, "/family"], 1):
        page = running.visit(address)
        page.get_by_role("button", name="Share").click()
        page.get_by_role("link", name="Add to my lecture").click()
        expect(page.locator("#notice")).to_contain_text(f"example {number}")
    page.get_by_role("link", name="Open the lecture").click()
    page.fill("#title-1", "Rims")
    expect(page).to_have_url(re.compile("t1=Rims"))
    page.get_by_role("link", name="Play").click()
    expect(page.locator(".heading")).to_contain_text("Rims 1 of 2")
    page.keyboard.press("PageDown")
    expect(page.locator("#counter")).to_contain_text("Step 1 ")


@pytest.mark.parametrize(
    "address",
    [
        "/matrix.json?n=14&e=2&algebra=symmetric",
        "/column.json?p=16&e=3&algebra=symmetric",
        "/module.json?p=8,4,2&e=2&algebra=symmetric",
        "/characters.json?n=12",
        "/partition.json?p=40,30,20,10&e=7",
    ],
)
def test_a_32_bit_python_finds_the_same_numbers(running, server, address):
    fetch = "async (to) => (await explorer.site.fetch(to)).text()"
    assert server(address).status_code == 200
    assert json.loads(running.page.evaluate(fetch, PREFIX + address)) == server(address).json


def test_shared_links_are_the_sites_own(running, server):
    page, link = running.visit(f"{RUN}&step=2"), f"{running.site}{RUN}&step=2"
    running.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Share").click()
    page.locator("[data-copy-link]").first.click()
    expect(page.locator("#notice")).to_contain_text("Link copied")
    assert page.evaluate("navigator.clipboard.readText()") == link
    page.keyboard.press("Escape")
    page.click("#to-export")
    page.locator("#panel").get_by_role("link", name="Cite").click()
    expect(page.locator("#panel pre").last).to_have_text(link)
    page.keyboard.press("Escape")
    page.keyboard.press("q")
    expect(page.locator("#panel pre").first).to_have_text(link)
    asked = page.get_attribute("#to-share", "href").removeprefix(PREFIX)
    assert page.locator("#panel .qr path").last.get_attribute("d") in server(asked).text


def download(page, link):
    with page.expect_download() as coming:
        link.click()
    return coming.value.suggested_filename, coming.value.path().read_bytes()


def export_link(running, name):
    page = running.visit(f"{RUN}&step=1")
    page.click("#to-export")
    link = page.locator("#panel").get_by_role("link", name=name).first
    return link, link.get_attribute("href").removeprefix(PREFIX)


@pytest.mark.parametrize("kind", ["SVG", "TeX", "Beamer"])
def test_a_figure_downloads_as_from_the_server(running, server, kind):
    link, address = export_link(running, kind)
    name, content = download(running.page, link)
    assert content == server(address).data
    assert name in server(address).headers["Content-Disposition"]


def test_the_data_downloads(running, server):
    link, address = export_link(running, "JSON")
    name, content = download(running.page, link)
    assert (name[-5:], json.loads(content)) == (".json", server(address).json)
    running.page.keyboard.press("Escape")
    running.visit("/block?core=1&w=2&e=2").click("#downloads > summary")
    link = running.page.locator("a[href*='.csv']").first
    address = link.get_attribute("href").removeprefix(PREFIX)
    assert download(running.page, link)[1] == server(address).data


def test_tikz_is_copied(running, server):
    running.context.grant_permissions(["clipboard-read", "clipboard-write"])
    link, address = export_link(running, "copy TikZ")
    link.click()
    expect(running.page.locator("#notice")).to_have_text("TikZ copied")
    assert running.page.evaluate("navigator.clipboard.readText()") == server(address).text


def test_the_png_is_the_servers_picture(running, server, tmp_path):
    link, address = export_link(running, "PNG")
    name, content = download(running.page, link)
    (tmp_path / name).write_bytes(content)
    here, there = (Image.open(BytesIO(each)) for each in (content, server(address).data))
    assert (name[-4:], here.format) == (".png", "PNG")
    assert here.size == pytest.approx(there.size, abs=3)
    here, there = (each.convert("L").resize((60, 60)) for each in (here, there))
    ink = ImageStat.Stat(ImageChops.invert(there)).mean[0]
    assert ImageStat.Stat(ImageChops.difference(here, there)).mean[0] < ink / 4


def test_the_self_contained_file_plays(running, browser, tmp_path):
    name, content = download(running.page, export_link(running, "One HTML file")[0])
    (tmp_path / name).write_bytes(content)
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((tmp_path / name).as_uri())
        page.keyboard.press("End")
        expect(page.locator("#counter")).to_have_text("Step 9 of 9")


@pytest.mark.parametrize("link", [link for link in LINKS if link not in PAGE_LINKS])
def test_a_released_link_to_a_file_downloads_it(running, link):
    page = running.visit(RUN)
    page.eval_on_selector(".brand", "(brand, to) => (brand.href = to)", PREFIX + link)
    content = download(page, page.locator(".brand"))[1]
    assert LINKS[link] in text_of(content.decode())


def test_the_notice_about_pdf_gives_a_command_that_works(running, tmp_path, monkeypatch):
    export_link(running, "PDF")[0].click()
    expect(running.page.locator("#notice")).to_contain_text("cannot make PDF")
    command = running.page.inner_text("#notice code").replace('"', "").split()
    monkeypatch.chdir(tmp_path)
    assert main(command[1:]) == 0
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")


def test_heavy_work_shows_and_is_cancelled(running):
    page = running.visit(RUN)
    page.evaluate(
        """(to) => new Promise((resolve) => {
          const { postMessage } = Worker.prototype;
          Worker.prototype.postMessage = function (asked) {
            if (asked.address === to) {
              Worker.prototype.postMessage = postMessage;
              window.ended = new Promise((end) => this.addEventListener("message", end));
              resolve();
            }
            postMessage.call(this, asked);
          };
          explorer.visit(to);
        })""",
        PREFIX + HEAVY,
    )
    page.get_by_role("button", name="Cancel").click()
    assert page.evaluate("ended.then(({ data }) => data.status)") == 499
    expect(page).to_have_url(re.compile("/steps/xu"))
    page.click("#next")
    expect(page.locator("#counter")).to_contain_text("Step 1 ")


def test_a_long_chain_of_shapes_leaves_later_pages_working(visitor):
    """The tilting method visits a partition of every size up to 5,000, and frees them later."""
    visitor.open("/module?p=5000&e=3")
    for address in ("/matrix?n=14&e=3", "/census?n=24", "/module?p=4000&e=2", "/glossary", RUN):
        expect(visitor.visit(address).locator("#content svg").first).to_be_visible()


def test_a_sheet_is_picked_a_box_shaded_and_an_answer_checked(running):
    page = running.visit("/sheet")
    expect(page).to_have_url(re.compile(r"/sheet/?\?e=5&list="))
    expect(page.locator("#answers .worked").first).to_have_attribute(
        "href", re.compile(f"^{re.escape(running.site)}/learn")
    )
    running.visit("/draw?p=3,1")
    page.get_by_label("Shade the box (1, 2)").click()
    expect(page).to_have_url(re.compile(r"shade=1,2"))
    running.visit("/learn?lesson=partitions&exercise=1")
    page.get_by_label("Your answer").fill("3,3,2,1,1")
    page.keyboard.press("Enter")
    expect(page.locator("#caption")).to_contain_text("Right.")
