import re
from html import unescape
from io import BytesIO
from itertools import combinations, product
from math import dist
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from pypdf import PdfReader
from reportlab.pdfbase.pdfmetrics import stringWidth

from explorer.core import Partition, partitions
from explorer.figures.scene import Curve, Path
from explorer.figures.styles import PALETTE
from explorer.figures.writers.pdf import _register_fonts
from explorer.figures.young import LARGE_CELL
from explorer.notation.writing.user_text import beyond_tex
from explorer.web import Limits
from explorer.web.addresses.subpages import Address
from explorer.web.pages.draw import LONGEST_LABEL, MOST_MARKS
from tests.figures.checks import assert_well_drawn
from tests.figures.files import read_svg, typeset
from tests.figures.readback import Drawn, DrawnAbacus, DrawnDiagram
from tests.markup import Document, text_of

MARKS = "shade=1,3;2,2:2;1,4:3;3,1:4&labels=1,3:x;2,1:7&ring=5;-1&arrows=5:0;0:5;-5:-1"
CONVENTIONS = ["english", "french", "russian"]
HOSTILE = ["$x$", "**a**", "[a](/b)", "<script>", r"\input{x}", "%", "&amp;", "⟦1⟧", "a_b^c", '"']
HOSTILE += ["é", "λ", "a:b,c", ";", "a;1,2:b;", "\\", "#+{", "%41", "Lemma 4.4", "--"]


def scenes(app, query):
    with app.test_request_context():
        return Address.read(f"/draw?{query}", "link").open(Limits()).page.figures()


def state(link):
    return dict(parse_qsl(urlsplit(link).query))


def link_named(response, name):
    return next(a["href"] for a in Document(response).all("a") if a.get("aria-label") == name)


def link_reading(response, words):
    return unescape(re.search(f'href="([^"]*)"[^>]*>{re.escape(words)}', response.text)[1])


def labelled(texts):
    items = (f"1,{column}:{text.replace(';', ';;')}" for column, text in enumerate(texts, 1))
    return urlencode({"p": len(texts), "labels": ";".join(items)})


@pytest.mark.parametrize("convention", CONVENTIONS)
def test_the_diagram_has_its_marks_in_the_right_boxes(app, convention):
    scene = scenes(app, f"{MARKS}&diagram={convention}")["young"]
    assert_well_drawn(scene)
    drawn = DrawnDiagram(scene, convention)
    assert drawn.partition == (6, 4, 2)
    shaded = [drawn.covered(f"shade-{colour}") for colour in (1, 2, 3, 4)]
    assert shaded == [{(1, 3)}, {(2, 2)}, {(1, 4)}, {(3, 1)}]
    assert drawn.texts() == {(1, 3): "x", (2, 1): "7"}


@pytest.mark.parametrize("runners", ["vertical", "horizontal"])
@pytest.mark.parametrize(("look", "shift"), [("", 0), ("shift=-7", -7), ("bead_count=9", 9)])
def test_the_abacus_grows_to_show_marks_at_positions_as_drawn(app, runners, look, shift):
    query = f"ring=5;-1;31&arrows=5:0;0:5;-5:-1;2:-24&runners={runners}&{look}"
    scene = scenes(app, query)["abacus"]
    assert_well_drawn(scene)
    drawn = DrawnAbacus(scene)
    assert (drawn.partition, drawn.shift) == ((6, 4, 2), shift)
    assert drawn.vertical == (runners == "vertical")
    assert drawn.marked("result-line") == {5, -1, 31}
    assert drawn.arrows == [(-5, -1), (0, 5), (2, -24), (5, 0)]


def test_opposite_arrows_stay_apart(app):
    there, back = Drawn(scenes(app, "arrows=0:3;3:0")["abacus"]).all(Curve, "active-line")
    assert dist(there.control, back.control) > 40


@pytest.mark.parametrize("convention", CONVENTIONS)
def test_every_small_skew_shape_has_its_own_boxes_edges_and_grid(app, convention):
    def sides(box):
        i, j = box
        return [(i - 1, j - 0.5), (i, j - 0.5), (i - 0.5, j - 1), (i - 0.5, j)]

    outer = Partition([4, 3, 3, 1])
    whole = DrawnDiagram(scenes(app, f"p=4,3,3,1&diagram={convention}")["young"], convention)
    inners = [mu for n in range(1, 12) for mu in partitions(n) if set(mu.boxes()) <= whole.boxes]
    for inner in inners:
        query = f"p=4,3,3,1&inner={','.join(map(str, inner))}&diagram={convention}"
        whole.shapes = Drawn(scenes(app, query)["young"]).shapes
        boxes = set(outer.boxes()) - set(inner.boxes())
        assert whole.covered("box") == boxes
        every = [side for box in boxes for side in sides(box)]
        for style, times in (("outline", 1), ("grid", 2)):
            lines = {side for line in whole.all(Path, style) for side in whole._sides(line)}
            assert lines == {side for side in every if every.count(side) == times}, (inner, style)


def test_a_skew_shape_is_named_and_says_what_the_abacus_shows(client):
    text = Document(client.get("/draw?inner=3,1&view=present")).text
    assert "λ/μ = (6,4,2)/(3,1)" in text.replace("\xa0", " ")
    assert "The skew shape has 8 boxes. The abacus shows the outer shape λ." in text


@pytest.mark.parametrize(
    "query", ["p=", "p=1&inner=1", "p=1^100000&inner=1^9", "p=300^300&inner=7&e=100", "p=99999&e=2"]
)
def test_extreme_shapes_draw(app, client, query):
    for scene in scenes(app, f"{query}&{MARKS}").values():
        assert_well_drawn(scene)
    assert client.get(f"/draw?{query}&{MARKS}").status_code == 200


def test_json(client):
    assert client.get(
        "/draw.json?inner=1&shade=1,3;2,2:2&labels=1,3:x&ring=5;-1&arrows=5:0"
    ).json == {
        "partition": [6, 4, 2],
        "e": 5,
        "inner": [1],
        "shade": [{"box": [1, 3], "colour": 1}, {"box": [2, 2], "colour": 2}],
        "labels": [{"box": [1, 3], "text": "x"}],
        "ring": [5, -1],
        "arrows": [[5, 0]],
        "not_shown": [],
    }


def test_the_text_alternative_describes_the_marks(client):
    young, abacus = (
        svg["aria-label"]
        for svg in Document(client.get(f"/draw?{MARKS}")).all("svg")
        if "role" in svg
    )
    assert "blue shading in the box (2, 2)" in young
    assert "the label “7” in the box (2, 1)" in young
    assert "a ring at −1; an arrow from 5 to 0" in abacus


@pytest.mark.parametrize(
    ("before", "control", "after"),
    [
        ("", "Shade the box (1, 3)", {"shade": "1,3"}),
        ("shade=1,3;2,1", "Clear the box (1, 3)", {"shade": "2,1"}),
        ("shade=1,3&tool=shade-4", "Shade the box (1, 3)", {"shade": "1,3:4", "tool": "shade-4"}),
        ("inner=3&tool=inner", "Take out the box (2, 2)", {"inner": "3,2", "tool": "inner"}),
        ("inner=3,2&tool=inner", "Put back the box (1, 1)", {"tool": "inner"}),
        ("shade=9,9&shift=1", "Ring the bead at 6", {"shade": "9,9", "ring": "6", "shift": "1"}),
        ("ring=0;5", "Clear the ring on the space at 0", {"ring": "5"}),
    ],
)
def test_links_make_and_remove_marks_without_scripts(client, before, control, after):
    response = client.get(link_named(client.get(f"/draw?{before}"), control))
    assert state(response.location) == {"p": "6,4,2", "e": "5", **after}


def test_writing_replaces_or_removes_a_label(client):
    for text, labels in (("b;", "2,1:c;1,1:b;;"), ("a", "2,1:c;1,1:a"), (" ", "2,1:c")):
        response = client.get(f"/draw?labels=1,1:a;2,1:c&tool=write&pick=1,1&text={text}")
        assert state(response.location)["labels"] == labels


def test_the_form_keeps_the_marks_the_tool_and_the_figure(client):
    query = f"{MARKS}&inner=1&tool=ring&focus=abacus"
    form = client.get(f"/draw?{query}").text.partition('id="inputs"')[2].partition("</form>")[0]
    sent = dict(re.findall(r'name="(\w+)"[^>]*?value="([^"]*)"', form))
    assert sent == {"p": "6,4,2", "e": "5", **dict(parse_qsl(query))}


@pytest.mark.parametrize(
    "address",
    [
        f"/draw?{MARKS}&view=present",
        f"/draw?{MARKS}&view=embed",
        f"/draw.html?{MARKS}",
        f"/draw.svg?{MARKS}",
        "/deck?" + urlencode({"a1": f"/draw?{MARKS}", "at": 1}),
        "/deck.html?" + urlencode({"a1": f"/draw?{MARKS}"}),
    ],
)
def test_a_finished_figure_has_its_marks_and_no_controls(client, address):
    elements = [attributes for _, attributes in Document(client.get(address)).elements]
    classes = {each.get("class") for each in elements}
    assert {"shade-4", "result-line", "active-line"} <= classes
    assert not {"target", "toolbar"} & classes


def test_a_crowded_drawing_stays_light(client):
    boxes = ";".join(f"{i},{j}:2" for i, j in product(range(1, 21), repeat=2))
    response = client.get(f"/draw?p=20^20&shade={boxes}&labels={boxes}")
    assert response.text.count("data-pick=") > MOST_MARKS
    assert len(response.data) < 600_000


def test_labels_stay_text_in_json_and_in_the_pages_own_address(client):
    address = Document(client.get(f"/draw?{labelled(HOSTILE)}")).by_id("page")["data-address"]
    labels = client.get(address.replace("?", ".json?", 1)).json["labels"]
    assert [label["text"] for label in labels] == HOSTILE


@pytest.mark.parametrize("where", ["/draw?{}&tool=write", "/draw.html?{}", "/deck?at=1&{}"])
def test_labels_stay_text_in_html(client, where):
    query = labelled(HOSTILE)
    response = client.get(
        where.format(urlencode({"a1": f"/draw?{query}"}) if "deck" in where else query)
    )
    figure = response.text.partition('id="figure-young"')[2].partition("</figure>")[0]
    assert list(map(unescape, re.findall("<text[^>]*>([^<]*)</text>", figure))) == HOSTILE
    spoken = unescape(re.search('<svg aria-label="([^"]*)"', figure)[1])
    assert re.findall("“(.*?)”", spoken) == HOSTILE


@pytest.mark.parametrize("text", HOSTILE)
def test_a_label_that_does_not_fit_is_reported_as_text(client, text):
    response = client.get(f"/draw?{labelled([text])}&p=")
    assert f"“{text}” in the box (1, 1)" in Document(response).text
    assert "/b" not in Document(response).links


def test_labels_stay_text_in_files(client):
    def file(suffix):
        return client.get(f"/draw.{suffix}?{labelled(HOSTILE)}&fig=young").data

    assert [run.text for run in read_svg(file("svg")).runs] == HOSTILE
    printed = PdfReader(BytesIO(file("pdf"))).pages[0].extract_text()
    assert "".join(printed.split()) == "".join(HOSTILE).replace(" ", "")
    assert file("png").startswith(b"\x89PNG")
    assert rb"{$\backslash$input\{x\}};" in file("tikz")


ALLOWED = [c for c in map(chr, range(33, 0x2C00)) if not beyond_tex(c)]


def test_the_fonts_of_files_have_every_character_that_is_allowed():
    fonts = _register_fonts()
    assert [c for c in ALLOWED if all(ord(c) not in fonts[f] for f in ("regular", "symbols"))] == []


@pytest.mark.slow
def test_tex_compiles_and_prints_what_was_typed(client, tmp_path):
    rest = ["".join(ALLOWED[at : at + 20]) for at in range(0, len(ALLOWED), 20)]
    source = client.get(f"/draw.tex?{labelled(HOSTILE + rest)}&shade=1,1:3&ring=1&arrows=1:2").data
    printed = "".join(PdfReader(BytesIO(typeset(source, tmp_path))).pages[0].extract_text().split())
    assert "$x$**a**[a](/b)<script>\\input{x}%&amp;" in printed


def test_a_long_label_shrinks_into_its_box(client):
    _register_fonts()
    texts = ["7", "123", "WWW", "hello", "→∞λ", "m" * LONGEST_LABEL]
    for run in read_svg(client.get(f"/draw.svg?{labelled(texts)}&fig=young").data).runs:
        assert 12 < stringWidth(run.text, "DejaVu-regular", run.size) < LARGE_CELL


@pytest.mark.parametrize(
    ("marks", "field", "mark", "words"),
    [
        (
            "shade=1,1;3,3:2",
            "shade",
            "3,3:2",
            "blue shading in the box (3, 3), since λ has no such",
        ),
        ("labels=1,2:x&inner=2", "labels", "1,2:x", "since that box is taken out"),
        ("inner=7,1&shade=1,1", "inner", "7,1", "the inner shape (7,1), since it does not fit"),
        ("ring=0;-999999999", "ring", "-999999999", "since the abacus has no room"),
        ("arrows=0:5000;0:1", "arrows", "0:5000", "an arrow from 0 to 5000"),
        ("p=500&shade=1,1", "shade", "1,1", "too large to show single boxes"),
    ],
)
def test_a_mark_that_does_not_fit_is_kept_and_reported(client, marks, field, mark, words):
    page = client.get(f"/draw?{marks}")
    assert words in Document(page).text
    before = state(Document(page).by_id("page")["data-address"])
    assert before.items() >= dict(parse_qsl(marks)).items()
    facts = client.get(f"/draw.json?{marks}").json
    assert [(each["field"], each["mark"]) for each in facts["not_shown"]] == [(field, mark)]
    assert len(facts[field]) == (2 if field == "inner" else len(before[field].split(";")))
    for elsewhere in (f"/draw.svg?{marks}", f"/draw.tikz?{marks}", f"/draw?{marks}&view=present"):
        assert re.search(r"[>{]1 mark not shown[<}]", client.get(elsewhere).text)
    rest = ";".join(each for each in before.pop(field).split(";") if each != mark)
    assert state(link_reading(page, "Remove it")) == before | ({field: rest} if rest else {})


def test_a_position_that_is_folded_away_is_reported(app, client):
    rings = range(0, 900, 30)
    query = f"ring={';'.join(map(str, rings))}"
    reported = {int(each["mark"]) for each in client.get(f"/draw.json?{query}").json["not_shown"]}
    assert reported
    assert DrawnAbacus(scenes(app, query)["abacus"]).marked("result-line") == set(rings) - reported
    assert state(link_reading(client.get(f"/draw?{query}"), "Remove them all"))["ring"].count(
        ";"
    ) == (len(rings) - len(reported) - 1)


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        *(("shade", bad, "cannot be read") for bad in ("1", "0,1", "1,1:5", "1,1:", "9" * 5000)),
        *(("labels", bad, "cannot be read") for bad in ("1,1", "1,1: ", "x")),
        ("labels", "1,1:" + "x" * (LONGEST_LABEL + 1), f"the limit is {LONGEST_LABEL} characters"),
        *(("labels", f"1,1:{bad}", "A label cannot have") for bad in ("中", "a\0", "\u202e", "⟫")),
        ("ring", "1.5", "cannot be read"),
        ("ring", ";".join(map(str, range(MOST_MARKS + 1))), f"limit is {MOST_MARKS} marks"),
        *(("arrows", bad, "two different positions") for bad in ("5", "5:5", "1:2:3")),
        ("inner", "1^999999999", "size limit"),
        ("inner", "x", ""),
        ("pick", "9,9", "no box"),
        ("pick", ";", "Pick one"),
        ("tool", "pen", "must be one of"),
    ],
)
def test_an_unreadable_mark_is_refused_with_a_fix(client, field, text, words):
    refusal = client.get("/draw.json", query_string={field: text})
    assert (refusal.status_code, refusal.json["field"]) == (400, field)
    assert words in refusal.json["error"]
    page = client.get("/draw", query_string={field: text})
    fix = re.search('id="error".*?href="([^"]*)"', page.text, re.DOTALL)[1]
    assert client.get(unescape(fix)).status_code == 200


def test_a_fix_keeps_the_other_marks_and_a_bad_click_spoils_none(client):
    fix = link_reading(client.get("/draw?labels=1,1:a;;;x;2,1:b&ring=5"), "Leave it out")
    assert state(fix) == {"labels": "1,1:a;;;2,1:b", "ring": "5"}
    refused = client.get("/draw?labels=1,1:a&tool=write&pick=1,1&text=中")
    assert state(link_reading(refused, "Go back")) == {"labels": "1,1:a", "tool": "write"}


SKEW = ["6,4,2/3,1", "(6,4,2)/(3,1)", "6 4 2 / 3 1", "λ/μ = (6,4,2) / (3,1^1)", "(6,4,2/3,1)"]


@pytest.mark.parametrize("text", [*SKEW, r"[6,4,2]\setminus[3,1]"])
def test_a_skew_shape_is_offered_elsewhere_and_read_here(client, text):
    for path in ("/", "/partition", "/steps/xu"):
        refused = client.get(path, query_string={"p": text, "e": 3})
        offer = link_reading(refused, "Draw the skew shape (6,4,2)/(3,1)")
        assert (refused.status_code, offer) == (400, "/draw?p=6,4,2&e=3&inner=3,1")
    facts = client.get("/draw.json", query_string={"p": text, "inner": "1"}).json
    assert (facts["partition"], facts["inner"]) == ([6, 4, 2], [3, 1])


def test_other_slashes_are_not_skew_shapes(client):
    facts = client.get("/draw.json?p=*** / **").json
    assert (facts["partition"], facts["inner"]) == ([3, 2], [])
    for text in ("6/4/2", "1 2 3 / 4 5", "3,1/6,4,2"):
        refused = client.get("/partition", query_string={"p": text})
        assert "Draw the skew" not in text_of(refused.text)
    assert "(6,4,2) does not fit inside (3,1)" in client.get("/draw.json?p=3,1/6,4,2").json["error"]


def test_the_colours_differ_in_black_and_white(client):
    sheet = read_svg(client.get(f"/draw.svg?{MARKS}&fig=young&style=bw").data)
    greys = sorted(int(line.fill[1:3], 16) for line in sheet.outlines if line.fill)
    assert len(greys) == 5
    assert min(b - a for a, b in combinations(greys, 2)) >= 28


# The usual simulations of each kind of colour blindness, on linear RGB.
SIGHT = {
    "protan": [(0.152, 1.053, -0.205), (0.115, 0.786, 0.099), (-0.004, -0.048, 1.052)],
    "deutan": [(0.367, 0.861, -0.228), (0.280, 0.673, 0.047), (-0.012, 0.043, 0.969)],
    "tritan": [(1.256, -0.077, -0.179), (-0.078, 0.931, 0.148), (0.005, 0.691, 0.304)],
}


@pytest.mark.parametrize(("sight", "dark"), list(product(SIGHT, (0, 1))))
def test_the_colours_differ_for_colour_blind_readers(sight, dark):
    def seen(name):
        light = [(value / 255) ** 2.2 for value in bytes.fromhex(PALETTE[name][dark][1:])]
        mixed = (sum(a * b for a, b in zip(row, light, strict=True)) for row in SIGHT[sight])
        return [255 * min(1, max(0, value)) ** (1 / 2.2) for value in mixed]

    for one, other in combinations(["box", "shade-1", "shade-2", "shade-3", "shade-4"], 2):
        assert dist(seen(one), seen(other)) > 35, (one, other)


@pytest.mark.parametrize(("path", "name"), [("/deck", "add"), ("/export", "link")])
def test_the_tool_is_left_out_of_a_lecture_and_of_files(client, path, name):
    text = client.get(path, query_string={name: "/draw?ring=5&tool=arrow"}).text
    assert "ring%3D5" in text
    assert not re.search("tool(=|%3D)", text)
