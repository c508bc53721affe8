import re

from playwright.sync_api import expect


def test_the_same_bead_travels_from_the_boundary_to_its_runner(page):
    page.goto("/steps/beta-set?step=2")
    bead = page.query_selector("#unbending-at-5")
    places = {bead.get_attribute("transform")}
    for key, step in (("ArrowRight", 3), ("End", 6)):
        page.keyboard.press(key)
        expect(page.locator("#counter")).to_contain_text(f"Step {step} ")
        assert bead.is_visible()
        places.add(bead.get_attribute("transform"))
    assert len(places) == 3


def test_choosing_another_hook_finds_the_same_core(open_page):
    page = open_page(has_touch=True, viewport={"width": 390, "height": 844})
    page.goto("/steps/core")
    page.get_by_role("link", name="Slide the bead at 2").tap()
    expect(page.locator("#caption")).to_contain_text("leaving (6,1)")
    page.locator("#next").tap()
    expect(page.locator("#caption")).to_contain_text("leaving (12)")


def test_practising_the_leading_beads_by_keyboard(page):
    page.goto("/steps/abacus-mullineux")
    page.get_by_role("link", name="Practise").click()
    for bead, said in [
        ("2", "Not that one"),
        ("5", "2 to find"),
        ("−1", "1 to find"),
        ("−6", "Right"),
    ]:
        page.get_by_role("link", name=f"Bead at {bead}", exact=True).press("Enter")
        expect(page.locator("#caption")).to_contain_text(said)
    page.keyboard.press("ArrowRight")
    expect(page).to_have_url(re.compile("practice=on&step=1$"))
    expect(page.locator("#caption")).to_contain_text("3 to find")


def test_practising_the_rim(page):
    page.goto("/steps/xu?practice=on&step=1")
    page.get_by_role("link", name="Box (1, 6)").click()
    expect(page.locator("#caption")).to_contain_text("6 to find")


def test_from_compare_to_a_stepper_and_on_to_another(page):
    page.goto("/compare?p=6,2,1&e=3")
    page.get_by_role("link", name="Fayers’s ladders").click()
    page.get_by_role("button", name="Other algorithms").click()
    page.get_by_role("link", name="Xu’s algorithm").click()
    expect(page).to_have_url(re.compile(r"/steps/xu\?p=6,2,1&e=3"))


def test_pointing_at_the_crystal_lights_the_image_and_a_click_lights_a_path(page):
    page.goto("/crystal?e=3&n=5")
    node = page.get_by_role("link", name="(3,1)", exact=True)
    node.hover()
    expect(page.locator(".cover a")).to_have_attribute("aria-label", "(2,1²)")
    node.click()
    expect(page.locator("#verdict")).to_contain_text("0, 1, 2, 2 leads to")
