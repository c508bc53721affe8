"""Secondary cards are folded until the reader, or an address, asks for them."""

import pytest
from playwright.sync_api import expect


def test_an_open_fold_and_a_plain_diagram_outlast_typing_and_clicking(page):
    page.goto("/partition?hooks=hide&entries=hide")
    expect(page.locator("#runner-matrix")).to_be_hidden()
    page.click("#runner-matrix-fold > summary")
    page.fill("#field-p", "4,1")
    expect(page.locator("#summary")).to_contain_text("partition of 5")
    page.locator("#figure-young a[href*='p=5,1']").click()
    expect(page.locator("#summary")).to_contain_text("partition of 6")
    expect(page.locator("#runner-matrix")).to_be_visible()
    expect(page.locator("#hooks")).to_be_hidden()
    expect(page.locator("#field-d")).to_have_count(0)


@pytest.mark.parametrize(
    ("address", "part"),
    [
        ("/partition#theorems", "#theorems-summary"),
        ("/partition#runner-matrix", "#runner-matrix table"),
        ("/family?j=0", "#equation"),
        ("/family?page=1", "#members"),
        ("/family?compare=all", "#method"),
        ("/family?core=&R=1,0&e=2&d=2", "#equation"),
        ("/block?list=members", "#members"),
        ("/block?list=matrix", "#matrix-table table"),
        ("/block?page=1", "#members"),
        ("/block?as=sage", "#downloads pre"),
    ],
)
def test_an_address_opens_the_fold_that_it_is_about(page, address, part):
    page.goto(address)
    expect(page.locator(part)).to_be_visible()


def test_an_anchor_opens_its_fold_after_a_swap_too(page):
    page.goto("/partition")
    page.evaluate("explorer.visit('/partition?p=5&e=5&d=3#theorems')")
    expect(page.locator("#theorems-summary")).to_be_in_viewport()


def test_folded_content_is_printed(page):
    page.goto("/family")
    expect(page.locator("#powers")).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.locator("#powers")).to_be_visible()
