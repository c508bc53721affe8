import pytest

from explorer.web import Limits, create_app
from tests.markup import Document


@pytest.mark.parametrize(
    ("path", "arguments", "field", "cause"),
    [
        ("/partition", {"p": "5,32,1"}, "p", "order"),
        ("/partition", {"p": "1^999999999"}, "p", "100,000"),
        ("/partition", {"e": "1"}, "e", "2"),
        ("/partition", {"e": ""}, "e", "e"),
        ("/partition", {"d": "101"}, "d", "100"),
        ("/partition", {"boxes": "colours"}, "boxes", "residues"),
        ("/partition", {"hook": "3,3"}, "hook", "box"),
        ("/partition", {"shift": "1", "bead_count": "5"}, "shift", "only one"),
        ("/steps/abacus-mullineux", {"p": "5001"}, "p", "5,000"),
        ("/steps/abacus-mullineux", {"p": "1^5"}, "p", "5-regular"),
        ("/steps/abacus-mullineux", {"step": "6"}, "step", "0 to 5"),
        ("/steps/abacus-mullineux", {"step": "-1"}, "step", "0"),
    ],
)
def test_a_refusal_names_its_field_and_cause(client, path, arguments, field, cause):
    twin = client.get(f"{path}.json", query_string=arguments)
    assert (twin.status_code, twin.json["field"]) == (400, field)
    assert cause in twin.json["error"]
    response = client.get(path, query_string=arguments)
    assert response.status_code == 400
    assert twin.json["error"] in Document(response).text


@pytest.mark.parametrize("field", ["p", "e", "d"])
def test_typed_text_is_kept_and_stays_text(client, field):
    typed = '"><script>$x$ [a](/b)'
    page = Document(client.get("/partition", query_string={field: typed}))
    assert page.by_id(f"field-{field}")["value"] == typed
    assert page.by_id(f"field-{field}")["aria-invalid"] == "true"
    assert all("src" in script for script in page.all("script"))


@pytest.mark.parametrize("address", ["/nowhere", "/steps/nothing", "/partition.exe"])
def test_an_unknown_address_gets_a_page(client, address):
    response = client.get(address)
    assert response.status_code == 404
    assert "/" in Document(response).links


def test_an_unknown_json_address_gets_json(client):
    assert "abacus-mullineux" in client.get("/steps/nothing.json").json["error"]


def test_limits_can_be_raised():
    limits = Limits.from_environment({"MULLINEUX_LIMIT_MODULUS": "200", "HOME": "x"})
    assert create_app(limits).test_client().get("/partition?e=150").status_code == 200


def test_the_policy_allows_nothing_inline_or_foreign(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    sources = {source for rule in policy.split(";") for source in rule.split()[1:]}
    assert sources == {"'none'", "'self'"}


def test_healthz(client):
    assert client.get("/healthz").status_code == 200


def test_a_refused_stepper_still_offers_the_other_algorithms(client):
    assert "/steps/core?p=1,1,1&e=2" in Document(client.get("/steps/xu?p=1^3&e=2")).links
