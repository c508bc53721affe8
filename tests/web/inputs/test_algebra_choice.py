"""Choosing the algebra."""

import re

import pytest

from tests.markup import Document

PAGES = ["/column?p=4,1", "/block?p=4,1", "/matrix?n=5", "/steps/schaper?p=3,2"]


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize(("e", "exists"), [(3, True), (4, False)])
def test_the_symmetric_group_is_offered_only_for_a_prime(client, page, e, exists):
    html = client.get(f"{page}&e={e}").text
    assert bool(re.search('algebra=symmetric|value="symmetric"', html)) == exists


@pytest.mark.parametrize("page", PAGES)
def test_the_algebra_survives_a_change_of_input(client, page):
    form = re.search(
        '<form id="inputs".*?</form>', client.get(f"{page}&algebra=symmetric").text, re.S
    )
    assert 'name="algebra" value="symmetric"' in form[0]


def test_a_prime_given_as_p_is_pointed_out(client):
    response = client.get("/matrix?n=6&p=3&algebra=symmetric")
    assert "The characteristic is e = 5" in Document(response).text
    assert 'href="/matrix?n=6&amp;e=3&amp;algebra=symmetric"' in response.text
    assert 'id="misreading"' not in client.get("/matrix?n=6&p=3&e=3&algebra=symmetric").text
