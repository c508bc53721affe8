"""Measuring a stage in the browser. Run as a module, it prints the figures for some steppers."""

import sys
import threading

from playwright.sync_api import sync_playwright
from werkzeug.serving import WSGIRequestHandler, make_server

from explorer.steppers import STEPPERS
from explorer.web import create_app
from tests.system_tools import find_chromium

WALLS = [(1920, 1080), (1024, 768)]
PHONE = (390, 800)
INPUTS = ["p=9,7,4,2&e=3&d=2", "p=7,5,4,3,2,1&e=5&d=3", "p=10,6,4,2&e=5&d=3"]

_MEASURE = """() => {
  const pictures = [...document.querySelectorAll(".stage figure > svg")];
  const scale = (element) => element.getScreenCTM().a;
  const inks = pictures.map((svg) => svg.getBBox().width * svg.getBBox().height * scale(svg) ** 2);
  const labels = pictures.flatMap((svg) => [...svg.querySelectorAll("text")])
    .filter((text) => getComputedStyle(text).visibility === "visible");
  return {
    covered: inks.reduce((a, b) => a + b) / (innerWidth * innerHeight),
    smallest: Math.min(99, ...labels.map((text) => text.getAttribute("font-size") * scale(text))),
    layout: JSON.stringify(pictures.map((svg) => svg.getBoundingClientRect())),
  };
}"""
_EVERY_STEP = f"""async () => {{
  const measure = {_MEASURE};
  const {{ address, last }} = document.getElementById("controls").dataset;
  const found = [measure()];
  for (let step = 1; step <= last; step++) {{
    await explorer.visit(address.replace("step=0", `step=${{step}}`), {{ history: "none" }});
    found.push(measure());
  }}
  return found;
}}"""


def measure_run(page, address, size):
    """The share of the screen inked at the fullest step, the least label, and how many layouts."""
    page.set_viewport_size({"width": size[0], "height": size[1]})
    page.goto(address)
    page.evaluate("document.fonts.ready")
    steps = page.evaluate(_EVERY_STEP)
    return (
        max(step["covered"] for step in steps),
        min(step["smallest"] for step in steps),
        len({step["layout"] for step in steps}),
    )


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        """The table is the only output."""


def main(names):
    server = make_server("127.0.0.1", 0, create_app(), threaded=True, request_handler=_Quiet)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print("For each input: % covered at 1920×1080 and 1024×768, and the smallest label on a phone.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        site = f"http://127.0.0.1:{server.server_port}"
        page = browser.new_page(base_url=site, reduced_motion="reduce")
        for name in names:
            line = f"{name:18}"
            for inputs in INPUTS:
                address = f"/steps/{name}?{inputs}&view=present"
                line += "".join(f"{measure_run(page, address, wall)[0]:5.0%}" for wall in WALLS)
                line += f"{measure_run(page, address, PHONE)[1]:5.1f} px |"
            print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or STEPPERS)
