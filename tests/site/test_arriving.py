"""Opening an address cold: from each host, in each browser, offline, and after a new release."""

import gzip
import json
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from explorer.web.pages import all_paths
from explorer.web.site.building import site_files
from explorer.web.site.folder import write_folder
from explorer.web.site.payload import Payload
from tests.site.firefox import firefox
from tests.site.hosts import PREFIX, PlainHost, nginx
from tests.site.visitor import RUN, Visitor, release_in
from tests.web.test_old_links import DECK_1, LINKS

WRITTEN_OUT = ["/", "/paper", "/glossary", "/results"]


def test_every_page_has_a_document(folder):
    assert [path for path in all_paths() if not (folder / path[1:] / "index.html").is_file()] == []


def test_a_first_visit_is_small_and_then_the_network_can_go(visitor, host, folder):
    page = visitor.open(f"{RUN}&step=3&view=present")
    expect(page).to_have_url(f"{host.address}{RUN}&step=3&view=present")
    expect(page.locator("#projector")).to_be_visible()
    visitor.wait_until_kept(release_in(folder))
    sent = [folder / name for name in host.sent]
    sent = [each / "index.html" if each.is_dir() else each for each in sent]
    size = sum(len(gzip.compress(each.read_bytes(), 6)) for each in sent)
    print(f"A first visit fetched {size:,} bytes, compressed.")
    assert 3e6 < size <= 8e6

    host.is_down = True
    visitor.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.reload()
    expect(visitor.drawn().locator("#counter")).to_have_text("Step 3 of 9")
    link = f"{DECK_1}&at=2&step=0"
    expect(visitor.open(link).locator("#page")).to_contain_text(LINKS[link])
    expect(visitor.open("/glossary#core").locator("#core h2")).to_be_in_viewport()


def test_from_nginx_with_an_anchor(browser, folder, tmp_path):
    with nginx(folder, tmp_path) as site, Visitor(browser, site) as visitor:
        page = visitor.open("/glossary?p=7,3&e=4&d=3#core")
        expect(page).to_have_url(f"{site}/glossary?p=7,3&e=4&d=3#core")
        expect(page.locator("#core h2")).to_be_in_viewport()
        visitor.wait_until_kept(release_in(folder))
        page.reload()
        expect(visitor.drawn()).to_have_url(f"{site}/glossary?p=7,3&e=4&d=3#core")
        expect(page.locator("#core h2")).to_be_in_viewport()


def test_a_random_example_opens_cold(visitor):
    expect(visitor.open("/random")).to_have_url(re.compile(rf"{PREFIX}/(?!random).*\?.*p=\d"))


def test_in_firefox(host, tmp_path):
    link = "/steps/abacus-mullineux?p=6,4,2&e=5&step=2"
    with firefox(tmp_path) as window:
        window.open(host.address + link)
        assert LINKS[link] in window.text_once("#caption", "bead")
        window.click("#next")
        assert window.text_once("#counter", "Step 3") == "Step 3 of 5"
        assert window.ask("WebDriver:GetCurrentURL") == f"{host.address}{link[:-1]}3"


def test_a_file_that_is_half_copied_is_not_kept(visitor, host):
    host.faults["icon.svg"] = "short"
    state = visitor.open("/").evaluate(
        """async () => {
          const { installing } = await navigator.serviceWorker.register("service-worker.js");
          await new Promise((resolve) => (installing.onstatechange = resolve));
          return installing.state;
        }"""
    )
    assert state == "redundant"


def test_a_written_out_page_shows_before_python_and_leads_on(visitor, host):
    held = []
    visitor.context.route("**/app.bin", lambda route: held.append(route))
    page = visitor.open("/")
    expect(page.locator("h1")).to_be_visible()
    page.click("#header >> text=Modules")
    expect(page.locator("#working")).to_contain_text("Working")
    held[0].continue_()
    expect(page).to_have_url(re.compile(f"{PREFIX}/module"), timeout=60_000)
    assert len(visitor.workers) == 1


@pytest.mark.parametrize("path", WRITTEN_OUT)
def test_a_written_out_page_is_read_without_scripts(browser, host, client, folder, path):
    with Visitor(browser, host.address, java_script_enabled=False) as visitor:
        page = visitor.page
        page.goto(host.address + path)
        assert f"<title>{page.title()}</title>" in client.get(path).text
        expect(page.locator("#page h1")).to_be_visible()
        expect(page.locator(".site-warning")).to_be_visible()
        assert page.locator("meta[content=noindex]").count() == 0
        links = page.eval_on_selector_all(
            "a[href]", "(all) => all.map((a) => a.getAttribute('href'))"
        )
    own = {re.split("[?#]", link)[0] for link in links if not link.startswith("http")}
    assert len(own) > 5
    documents = [folder / path[1:] / link.removesuffix("index.html") / "index.html" for link in own]
    assert [each for each in documents if not each.is_file()] == []


def test_a_public_address_is_the_one_shared(browser, folder, runtime, tmp_path):
    public, release = f"https://example.org{PREFIX}", folder / release_in(folder)
    payload = Payload(*((release / name).read_bytes() for name in ("app.bin", "stdlib.zip")))
    write_folder(tmp_path, site_files(payload, runtime, public))
    assert f"<loc>{public}/glossary/</loc>" in (tmp_path / "sitemap.xml").read_text()
    with PlainHost(tmp_path) as host, Visitor(browser, host.address) as visitor:
        page = visitor.open(f"{RUN}&step=2")
        page.keyboard.press("q")
        expect(page.locator("#panel pre").first).to_have_text(f"{public}{RUN}&step=2")


NEXT_RELEASE = """
import sys
from pathlib import Path
from explorer.web.site.building import site_files
from explorer.web.site.folder import write_folder
from explorer.web.site.payload import Payload
app, library, runtime, folder = map(Path, sys.argv[1:])
write_folder(folder, site_files(Payload(app.read_bytes(), library.read_bytes()), runtime, ""))
"""
ADDED = {
    "static/js/00-explorer.js": b"\nwindow.edition = 2;\n",
    "templates/tools/share.html": b'<i id="second-edition"></i>',
}


def write_next_release(work, runtime, folder, scratch):
    """One script and one template change. They are put into the payload, to spare compiling it."""
    shutil.copytree(work / "installed/explorer", scratch / "explorer")
    earlier = folder / release_in(folder)
    index, _, rest = gzip.decompress((earlier / "app.bin").read_bytes()).partition(b"\n")
    files, start = {}, 0
    for name, length in json.loads(index):
        files[name], start = rest[start : start + length], start + length
    for name, added in ADDED.items():
        files[f"/app/explorer/{name}"] += added
        (scratch / "explorer" / name).write_bytes(files[f"/app/explorer/{name}"])
    index = json.dumps([[name, len(content)] for name, content in files.items()])
    app = scratch / "app.bin"
    app.write_bytes(gzip.compress(b"".join([f"{index}\n".encode(), *files.values()]), 1))
    command = [sys.executable, "-c", NEXT_RELEASE, app, earlier / "stdlib.zip", runtime, folder]
    subprocess.run(command, cwd=scratch, check=True)


def kept_releases(page):
    """The oldest first."""
    return [name.rpartition(" ")[2] for name in page.evaluate("caches.keys()")]


def test_only_the_release_before_this_one_is_kept_with_it(visitor, host, folder):
    blank = f"{host.address}/blank"  # a page of the site's origin that starts no service worker
    visitor.page.route(
        blank,
        lambda route: route.fulfill(body="<link rel=icon href=data:,>", content_type="text/html"),
    )
    visitor.page.goto(blank)
    for name in ("elsewhere", f"mullineux {PREFIX}/ older", f"mullineux {PREFIX}/ previous"):
        visitor.page.evaluate("async (name) => void (await caches.open(name))", name)
    page = visitor.open("/")
    visitor.wait_until_kept(release_in(folder))
    assert kept_releases(page) == ["elsewhere", "previous", release_in(folder)]


def test_a_new_release_is_got_whole(browser, work, folder, runtime, tmp_path):
    copy = shutil.copytree(folder, tmp_path / "site")
    editions = "[window.edition ?? 1, document.getElementById('second-edition') ? 2 : 1]"
    with PlainHost(copy) as host, Visitor(browser, host.address) as visitor:
        page = visitor.open(RUN)
        visitor.wait_until_kept(release_in(copy))
        write_next_release(work, runtime, copy, tmp_path)
        assert visitor.visit("/partition").evaluate(editions) == [1, 1]
        assert visitor.open(RUN).evaluate(editions) == [2, 2]
        visitor.wait_until_kept(release_in(copy))
        host.is_down = True
        assert kept_releases(page) == [
            release_in(folder),
            release_in(copy),
        ]  # a tab may run the first
        visitor.open("/block")
        assert page.evaluate(editions) == [2, 2]
