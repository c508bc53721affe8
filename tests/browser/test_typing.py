import re

from playwright.sync_api import expect

REFUSED = ["status of 400"]


def test_the_page_follows_the_typing_and_keeps_focus_and_caret(page):
    page.goto("/partition")
    page.focus("#field-p")
    page.keyboard.press("Home")
    page.keyboard.type("9, ")
    expect(page.locator("#figure-young figcaption")).to_have_text("λ = (9,6,4,2)")
    expect(page).to_have_url(re.compile(r"\?p=9,6,4,2&e=5&d=3$"))
    expect(page.locator("#field-p")).to_be_focused()
    expect(page.locator("#field-p")).to_have_value("9, 6,4,2")
    assert page.evaluate("document.activeElement.selectionStart") == 3
    page.go_back()
    expect(page.locator("#field-p")).to_have_value("6,4,2")
    expect(page.locator("#figure-young figcaption")).to_have_text("λ = (6,4,2)")


def test_an_error_keeps_the_text_and_its_fix_works(open_page):
    page = open_page(expected=REFUSED)
    page.goto("/partition?boxes=residues")
    page.fill("#field-p", "5,32,1")
    expect(page.locator("#field-p")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#field-p")).to_be_focused()
    page.reload()
    expect(page.locator("#field-p")).to_have_value("5,32,1")
    page.click("#error a")
    expect(page).to_have_url(re.compile(r"\?p=32,5,1&e=5&d=3&boxes=residues$"))
    expect(page.locator("#field-p")).to_have_value("32,5,1")


def test_beads_are_still_drawn_after_an_error_on_the_stepper(open_page):
    page = open_page(expected=REFUSED)
    page.goto("/steps/abacus-mullineux?step=3")
    page.fill("#field-p", "1^5")
    page.get_by_role("link", name="regularisation").click()
    expect(page).to_have_url(re.compile(r"\?p=2,1,1,1&e=5&step=0$"))
    expect(page.locator("#abacus-1-1")).to_be_visible()


def test_a_display_option_keeps_the_step_and_carries_to_the_next_page(page):
    page.goto("/steps/abacus-mullineux?step=2")
    page.get_by_role("button", name="Display").click()
    page.select_option("#option-diagram", "french")
    expect(page).to_have_url(re.compile("(?=.*diagram=french)(?=.*step=2)"))
    page.keyboard.press("Escape")
    page.locator("#caption a[href*='/partition']").click()
    expect(page).to_have_url(re.compile(r"/partition\?p=3,1&e=5&entries=.*&diagram=french$"))


def test_a_pasted_diagram_keeps_its_rows(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/partition")
    for text, shown in [
        ("□ □ □\n□ □\n□\n", "(3,2,1)"),
        ("[][][][]\r\n[]", "(4,1)"),
        ("5,\n2", "(5,2)"),
    ]:
        page.evaluate("text => navigator.clipboard.writeText(text)", text)
        page.locator("#field-p").select_text()
        page.keyboard.press("ControlOrMeta+v")
        expect(page.locator("#figure-young figcaption")).to_have_text(f"λ = {shown}")


def test_an_example_class_follows_the_partition_and_a_typed_one_is_kept(open_page):
    page = open_page(REFUSED)
    page.goto("/steps/murnaghan-nakayama?step=2")
    page.fill("#field-p", "3,2")
    expect(page.locator("#field-class")).to_have_attribute("placeholder", "2,2,1")
    page.fill("#field-class", "4,1")
    expect(page.locator(".answer")).to_contain_text("(4,1) = −1")
    page.fill("#field-p", "4,2")
    expect(page.locator("#messages")).to_contain_text("padded with 1 fixed point to (4,1²)")
    expect(page.locator(".answer")).to_contain_text("(4,12) = −1")
    expect(page.locator("#field-class")).to_have_value("4,1")
    page.fill("#field-p", "2,1")
    page.get_by_role("link", name="Choose a class for me").click()
    expect(page.locator("#field-class")).to_have_value("")
    expect(page.locator(".answer")).to_contain_text("(3) = −1")
