"""/steps/murnaghan-nakayama: its pictures against its captions, its class field and its JSON."""

import re
from collections import Counter
from math import factorial, prod

import pytest

from explorer.core import partitions
from explorer.core.representations.characters.ordinary import character_value
from explorer.figures.scene import Circle, Path
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import plain_text
from explorer.web import Limits, create_app
from tests.core.definitions import diagram
from tests.figures.checks import assert_well_drawn
from tests.figures.readback import Drawn, DrawnDiagram, read_integer, read_name
from tests.markup import Document, text_of
from tests.steppers.transcript import run_of

NAME = "murnaghan-nakayama"
PAGE = f"/steps/{NAME}"
CASES = [
    "p=6,4,2",
    "p=3,2,1&class=3,2,1",
    "p=4,3,2,1&class=3,3,3,1",
    "p=4,3,1,1&class=2,2,2,1,1,1",
    "p=5,3,2&class=2,2,1^6",
    "p=4,3,1&class=4,3,1",
]
_N, _SHAPE = r"[+−]?[\d,]*\d", r"\([^)]*\)|∅"
_SLIDE = re.compile(
    rf"Slide bead ({_N}) to ({_N}), which removes (\d+) box\w* from ({_SHAPE})\. It jumps (\d+) "
    rf"beads?, so the leg length is (\d+) and the sign is (.)\..* ({_SHAPE}) gets ({_N})"
)


def read_runner(scene):
    """The style of the bead at each position, the arrows, and the first position."""
    drawn = Drawn(scene)
    scale = [s for s in drawn.labels if s.style == "muted-text" and re.fullmatch(_N, s.text)]
    at = {label.at[0]: read_integer(label.text) for label in scale}

    def position(point):
        return at[min(at, key=lambda x: abs(x - point[0]))]

    beads = {position(s.centre): s.style for s in drawn.all(Circle) if s.style.endswith("bead")}
    return beads, [tuple(map(position, ends)) for ends in drawn.arrow_ends()], min(at.values())


def read_sums(scene):
    """Each column's terms, and the partitions that are lit."""
    drawn, columns, lit = Drawn(scene), ({}, {}), []
    tints = [path.lines[0] for path in drawn.all(Path, "ink-tint", "result-tint")]
    for coefficient, name in zip(drawn.labels, drawn.labels[1:], strict=False):
        if name.text.startswith("χ"):
            # A name that is all in small characters has no ^ before it.
            small = "^" not in name.text
            text = name.text.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789"))
            shape, (x, y) = read_name(text if small else name.text), name.at
            columns[x > scene.width / 2][shape] = read_integer(coefficient.text)
            lit += [shape for a, _, b, _ in tints if a[0] < x < b[0] and a[1] < y < b[1]]
    return *columns, lit


@pytest.mark.parametrize("inputs", CASES)
@pytest.mark.parametrize(("convention", "shift"), [("english", 0), ("french", 2), ("russian", -3)])
def test_the_diagram_and_the_abacus_show_the_hook_of_the_caption(inputs, convention, shift):
    run, _ = run_of(NAME, f"{inputs}&diagram={convention}&shift={shift}")
    slides = {k: _SLIDE.search(plain_text(run.caption(k))) for k in range(len(run))}
    assert any(slides.values())
    for step, said in slides.items():
        figures = run.frame(step).figures
        young = DrawnDiagram(figures["young"], convention)
        beads, arrows, first = read_runner(figures["beads"])
        assert first + len(beads) == shift
        parts = (b - shift + i for i, b in enumerate(sorted(beads, reverse=True), 1))
        assert tuple(filter(None, parts)) == young.partition
        hook = young.covered("active-tint")
        if not said:
            assert not hook
            assert not arrows
            continue
        start, end, size, jumps, leg = map(read_integer, said.group(1, 2, 3, 5, 6))
        assert young.partition == read_name(said[4])
        assert young.boxes - hook == diagram(read_name(said[8]))
        assert len(hook) == size == start - end
        assert arrows == [(start, end)]
        assert beads[start] == "active-bead"
        assert end not in beads
        jumped = {bead for bead in beads if end < bead < start}
        assert jumped == {bead for bead, style in beads.items() if style == "hook-bead"}
        assert len(jumped) == jumps == leg == len({row for row, _ in hook}) - 1
        assert said[7] == "+−"[leg % 2]
        assert Drawn(figures["beads"]).labels[-1].text.endswith(f"sign {said[7]}")
        assert Drawn(figures["young"]).labels[-1].text.endswith(f"leg length {leg}")


@pytest.mark.parametrize("inputs", CASES)
def test_the_sums_drawn_are_what_the_captions_add_up_to(inputs):
    run, _ = run_of(NAME, inputs)
    total = Counter({run.partition: 1})
    for step in range(1, len(run) - 1):
        caption, figures = plain_text(run.caption(step)), run.frame(step).figures
        old, new, lit = read_sums(figures["sums"])
        if re.match("The (first|next) cycle|Only fixed", caption):
            assert old == {shape: c for shape, c in total.items() if c}
            total = Counter()
        cycles = read_name(Drawn(figures["sums"]).labels[0].text)
        assert sum(c * character_value(shape, cycles) for shape, c in old.items()) == run.value
        young = DrawnDiagram(figures["young"])
        shape = young.partition
        if said := _SLIDE.search(caption):
            rest, gets = read_name(said[8]), read_integer(said[9])
            assert gets == old[shape] * (1 if said[7] == "+" else -1)
            assert ("earlier" in caption) == bool(total[rest])
            total[rest] += gets
            assert ("cancels" in caption) == (total[rest] == 0)
            assert lit == [shape, rest]
        elif said := re.search(rf"gives ({_N})\..* from ({_N}) to ({_N})", caption):
            dimension, before, after = map(read_integer, said.groups())
            assert dimension * prod(map(int, young.texts().values())) == factorial(sum(shape))
            assert (before, after) == (total[()], total[()] + old[shape] * dimension)
            total[()] = after
        else:
            assert f"no rim hook of size {cycles[0]}" in caption
            assert lit == [shape]
        assert new == dict(total)
        working = Drawn(figures["sums"]).labels[-1].text
        if len(lit) == 2:
            *earlier, times, factor, result = map(read_integer, re.findall(_N, working))
            assert sum(earlier) + times * factor == result == total[lit[1]]
    assert plain_text(run.answer()).endswith(f"= {total[()]}".replace("-", "−"))


def test_every_value_of_s6_is_in_the_json(client):
    for p in partitions(6):
        for cycles in partitions(6):
            facts = client.get(f"{PAGE}.json?p={for_address(p)}&class={for_address(cycles)}").json
            assert (facts["class"], facts["result"]) == (list(cycles), character_value(p, cycles))


def test_a_step_in_json(client):
    step = client.get(f"{PAGE}.json?p=2,2&class=3,1&shift=4").json["steps"][1]
    assert step.pop("caption").startswith("The first cycle has length 3. Slide bead 5 to 2")
    term = {"partition": [2, 2], "coefficient": 1, "cycles": [3, 1]}
    hook = {"bead": 1, "size": 3, "leg": 1, "sign": -1}
    assert step == {**term, **hook, "leaves": [1], "running_coefficient": -1}


@pytest.mark.parametrize("typed", ["2,2,1", "(2²,1)", "1 2 2", "[2^2, 1]"])
def test_the_class_is_read_like_any_partition(client, typed):
    response = client.get(PAGE, query_string={"p": "3,1,1", "class": typed})
    assert f"{PAGE}?p=3,1,1&class=2,2,1&step=1" in Document(response).links
    assert text_of(response.text, 'class="answer"').endswith("= −2")


@pytest.mark.parametrize("blank", ["", "&class=", "&class=+"])
def test_an_example_class_is_a_hint_that_no_link_pins(client, blank):
    page = Document(client.get(f"{PAGE}?p=3,2{blank}"))
    field = page.by_id("field-class")
    assert (field["value"].strip(), field["placeholder"]) == ("", "2,2,1")
    assert f"{PAGE}?p=3,2&step=1" in page.links
    assert "/characters?n=5" in page.links


@pytest.mark.parametrize(
    ("p", "typed", "cycles", "value", "said"),
    [
        ("3,2", "3", [3, 1, 1], -1, "padded with 2 fixed points to (3,1²)"),
        ("3,2", "0", [1] * 5, 5, "the identity"),
        ("4,1", "()", [1] * 5, 4, "the identity"),
        ("4,1", "(1 5)(2 3 4)", [3, 2], -1, "the permutation (1 5)(2 3 4)"),
        ("3,1,1", "221", [2, 2, 1], -2, "the cycle type (2²,1)"),
        ("4,2", "3-cycle", [3, 1, 1, 1], 0, "padded with 3 fixed points"),
    ],
)
def test_the_page_says_how_a_class_was_read(client, p, typed, cycles, value, said):
    query = {"p": p, "class": typed}
    facts = client.get(f"{PAGE}.json", query_string=query).json
    assert (facts["class"], facts["result"]) == (cycles, value)
    page = Document(client.get(PAGE, query_string=query))
    assert said in page.text
    assert "two readings" not in page.text
    assert page.by_id("field-class")["value"] == typed


def test_both_readings_of_a_cycle_are_one_click_away(client):
    response = client.get(f"{PAGE}?p=5,1&class=(1 2 3)")
    assert text_of(response.text, 'class="answer"').endswith("= 0")
    offer = re.search(r'id="two-classes".*?</p>', response.text, re.S)[0].replace("&amp;", "&")
    pages = [client.get(link).text for link in re.findall(r'href="([^"]*)"', offer)]
    assert [text_of(page, 'class="answer"')[-3:] for page in pages] == ["= 0", "= 2"]
    assert not any("two readings" in page for page in pages)


@pytest.mark.parametrize(("typed", "fixed"), [("2,1^6", "2,1,1,1"), ("4,2", None)])
def test_a_class_of_a_larger_size_is_refused_with_ways_on(client, typed, fixed):
    response = client.get(f"{PAGE}?p=3,2&class={typed}&step=40")
    assert response.status_code == 400
    field = Document(response).by_id("field-class")
    assert (field["value"], field["aria-invalid"]) == (typed, "true")
    assert "λ has 5 boxes. The class must be a partition of 5" in Document(response).text
    error = re.search(r'id="error".*?</p>', response.text, re.S)[0].replace("&amp;", "&")
    fixes = [link.replace("%5E", "^") for link in re.findall(r'href="([^"]*)"', error)]
    assert fixes == [f"{PAGE}?p=3,2&class={fixed}"] * bool(fixed) + [f"{PAGE}?p=3,2"]
    assert {client.get(link).status_code for link in fixes} == {200}


@pytest.mark.parametrize("typed", ["6", "(1 6)", "x", "2,-1", "1^999999999999"])
def test_json_names_the_class_as_the_field_at_fault(client, typed):
    response = client.get(f"{PAGE}.json?p=3,2&class={typed}")
    assert (response.status_code, response.json["field"]) == (400, "class")


def test_e_has_no_field_but_carries_to_the_next_page(client):
    response = client.get(f"{PAGE}?p=3,2&e=3")
    assert re.findall(r'id="field-(\w+)"', response.text) == ["p", "class"]
    form = response.text.partition('<form id="inputs"')[2].partition("</form>")[0]
    assert '<input type="hidden" name="e" value="3">' in form
    assert "/steps/core?p=3,2&e=3" in Document(response).links


def test_a_huge_value_is_rounded_and_then_given_in_full():
    run, _ = run_of(NAME, "p=50,50&class=1^100")
    catalan = factorial(100) // factorial(50) // factorial(51)
    assert plain_text(run.answer()).endswith("≈ 1.978 × 10²⁷")
    assert int(re.sub(r"\D", "", run.frame(2).note)) == run.facts()["result"] == catalan


@pytest.mark.parametrize(
    "inputs",
    [
        "p=6,5,4,3,2&class=2^6,1^8",
        "p=40,30,20,9,5,1^12&class=7,1^109",
        "p=1^300",
        "p=2,1&class=2,1",
    ],
)
def test_long_sums_and_runners_fold_into_one_viewport(inputs):
    run, _ = run_of(NAME, inputs)
    sizes = set()
    for step in {*range(0, len(run), 1 + len(run) // 20), len(run) - 1}:
        figures = run.frame(step).figures.values()
        sizes.add(tuple((scene.width, scene.height) for scene in figures))
        for scene in figures:
            assert_well_drawn(scene)
    assert len(sizes) == 1


def test_a_run_past_the_work_limit_says_what_to_do():
    client = create_app(Limits(work=50_000)).test_client()
    response = client.get(f"{PAGE}.json?p=10^10&class=2^50")
    assert (response.status_code, response.json["field"]) == (400, "class")
    assert "character_value" in response.json["error"]
    assert client.get(f"{PAGE}.json?p=10^10").status_code == 200
