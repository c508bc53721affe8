"""The course: its path, its words, and that what it says and draws is true."""

import re
from html import unescape
from random import Random

import pytest

from explorer.core import Partition, random_partition
from explorer.core.mullineux_map.symbol import mullineux_by_symbol
from explorer.notation.writing.prose import plain_text
from explorer.web import Limits
from explorer.web.addresses.subpages import Address
from explorer.web.course.lessons import LESSONS
from tests.core.definitions import beads_of, diagram, hooks_by_box, rim_from, shape
from tests.figures.readback import DrawnAbacus, DrawnDiagram
from tests.markup import Document, text_of

# Each technical word, with the lesson that must explain it.
WORDS = {
    "partitions": ["partition", "part", "size", "diagram", "box", "flip", "conjugate"],
    "hooks": ["arm", "leg", "hook", "hook length", "rim hook"],
    "abacus": ["bead", "empty space", "position", "abacus", "runner"],
    "cores": ["slide", "core", "weight"],
    "mullineux": ["regular", "Mullineux map", "image"],
    "algorithm": ["leading bead"],
    "balanced": ["balanced", "shift balanced", "label", "runner matrix"],
    "theorem": ["theorem"],
    "symmetric-group": ["permutation", "symmetric group", "sign", "representation", "simple"],
}
NEVER = "β|modul|quotient|residue|crystal|tensor|characteristic|restricted|Young|divisible|ms_e"

# The right answer, worked from the definitions, and a wrong one.
ANSWERS = {
    ("partitions", 1): ("3,3,2,1,1", "3,3,2,2"),
    ("hooks", 1): ("6, 4, 3, 1", "6,4,2,1"),
    ("hooks", 2): ("3,1,1,1", "4,2"),
    ("abacus", 1): ("4 1 −1", "4,1,1"),
    ("abacus", 2): ("(4,2,1)", "3,2,2"),
    ("cores", 2): ("3", "2"),
    ("mullineux", 1): ("no", "yes"),
    ("mullineux", 2): ("2^2,1^2", "4,2"),
    ("algorithm", 2): ("2", "4"),
    ("algorithm", 3): ("3,3,1,1", "4,2,2"),
    ("balanced", 1): ("yes", "no"),
    ("balanced", 2): ("3,0,0", "1,1,1"),
    ("theorem", 1): ("4,3,1", "4,4"),
    ("symmetric-group", 1): ("5", "2,2,1"),
}


def opened(app, address):
    with app.test_request_context():
        return Address.read(address, "p").open(Limits()).page


def caption(app, address):
    return plain_text(opened(app, address).caption(), exponents=False)


def written(parts):
    return f"({','.join(map(str, parts))})" if parts else "∅"


@pytest.fixture(scope="module")
def path(app):
    """Every address that Next leads through."""
    client, address, seen = app.test_client(), "/learn?step=0", []
    while address:
        seen.append(address)
        response = client.get(address)
        assert response.status_code == 200, address
        links = Document(response).all("a")
        address = next((each["href"] for each in links if each.get("id") == "next"), None)
    return seen


def test_next_leads_through_every_lesson_and_its_exercises(app, client, path):
    parts = [(page.lesson.name, page.number) for page in (opened(app, each) for each in path)]
    assert list(dict.fromkeys(parts)) == [
        (name, number)
        for name in WORDS
        for number in (None, *range(1, len(LESSONS[name].exercises) + 1))
    ]
    assert all(lesson.exercises for lesson in LESSONS.values())
    assert "That is the whole course" in Document(client.get(path[-1])).text


def test_the_json_lists_the_lessons_in_order(client):
    lessons = client.get("/learn.json").json["lessons"]
    assert [each["address"] for each in lessons] == [f"/learn?lesson={name}" for name in WORDS]
    for each in lessons:
        assert f"<h1>{each['title']}</h1>" in unescape(client.get(each["address"]).text)


def test_no_word_comes_before_it_is_explained(app, path):
    owed = [word for words in WORDS.values() for word in words]
    for address in path:
        page = opened(app, address)
        bold = " ".join(re.findall(r"\*\*(.+?)\*\*", page.caption()))
        owed = [word for word in owed if word not in WORDS[page.lesson.name] or word not in bold]
        titles = [scene.title for scene in page.figures().values()]
        hint = page.exercise.hint if page.exercise else ""
        said = " ".join([page.caption(), page.run.detail(page.step), hint, *titles])
        assert not re.search(NEVER, said), address
        assert [word for word in owed if re.search(rf"\b{word}(e?s)?\b", said)] == [], address
    assert owed == []


def test_every_step_projects_with_a_short_caption(client, path):
    for address in path:
        response = client.get(f"{address}&view=present")
        assert 0 < len(text_of(response.text, 'id="caption"').split()) <= 30, address
        assert Document(response).all("figure"), address


def test_every_typed_exercise_has_its_answer_here():
    typed = {
        (name, number)
        for name, lesson in LESSONS.items()
        for number, exercise in enumerate(lesson.exercises, 1)
        if exercise.answer
    }
    assert typed == set(ANSWERS)


@pytest.mark.parametrize(("lesson", "number"), ANSWERS)
def test_an_answer_is_checked_and_explained(client, lesson, number):
    def reply(**more):
        response = client.get("/learn", query_string={"lesson": lesson, "exercise": number, **more})
        return response, text_of(response.text, 'id="caption"')

    right, wrong = ANSWERS[lesson, number]
    solution = reply(step=1)[1]
    assert reply(guess=right)[1] == f"Right. {solution}"
    response, said = reply(guess=wrong)
    assert said.startswith("Not yet. ")
    assert solution not in Document(response).text
    assert solution not in Document(reply()[0]).text


@pytest.mark.parametrize(
    ("lesson", "guess", "advice"),
    [
        ("partitions", "3,3,2", "Your parts add up to 8, and they should add up to 10."),
        ("partitions", "3,3,2,2", "The first 3 parts are right, but not the next."),
        ("partitions", "1,1,2,3,3", "Write the largest part first."),
        ("partitions", "5,3,2", "That is the conjugate of the answer."),
        ("theorem", "4,4", "Not yet. It must be 3-shift balanced."),
        ("partitions", "3,1,2,3,1", "from largest to smallest"),
        ("partitions", '"><b>$x$', "That could not be read."),
        ("hooks", "6,4", "The answer has 4 numbers."),
        ("hooks", "6,5,3,1", "The first number is right, but not the next."),
    ],
)
def test_a_wrong_answer_is_kept_and_told_where_to_look(client, lesson, guess, advice):
    asked = {"lesson": lesson, "exercise": 1, "guess": guess}
    page = Document(client.get("/learn", query_string=asked))
    assert advice in page.text
    assert page.by_id("field-guess")["value"] == guess


def test_the_core_exercise_is_played_by_clicking(client):
    address = "/learn?lesson=cores&exercise=1&practice=on"
    assert "Not that one" in Document(client.get(f"{address}&guess=5")).text
    for _ in range(3):
        page = Document(client.get(address))
        assert "3-core is" not in page.text
        assert "The number of slides is the weight" in page.text  # the lesson is at hand
        slides = [a["href"] for a in page.all("a") if "Slide" in a.get("aria-label", "")]
        address = next(link for link in slides if "guess=" not in link)
    assert "It took 3 slides" in Document(client.get(address)).text


@pytest.mark.parametrize("convention", ["english", "french", "russian"])
def test_the_hooks_that_are_said_are_those_drawn(app, convention):
    rng = Random(30)
    for parts in [(1,), (1, 1, 1), *(random_partition(rng.randint(2, 14), rng) for _ in range(8))]:
        start = f"/learn?lesson=hooks&p={written(parts)}&diagram={convention}&step="
        box = 1, min(2, parts[0])
        hooks, rim = hooks_by_box(parts), set(rim_from(parts, *box))
        arm, leg = hooks[box]
        assert re.findall(r"\d+", caption(app, f"{start}0")) == [str(arm), str(leg)]
        assert caption(app, f"{start}1").endswith(f"1 + {arm} + {leg} = {len(rim)}.")
        assert caption(app, f"{start}3").endswith(f"{written(shape(diagram(parts) - rim))}.")
        scenes = opened(app, f"{start}2").figures().values()
        hook, strip = (DrawnDiagram(scene, convention) for scene in scenes)
        assert hook.covered("active-tint") == {(1, j) for j in range(box[1] + 1, parts[0] + 1)}
        assert hook.covered("result-tint") == {(i, box[1]) for i in range(2, leg + 2)}
        assert strip.covered("hook-tint") == rim
        (numbered,) = opened(app, f"{start}4").figures().values()
        lengths = {at: str(sum(counts) + 1) for at, counts in hooks.items()}
        assert DrawnDiagram(numbered, convention).texts() == lengths


def test_balance_is_said_and_drawn_from_its_definition(app):
    rng, verdicts = Random(31), set()
    for _ in range(30):
        parts, e, d = (
            random_partition(rng.randint(4, 14), rng),
            rng.randint(2, 5),
            rng.randint(2, 3),
        )
        page = opened(app, f"/learn?lesson=balanced&p={written(parts)}&e={e}&d={d}&step=1")
        arms = {box: a for box, (a, leg) in hooks_by_box(parts).items() if (a + leg + 1) % e == 0}
        lengths, drawn = map(DrawnDiagram, page.figures().values())
        assert lengths.covered("hook-tint") == drawn.covered("hook-tint") == set(arms)
        assert drawn.texts() == {box: str(arm) for box, arm in arms.items()}
        verdicts.add(balanced := all(arm % d == 0 for arm in arms.values()))
        assert page.caption().endswith(f"is {d}-balanced.") == balanced
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("parts", "e"), [((6, 4, 2), 5), ((4, 1), 3), ((7, 5, 2, 2), 4), ((1,), 2)]
)
def test_the_rule_as_the_lesson_words_it_finds_the_image(app, parts, e):
    beads, added = sorted(beads_of(parts), reverse=True), []
    start = f"/learn?lesson=algorithm&p={written(parts)}&e={e}&step="
    while beads[0] - beads[-1] >= len(beads):  # some bead has an empty space before it
        leading = [beads[0]]
        while rest := [bead for bead in beads if bead <= leading[-1] - e]:
            leading.append(rest[0])
        added.append(leading[-1] + e * (len(leading) - 1))
        moved = {bead - e if bead in leading else bead for bead in beads}
        beads = sorted((bead for bead in moved if bead >= beads[-1]), reverse=True)
    assert f"settle at {added[0]}," in caption(app, f"{start}3")
    transpose = Partition(b + i for i, b in enumerate(sorted(added + beads)[::-1], 1) if b + i)
    assert transpose.conjugate() == mullineux_by_symbol(parts, e)
    assert f"abacus of {written(transpose)}," in caption(app, f"{start}last")
    assert caption(app, f"{start}last").endswith(f"image {written(transpose.conjugate())}.")
    assert DrawnAbacus(opened(app, f"{start}last").figures()["first"]).partition == transpose


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("partitions&step=0", "(6,4,2) has size 6 + 4 + 2 = 12."),
        ("abacus&step=3", "for row 1, that is 6 − 1 = 5."),
        ("abacus&step=last", "Here 5, 2, −1 give (6,4,2)."),
        ("cores&step=2", "the 5-core is (1,1)"),
        ("cores&step=last", "here 2. Each took away 5 boxes, so the size has gone from 12 to 2."),
        ("mullineux&step=last", "it sends (6,4,2) to (4,3,3,1,1)"),
        ("algorithm&step=1", "5, −1, −6, −11, …"),
        ("algorithm&step=2", "5, 4, 4, 4, …"),
    ],
)
def test_the_papers_example_has_the_papers_numbers(app, address, words):
    assert words in caption(app, f"/learn?lesson={address}")


def test_what_is_said_of_the_fixed_examples_is_true(app, client):
    assert "(2,1,1,1) has three parts equal to 1" in caption(app, "/learn?lesson=mullineux&step=1")
    _, flipped, image = opened(app, "/learn?lesson=mullineux&step=3").figures().values()
    assert DrawnDiagram(flipped).partition == DrawnDiagram(image).partition == (2, 1, 1, 1)
    assert "d = 3, (5,3,3,1) is: its arms are 2, 2." in caption(
        app, "/learn?lesson=balanced&step=2"
    )
    assert "“the signs” are named (3,2)" in caption(app, "/learn?lesson=symmetric-group&step=5")
    worked = "For row 2, 4 divided by 3 leaves 1, and the bead at 2 is on runner 2."
    assert caption(app, "/learn?lesson=balanced&step=4").endswith(worked)
    images = {n: n for n in range(1, 6)}
    for a, b in re.findall(r"(\d) with (\d)", caption(app, "/learn?lesson=symmetric-group&step=1")):
        images = {n: {int(a): int(b), int(b): int(a)}.get(k, k) for n, k in images.items()}
    assert images == {1: 2, 2: 3, 3: 1, 4: 5, 5: 4}
    given = client.get("/partition.json?p=7,1&e=4&d=3").json
    assert given["regular"]
    assert given["balanced"]
    for scene in opened(app, "/learn?lesson=theorem&exercise=1").figures().values():
        parts = DrawnDiagram(scene).partition
        other = client.get(f"/partition.json?p={written(parts)}&e=4&d=3").json
        assert (other["core"], other["runner_matrix"]) == (given["core"], given["runner_matrix"])
        assert other["shift_balanced"] == (other["partition"] == given["mullineux_transpose"])


@pytest.mark.parametrize(
    ("address", "ending"),
    [
        ("lesson=hooks&p=", "has no box to start from"),
        ("lesson=cores&p=3,1&e=3", "has no rim hook of 3 boxes"),
        ("lesson=mullineux&p=2,2,2&e=3", "is not 3-regular, so it has no image"),
        ("lesson=theorem&p=5,3,3,1", "and this is not 3-balanced"),
        ("lesson=theorem&p=1^5", "and this is not 5-regular"),
        ("lesson=algorithm&p=1^5", "needs an e-regular partition"),
        ("lesson=symmetric-group&e=4", "must be a prime number"),
    ],
)
def test_a_lesson_stops_where_its_example_would_make_it_false(app, address, ending):
    assert ending in caption(app, f"/learn?{address}&step=last")


@pytest.mark.parametrize("lesson", LESSONS)
@pytest.mark.parametrize(
    "inputs",
    ["p=&e=2&d=2", "p=1&e=100&d=100", "p=30,25,22,18,15,12,10,8,6,3,1&e=7&runners=horizontal"],
)
def test_every_step_is_drawn_on_awkward_examples(client, lesson, inputs):
    response = client.get(f"/learn?lesson={lesson}&{inputs}&view=all")
    assert response.status_code == 200
    assert "@" not in Document(response).text


def test_an_unknown_lesson_is_refused_with_the_names(client):
    response = client.get("/learn.json?lesson=algebra")
    assert (response.status_code, response.json["field"]) == (400, "lesson")
    assert "partitions, hooks" in response.json["error"]
