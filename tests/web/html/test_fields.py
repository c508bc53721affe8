"""A form says what its letters mean, and asks for d only where d changes something."""

import re

import pytest

from explorer.steppers import STEPPERS
from explorer.web.pages import all_paths
from tests.markup import Document, text_of

# These have no form, or only lead elsewhere.
FORMLESS = {"/random", "/export", "/share", "/deck", "/keys", "/sheet"}
ADDRESSES = [
    *(f"{path}?step=last" for path in all_paths() if path not in FORMLESS),
    *(f"/?{marks}" for marks in ("hooks=show", "entries=show", "beads=emptiness", "boxes=arms")),
    *(f"/sheet?list=6,4,2&tasks={task}" for task in ("core", "runner-matrix")),
    "/learn?lesson=balanced",
    "/crystal?balanced=mark&e=3",
    "/family?core=&R=1,0&e=2",
    "/steps/abacus-mullineux?combined=show&step=2",
    *(f"{path}?algebra=symmetric" for path in ("/column", "/block", "/matrix", "/steps/schaper")),
]


def seen(response):
    """The words and the shapes under the form, without the addresses that merely carry d."""
    content = response.text.partition('<div id="content">')[2].partition("</main>")[0]
    content = re.sub(r' (href|data-[\w-]+)="[^"]*"|<input type="hidden"[^>]*>', "", content)
    return re.sub(r"[\d.]+\s*(µs|ms)", "", content)


def meaning(response, name):
    found = re.search(f'id="meaning-{name}"[^>]*>(.*?)</small>', response.text)
    return found and text_of(found[1])


@pytest.mark.parametrize("address", ADDRESSES)
def test_d_has_a_field_exactly_where_it_changes_the_page(client, address):
    first, second = (client.get(f"{address}&d={d}") for d in (2, 3))
    assert first.status_code == 200
    assert ('id="field-d"' in first.text) == (seen(first) != seen(second))


@pytest.mark.parametrize("path", ["/", "/crystal", "/compare", "/steps/xu"])
def test_d_carries_through_a_page_that_has_no_use_for_it(client, path):
    response = client.get(f"{path}?p=5,1&e=3&d=4")
    form = response.text.partition('<form id="inputs"')[2].partition("</form>")[0]
    assert '<input type="hidden" name="d" value="4">' in form
    assert "/partition?p=5,1&e=3&d=4&entries=hide&hooks=hide" in Document(response).links


@pytest.mark.parametrize("address", ADDRESSES)
def test_no_field_is_a_bare_letter(client, address):
    response = client.get(f"{address}&d=2")
    for name, label in re.findall(r'<label for="field-(\w+)">(.*?)</label>', response.text):
        if name != "p" and len(text_of(label)) == 1:
            assert meaning(response, name), name
            described_by = Document(response).by_id(f"field-{name}")["aria-describedby"]
            assert described_by == f"meaning-{name}"


# Jantzen–Schaper has an abacus too, but there the algebra says more.
@pytest.mark.parametrize("name", [name for name in STEPPERS if name != "schaper"])
def test_e_counts_runners_only_where_there_are_some(client, name):
    response = client.get(f"/steps/{name}?step=last")
    has_runners = bool(re.search('id="figure-(abacus|unbending)"', response.text))
    assert (meaning(response, "e") == "number of runners") == has_runners


@pytest.mark.parametrize("path", ["/column", "/block", "/matrix", "/steps/schaper"])
def test_the_algebra_says_what_e_is_even_when_e_is_refused(client, path):
    assert meaning(client.get(path), "e") == "order of the root of unity"
    for e in (5, 4):
        response = client.get(f"{path}?algebra=symmetric&e={e}")
        assert meaning(response, "e") == "characteristic of the field"
