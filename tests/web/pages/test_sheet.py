"""Problem sheets: right answers, good homework, and every form that they come in."""

import re
from io import BytesIO
from random import Random
from urllib.parse import quote

import pytest
from pypdf import PdfReader

from explorer.core import e_core
from explorer.core.mullineux_map.symbol import mullineux_by_symbol
from explorer.figures.look import Look
from explorer.notation.writing.prose import plain_text
from explorer.reports.problems.homework import homework
from explorer.reports.problems.tasks import TASKS
from tests.core.definitions import beads_of, diagram, e_rim_boxes, hooks_by_box, shape, up_to
from tests.figures.files import typeset
from tests.figures.readback import DrawnAbacus, DrawnDiagram
from tests.markup import Document

EVERY_TASK = ",".join(TASKS)
SHEET = f"/sheet?tasks={EVERY_TASK}&list=6,4,2;9,7,4,2&e=5&d=3"
TITLE = r"Übung 3: $x$ 100% & \input{a} <b>#_^~ **λ** [a](/b) 中"


def as_file(address, suffix):
    return address.replace("?", f".{suffix}?", 1)


def test_the_papers_example_has_the_papers_answers(client):
    problems = client.get(as_file(SHEET, "json")).json["problems"]
    assert [(each["partition"], each["task"]) for each in problems] == [
        (parts, task) for parts in ([6, 4, 2], [9, 7, 4, 2]) for task in TASKS
    ]
    assert {each["task"]: each["answer"] for each in problems[:7]} == {
        "hooks": [[8, 7, 5, 4, 2, 1], [5, 4, 2, 1], [2, 1]],
        "abacus": [5, 2, -1],
        "core": [1, 1],
        "quotient": [[1], [], [1], [], []],
        "symbol": [[7, 3], [4, 2], [1, 1]],
        "mullineux": [4, 3, 3, 1, 1],
        "runner-matrix": [[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]],
    }


@pytest.mark.parametrize(("e", "d", "shift"), [(2, 3, 0), (3, 2, 4), (4, 4, -1)])
def test_answers_and_their_pictures_follow_the_definitions(e, d, shift):
    for parts in (p for p in up_to(8) if p and p.is_regular(e)):
        on = {task: kind(parts, e, d, Look(shift=shift)) for task, kind in TASKS.items()}
        said = {task: plain_text(each.solution()).replace("−", "-") for task, each in on.items()}
        lengths = {box: str(sum(counts) + 1) for box, counts in hooks_by_box(parts).items()}
        assert DrawnDiagram(on["hooks"].picture()).texts() == lengths
        assert re.findall(r"\d+", said["hooks"]) == [lengths[box] for box in sorted(lengths)]
        *beads, rest = sorted(beads_of(parts, shift), reverse=True)[: len(parts) + 1]
        assert re.findall(r"-?\d+", said["abacus"]) == list(map(str, [*beads, rest + 1]))
        drawn = DrawnAbacus(on["abacus"].picture())
        assert (drawn.partition, drawn.shift) == (parts, shift)
        weight = sum(int(length) % e == 0 for length in lengths.values())
        assert said["core"].endswith(f"the weight is {weight}.")
        assert sum(DrawnDiagram(on["core"].picture()).partition) == parts.size - e * weight
        assert DrawnDiagram(on["mullineux"].picture()).partition == mullineux_by_symbol(parts, e)
        labels = sorted((p % d, b % e) for p, b in zip(parts, beads, strict=True) if p % d)
        assert re.findall(r"\(\d+, \d+\)", said["runner-matrix"]) == list(map(str, labels))
        left, sizes, rows = parts, [], []
        while left:
            rim = set(e_rim_boxes(left, e))
            sizes, rows, left = [*sizes, len(rim)], [*rows, len(left)], shape(diagram(left) - rim)
        assert re.findall(r"\d+", said["symbol"]) == list(map(str, [e, *sizes, *rows]))


def test_the_page_gives_the_same_answers_in_words(client):
    text = Document(client.get(f"{SHEET}&notation=plain")).text
    assert "The 5-core is (1,1), and the weight is 2." in text
    assert "m5(λ) = (4,3,3,1,1), which is the conjugate of (5,3,3,1)." in text


def test_the_quotient_is_written_for_the_abacus_that_the_sheet_describes(client):
    text = Document(client.get("/sheet?tasks=quotient&list=6,4,2&e=5&shift=1")).text
    assert "λi − i + 1" in text
    assert "The 5-quotient is (∅, (1), ∅, (1), ∅)." in text


@pytest.mark.parametrize("e", [2, 3, 4, 5, 7, 13])
@pytest.mark.parametrize("count", [4, 30])
def test_picked_partitions_are_good_homework(e, count):
    picked = homework(list(TASKS.values()), count, e, 3, Random(e))
    assert len(set(picked)) == count
    for each in picked:
        assert each.is_regular(e)
        assert each.size <= 2 * e + (10 if count == 4 else 14)
        assert min(len(each), each[0]) >= 3
        assert each[1] >= 2
        assert each.size - e_core(each, e).size >= (2 * e if e < 7 else e)
        assert mullineux_by_symbol(each, e) != each.conjugate()
        assert e == 2 or mullineux_by_symbol(each, e) != each
        assert sum(part % 3 != 0 for part in each) >= 2


def test_a_short_sheet_repeats_no_core():
    for seed in range(10):
        picked = homework([TASKS["core"]], 4, 3, 3, Random(seed))
        assert len({(e_core(each, 3), each.size) for each in picked}) == 4


@pytest.mark.parametrize("inputs", ["", f"?tasks={EVERY_TASK}&e=100&d=100", "?list=&e=2&count=30"])
def test_picking_redirects_to_an_address_that_never_changes(client, inputs):
    response = client.get(f"/sheet{inputs}")
    assert (response.status_code, response.headers["Cache-Control"]) == (302, "no-store")
    assert "count=" not in response.location
    first, second = (client.get(response.location) for _ in range(2))
    assert first.status_code == 200
    assert first.text == second.text
    assert "too easy" not in first.text


def test_picking_keeps_the_choices_and_the_format(client):
    address = "/sheet.json?tasks=core,hooks&count=5&e=4&title=Week+2"
    sheet = client.get(address, follow_redirects=True).json
    assert (sheet["title"], sheet["e"]) == ("Week 2", 4)
    assert [each["task"] for each in sheet["problems"]] == ["core", "hooks"] * 5


def test_the_forms_boxes_choose_the_tasks(client):
    page = Document(client.get("/sheet?tasks=&with_core=on&with_runner-matrix=on&list=3,1;+5+2"))
    assert (
        page.by_id("page")["data-address"] == "/sheet?e=5&d=3&list=3,1;5,2&tasks=core,runner-matrix"
    )
    assert [each["id"] for each in page.all("input") if "checked" in each] == [
        "with_core",
        "with_runner-matrix",
    ]


def test_each_answer_has_a_picture_and_a_link_to_its_own_working(client):
    answers = client.get(f"{SHEET}&diagram=french").text.partition('id="answers"')[2]
    links = re.findall(r'class="worked" href="http://localhost([^"]+)"', answers)
    assert len(links) == answers.count("<svg") == 14
    for place, link in enumerate(link.replace("&amp;", "&") for link in links):
        assert "diagram=french" in link
        run = client.get(as_file(link, "json")).json
        assert run["partition"] == ([6, 4, 2] if place < 7 else [9, 7, 4, 2])
    assert links[6].endswith("#runner-matrix")


@pytest.mark.parametrize("suffix", ["", "json", "tex"])
def test_without_answers_no_format_has_them(client, suffix):
    address = as_file(SHEET, suffix) if suffix else SHEET
    signs = {"": ["5-core is", "/steps/core"], "json": ["[1,1]"], "tex": ["5-core is", r"\url"]}
    for sign in signs[suffix]:
        assert sign in client.get(address).text
        assert sign not in client.get(f"{address}&answers=hide").text


def test_the_students_copy_has_no_way_to_the_answers(client):
    page = Document(client.get(f"{SHEET}&answers=hide"))
    to_this_sheet = [link for link in page.links if "9,7,4,2" in link]
    assert to_this_sheet
    assert all(re.search("answers(=|%3D)hide", link) for link in to_this_sheet)
    assert [form.get("id") for form in page.all("form")] == ["search", "display"]
    assert (
        "no-answers"
        in client.get(as_file(to_this_sheet[-1].replace(".tex", ""), "tex")).headers[
            "Content-Disposition"
        ]
    )


def test_a_long_partition_is_written_in_full(client):
    assert f"({'1,' * 29}1)" in Document(client.get("/sheet?list=1^30&notation=plain")).text


def test_an_easy_partition_of_ones_own_is_pointed_out(client):
    address = "/sheet?tasks=core&list=5,3;3,1;∅&e=3"
    text = Document(client.get(address)).text
    assert "Partition 2. This may be too easy, since it is its own 3-core." in text
    assert "Partition 1." not in text
    assert "too easy" not in client.get(f"{address}&answers=hide").text


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ("tasks=mullineux&list=3,1;2,2,2&e=3", "list", "In partition 2 the part 2 occurs 3 times"),
        ("list=3,1;1,x", "list", "Partition 2: "),
        ("list=3,1;2,1,3", "list", "Partition 2: "),
        ("list=1^999999999", "list", "150"),
        ("list=" + "2;" * 31, "list", "at most 30 partitions"),
        ("tasks=core,magic&list=3", "tasks", "There is no task “magic”"),
        ("count=31", "count", "30"),
        ("list=3&title=" + "x" * 121, "title", "120"),
    ],
)
def test_bad_input_is_named_and_each_fix_works(client, inputs, field, words):
    refusal = client.get(f"/sheet.json?{inputs}")
    assert (refusal.status_code, refusal.json["field"]) == (400, field)
    assert words in refusal.json["error"]
    error = re.search(r'<p id="error".*?</p>', client.get(f"/sheet?{inputs}").text, re.DOTALL)[0]
    fixes = re.findall(r'href="([^"]+)"', error.replace("&amp;", "&"))
    assert fixes
    for fix in fixes:
        assert client.get(fix, follow_redirects=True).status_code == 200


def test_a_title_stays_text(client):
    page = Document(client.get(f"{SHEET}&title={quote(TITLE)}"))
    assert f"{TITLE} (answers)" in page.text
    assert "fonts lack 中" in page.text


@pytest.mark.slow
@pytest.mark.parametrize(
    "inputs", ["list=6,4,2;9,7,4,2&e=5", "list=∅;1;150;5^30&e=100&d=100&diagram=russian"]
)
def test_the_latex_compiles_with_the_answers_on_a_new_page(client, tmp_path, inputs):
    source = client.get(f"/sheet.tex?tasks={EVERY_TASK}&{inputs}&title={quote(TITLE)}").data
    pages = [page.extract_text() for page in PdfReader(BytesIO(typeset(source, tmp_path))).pages]
    assert "100%" in pages[0]
    assert "input" in pages[0]
    first = next(n for n, text in enumerate(pages) if "answers" in text)
    assert "Find the" in pages[first - 1]
    assert "Find the" not in "".join(pages[first:])
    assert "Overfull" not in (tmp_path / "figure.log").read_text("latin-1")
