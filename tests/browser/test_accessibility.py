import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.pages import ILLUSTRATED, OTHERS

KINDS = [*ILLUSTRATED[:13], "/steps/core", *OTHERS, "/partition?p=5,32,1", "/nowhere"]
REFUSED = ["status of 40"]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_no_violation(open_page, scheme):
    page, found = open_page(expected=REFUSED, color_scheme=scheme), []
    for address in KINDS:
        page.goto(address)
        for violation in Axe().run(page).response["violations"]:
            found.append((address, violation["id"], violation["nodes"][0]["html"][:150]))
    assert found == []


def test_nothing_scrolls_sideways_on_a_phone(open_page):
    page, wide = open_page(expected=REFUSED, viewport={"width": 390, "height": 844}), []
    large = "p=30,25,22,18,15,12,10,8,6,3,1&e=13"
    for address in [*ILLUSTRATED, *KINDS[13:], f"/partition?{large}", f"/steps/xu?{large}&step=1"]:
        page.goto(address)
        if page.evaluate("document.documentElement.scrollWidth") > 390:
            wide.append(address)
    assert wide == []
