"""What one viewer waits for, and downloads."""

from statistics import median

from playwright.sync_api import sync_playwright

from tests.benchmarks.server import serving, timed_get
from tests.system_tools import find_chromium

FIFTY = "/steps/abacus-mullineux?p=14,11,9,7,5,3,1&e=5"
PRESS = """() => new Promise((done) => {
  const start = performance.now();
  const painted = () => requestAnimationFrame(() => done(performance.now() - start));
  document.addEventListener("explorer:shown", painted, { once: true });
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
})"""
TRANSFERRED = """() => ["navigation", "resource"]
  .flatMap((kind) => performance.getEntriesByType(kind))
  .reduce((sum, entry) => sum + entry.transferSize, 0)"""


def in_a_browser(server):
    site = f"http://127.0.0.1:{server.port}"
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=find_chromium()).new_page()
        page.goto(site, wait_until="networkidle")
        yield "first visit", f"{page.evaluate(TRANSFERRED) / 1000:.0f} kB"
        devtools = page.context.new_cdp_session(page)
        devtools.send("Network.enable")
        slow = {"offline": False, "latency": 100, "downloadThroughput": -1, "uploadThroughput": -1}
        devtools.send("Network.emulateNetworkConditions", slow)
        page.goto(site + FIFTY)
        waits = []
        for _ in range(9):
            page.wait_for_timeout(700)
            waits.append(page.evaluate(PRESS))
        yield (
            "key press to picture at 100 ms delay",
            f"{median(waits):.0f} ms (worst {max(waits):.0f})",
        )


def measure():
    with serving(cache_bytes=0) as server:
        connection = server.connect()
        steps = [timed_get(connection, f"{FIFTY}&step={turn % 10}") for turn in range(300)]
        assert {status for _, status, _ in steps} == {200}
        yield (
            "uncached step, size 50",
            f"{median(seconds for seconds, _, _ in steps) * 1000:.1f} ms",
        )
        yield "its fragment, compressed", f"{max(len(body) for *_, body in steps) / 1000:.1f} kB"
        early, late = (
            median(
                timed_get(connection, f"/steps/abacus-mullineux?p=5000&step={k}")[0]
                for _ in range(9)
            )
            for k in (1, 1000)
        )
        yield "step 1,000 of (5000)", f"{late / early:.2f} times step 1 ({late * 1000:.0f} ms)"
        yield from in_a_browser(server)
