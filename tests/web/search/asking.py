"""Seeded questions in many wordings, with answers from Sage, GAP or the definitions."""

import json
import random
from collections import Counter
from functools import cache
from itertools import accumulate, zip_longest
from pathlib import Path

from explorer.core import partitions
from tests.core.definitions import diagram, hooks_by_box, shape
from tests.core.sage_fixture import sage_cases

FIXTURES = Path(__file__).parents[2] / "fixtures"
OPENINGS = ["{}", "{}", "{}?", "please tell me: {}", "hi, {}, thanks", "{}.", "help? {}", "so; {}"]


def search(client, text, **more):
    response = client.get("/search.json", query_string={"q": text, **more})
    assert response.status_code == 200
    return response.json


def addresses(client, text):
    return [result["address"] for result in search(client, text)["results"]]


@cache
def fixture(name):
    return json.loads((FIXTURES / f"{name}.json").read_text("utf-8"))


def written(rng, parts, bracketed=False):
    """A partition in one of the notations that people use."""
    powers = ",".join(f"{a}^{k}" if k > 1 else str(a) for a, k in Counter(parts).items())
    commas = ",".join(map(str, parts))
    forms = [f"({commas})", f"({powers})", f"({commas.replace(',', ', ')})", f"[{commas}]"]
    if not bracketed:
        forms += [f"Partition([{commas}])", f"λ = ({powers})", rf"$\left({commas}\right)$"]
        forms += [commas, commas.replace(",", " "), commas.replace(",", "+")] * (len(parts) > 1)
    return rng.choice(forms)


@cache
def standard_tableaux(parts):
    """By where the largest number goes."""
    corners = [i for i in range(len(parts)) if parts[i] > (*parts, 0)[i + 1]]
    smaller = (tuple(filter(None, (*parts[:i], parts[i] - 1, *parts[i + 1 :]))) for i in corners)
    return sum(map(standard_tableaux, smaller)) if parts else 1


def dominates(upper, lower):
    return all(x >= 0 for x in accumulate(a - b for a, b in zip_longest(upper, lower, fillvalue=0)))


def _on_one_partition(rng):
    cases = [case for case in sage_cases() if 2 <= case[1].size <= 14]
    e, p, image, core, _ = rng.choice(cases)
    d, other = (
        rng.choice([2, 3, 4]),
        rng.choice([x for x in cases if (x[0], x[1].size) == (e, p.size)]),
    )
    hooks = hooks_by_box(p).values()
    arms = [arm for arm, leg in hooks if (arm + leg + 1) % e == 0]
    values = {
        ("conjugate of {p}", "transpose {p}", "what is the conjugate partition of {p}"): list(
            shape({(j, i) for i, j in diagram(p)})
        ),
        ("{e}-core of {p}", "core of {p} {E}", "how do I find the {e} core of {p}"): list(core),
        ("{e}-weight of {p}", "what is the weight of {p} {E}"): len(arms),
        ("is {p} a {e}-core",): not arms,
        ("how many {e}-hooks does {p} have", "number of hooks of length {e} in {p}"): sum(
            arm + leg + 1 == e for arm, leg in hooks
        ),
        ("is {p} {e}-regular", "is {p} regular {E}"): max(Counter(p).values()) < e,
        ("is {p} {e}-singular", "is {p} not {e}-regular"): max(Counter(p).values()) >= e,
        ("is {p} {d}-balanced {E}",): all(arm % d == 0 for arm in arms),
        ("is {p} {d}-shift balanced {E}",): all(arm % d == d - 1 for arm in arms),
        ("Mullineux image of {p} {E}", "{p} tensor sign {E}", "m_{e}{b}", "D^{b} ⊗ sgn {E}"): (
            image and list(image)
        ),
        ("how many standard tableaux of shape {p}", "dim S^{b}", "f^{b}"): standard_tableaux(p),
        ("does {p} dominate {q}", "is {q} dominated by {p}", "{p} ⊵ {q}"): dominates(p, other[1]),
        ("are {p} and {q} in the same {e}-block", "is {p} in the same block as {q} {E}"): (
            core == other[3]
        ),
        ("how many partitions of {n}", "p({n})"): len(list(partitions(p.size))),
        ("number of {e}-regular partitions of {n}",): sum(
            all(part % e for part in each) for each in partitions(p.size)
        ),
    }
    wordings, value = rng.choice(list(values.items()))
    spelt = rng.choice(["for e = {}", "(e={})", "with e={}", "mod {}"]).format(e)
    both = {"p": written(rng, p), "q": written(rng, other[1]), "b": written(rng, p, True)}
    return rng.choice(wordings).format(e=e, d=d, E=spelt, n=p.size, **both), value


def _on_a_module(rng):
    case = rng.choice([x for x in fixture("gap_modules")["hecke"] if sum(x["partition"]) <= 9])
    p, factors = case["partition"], {tuple(label): times for label, times in case["factors"]}
    label = rng.choice(list(factors))
    values = {
        ("is {S}^{p} simple {A}", "is the {name} module {p} irreducible {A}"): (
            sum(factors.values()) == 1
        ),
        ("how many composition factors does {S}^{p} have {A}",): sum(factors.values()),
        ("[{S}^{p}:{D}^{q}] {A}", "multiplicity of {D}{q} in {S}^{p} {A}"): factors[label],
    }
    if "dimension" in case and case["algebra"] != "schur":
        values["dim {D}^{p} {A}", "dimension of the simple module {p} {A}"] = case["dimension"]
    wordings, value = rng.choice(list(values.items()))
    algebra = {
        "symmetric": ["mod {}", "p={}", "in characteristic {}", "over GF({})", "for e = {}"],
        "hecke": ["for the Hecke algebra with e = {}", "e={} in characteristic 0"],
        "schur": ["for e = {}"],
    }[case["algebra"]]
    letters = ("W", "L", "Weyl") if case["algebra"] == "schur" else ("S", "D", "Specht")
    names = dict(zip(("S", "D", "name"), letters, strict=True))
    labels = {"p": written(rng, p, True), "q": written(rng, label, True)}
    spelt = rng.choice(algebra).format(case["e"])
    return rng.choice(wordings).format(A=spelt, **names, **labels), value


def _on_a_character(rng):
    tables = fixture("gap_characters")["tables"]
    table = rng.choice([each for each in tables if "rows" in each and not each["p"]])
    labels = sorted(partitions(table["n"]), reverse=True)
    row, column = rng.randrange(len(labels)), rng.randrange(len(labels))
    cycles, points = labels[::-1][column], iter(rng.sample(range(1, table["n"] + 1), table["n"]))
    spelt = written(rng, cycles, True)
    if len(moved := [length for length in cycles if length > 1]) > 1:
        in_cycles = "".join(f"({' '.join(str(next(points)) for _ in range(k))})" for k in moved)
        spelt = rng.choice([spelt, in_cycles])
    elif moved:
        spelt = rng.choice([spelt, f"a {moved[0]}-cycle"])
    wordings = ["character of {} on {}", "value of χ^{} at {}", "character value of S^{} on {}"]
    text = rng.choice(wordings).format(written(rng, labels[row], True), spelt)
    return text, table["rows"][row][column]


def questions(seed, count):
    """Each with its value."""
    rng = random.Random(seed)
    kinds = [_on_one_partition] * 4 + [_on_a_module] * 2 + [_on_a_character]
    made = (rng.choice(kinds)(rng) for _ in range(count))
    return [(rng.choice(OPENINGS).format(text), value) for text, value in made]
