"""What a page without steps says on a projector."""

import pytest

from tests.markup import text_of
from tests.pages import ILLUSTRATED

GROUP = "e=2&algebra=symmetric"
COMPUTED = {
    f"/column?p=7,5&{GROUP}": "Computed, not proved: 1 column.",
    f"/matrix?n=14&{GROUP}": "Computed, not proved: 2 columns and each dimension marked †.",
    f"/block?core=&w=4&{GROUP}&graded=show": "Computed, not proved: 1 column.",
    f"/module?p=5,4,2,1&{GROUP}": "Computed, not proved: some multiplicities and some dimensions.",
    "/characters?n=13&e=2&kind=brauer": "Rows shown, of 18: 16 proved, 2 computed.",
}
OTHERS = ["/partition?focus=theorems", "/crystal?e=2&n=30", "/two?p=3,3&q=5,1&e=4"]


def projected(client, address, name):
    html = client.get(f"{address}&view=present").text
    return text_of(html, f'id="{name}"') if f'<p id="{name}"' in html else ""


@pytest.mark.parametrize("address", [*ILLUSTRATED, *COMPUTED, *OTHERS])
def test_a_projected_caption_is_short(client, address):
    caption = projected(client, address, "caption")
    assert len(caption.split()) <= 30
    assert caption.count(". ") <= 1


@pytest.mark.parametrize("address", COMPUTED)
def test_it_still_says_what_is_not_proved(client, address):
    said = projected(client, address, "caption") + projected(client, address, "answer")
    assert COMPUTED[address] in said


@pytest.mark.parametrize(
    ("address", "ending"),
    [
        ("/family?p=6,4,2&e=5&d=3", "by Theorem 1.5 its minimal element is me(λ)′ = (5,32,1)."),
        ("/family?core=&R=1,0&e=2&d=2", "Equation (2.3) fails for j = 0, as 1 ≠ 0."),
        ("/crystal?p=9,7,4,2&e=3", "0, 2, 1, …, 2 leads to m3(λ) = (5,42,3,22,12)."),
    ],
)
def test_a_long_answer_is_shortened_too(client, address, ending):
    answer = projected(client, address, "answer")
    assert answer.endswith(ending)
    assert len(answer.split()) <= 30
