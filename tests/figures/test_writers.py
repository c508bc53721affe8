"""Every format puts the same text and shapes in the same places. TeX is judged once typeset."""

from io import BytesIO
from math import dist

import pytest
from PIL import Image, ImageChops, ImageColor
from pypdf import PdfReader

from explorer.figures.scene import Circle, Curve, Group, Label, Path, Scene, rectangle
from explorer.figures.styles import IN_COLOUR
from explorer.figures.writers import png
from explorer.figures.writers.export import MEDIA_TYPES, export, export_run
from explorer.figures.writers.svg import inline_svg
from tests.figures.files import read_pdf, read_svg, typeset

SIZE, MARGIN = 40, 10
ANCHORED = {"start": ("135", 30, "good"), "middle": ("246", 80, "bad"), "end": ("790", 130, "hook")}
# Lopsided, so that no flip or swap of the axes goes unseen.
SPECIMEN = Scene(
    500,
    300,
    [
        rectangle((10, 10), 100, 40, "active-tint"),
        Group([Group([Circle((5, 10), 20, "result-bead", key="k")], (15, 30))], (20, 60)),
        Path([[(10, 140), (70, 140), (100, 170)], [(130, 20), (130, 90)]], "ink-dash"),
        Curve((10, 280), (40, 180), (130, 260), "muted-line"),
        *(
            Label((300, y), text, f"{tone}-text", SIZE, anchor)
            for anchor, (text, y, tone) in ANCHORED.items()
        ),
        Group([Label((0, 0), "$x_a z^c u$", "active-text", SIZE, "start")], (200, 190)),
        Label((200, 260), "**B**⟦4^8⟧", "ink-text", SIZE // 2, "start"),
        Group([rectangle((400, 200), 50, 50, "bad-solid")], link="/", screen_only=True),
    ],
)


def sheets(data, suffix, folder):
    if suffix == "svg":
        return [read_svg(data)]
    return read_pdf(typeset(data, folder) if suffix == "tex" else data)


@pytest.fixture(scope="module", params=["svg", "pdf", "tex"])
def sheet(request, tmp_path_factory):
    """The specimen as a file has it, measured in the scene's own units."""
    suffix = request.param
    (found,) = sheets(export({"": SPECIMEN}, suffix), suffix, tmp_path_factory.mktemp(suffix))
    unit = found.height / (SPECIMEN.height + 2 * MARGIN)

    def place(*values):
        return tuple(value / unit - MARGIN for value in values)

    runs = [
        run._replace(x=place(run.x)[0], baseline=place(run.baseline)[0], size=run.size / unit)
        for run in found.runs
    ]
    outlines = [
        line._replace(
            points=[place(*point) for point in line.points],
            width=line.width / unit,
            dash=[length / unit for length in line.dash],
        )
        for line in found.outlines
    ]
    return found._replace(runs=runs, outlines=outlines)


def run_of(sheet, text):
    (run,) = (run for run in sheet.runs if text in run.text)
    return run


def assert_passes(line, *points):
    assert max(dist(*pair) for pair in zip(line.points, points, strict=True)) < 1


def test_shapes_are_in_their_places(sheet):
    box, circle, bent, upright, curve = sheet.outlines
    assert_passes(box, (10, 10), (110, 10), (110, 50), (10, 50))
    assert_passes(bent, (10, 140), (70, 140), (100, 170))
    assert_passes(upright, (130, 20), (130, 90))
    assert_passes(curve, (10, 280), (55, 225), (130, 260))
    assert {round(dist(point, (40, 100))) for point in circle.points} == {20}
    assert [line.closed for line in (box, bent, upright, curve)] == [True, False, False, False]


def test_shapes_have_their_colours_and_pens(sheet):
    colours = [("active-tint", None), ("result-tint", "result"), *[(None, "ink")] * 2]
    assert [(line.fill, line.stroke) for line in sheet.outlines] == [
        tuple(map(IN_COLOUR.get, pair)) for pair in [*colours, (None, "muted")]
    ]
    stroked = sheet.outlines[1:]
    assert [line.width for line in stroked] == pytest.approx([2.4] * 4, abs=0.1)
    assert [[*map(round, line.dash)] for line in stroked] == [[], [5, 5], [5, 5], []]


def test_all_the_text_is_there_in_order(sheet):
    assert "".join(run.text for run in sheet.runs).replace(" ", "") == "135246790xazcuB(48)"


@pytest.mark.parametrize("anchor", ANCHORED)
def test_text_hangs_on_its_anchor(sheet, anchor):
    text, y, tone = ANCHORED[anchor]
    run = run_of(sheet, text)
    width, share = len(text) * 0.54 * SIZE, {"start": 0, "middle": 0.5, "end": 1}
    assert run.x + width * (share[anchor] - share[run.anchor]) == pytest.approx(300, abs=6)
    assert 0.2 < (run.baseline - y) / SIZE < 0.4
    assert run.size == pytest.approx(SIZE, rel=0.002)
    assert run.colour == IN_COLOUR[tone]


def test_subscripts_are_low_and_superscripts_high_and_both_small(sheet):
    x, low, z, high, u = runs = [run_of(sheet, letter) for letter in "xazcu"]
    assert [z.baseline, u.baseline] == pytest.approx([x.baseline] * 2, abs=0.1)
    assert 0.1 < (low.baseline - x.baseline) / SIZE < 0.3
    assert 0.3 < (x.baseline - high.baseline) / SIZE < 0.5
    assert [run.size / SIZE for run in runs] == pytest.approx([1, 0.7, 1, 0.7, 1], abs=0.02)
    assert run_of(sheet, "8").baseline < run_of(sheet, "(").baseline - 5


def test_letters_are_italic_and_bold_is_bold(sheet):
    def face(text):
        font = run_of(sheet, text).font.lower()
        return "italic" in font or "cmmi" in font, "bold" in font or "cmbx" in font

    assert [*map(face, ("135", "x", "B"))] == [(False, False), (True, False), (False, True)]


def test_runs_of_one_label_follow_each_other_in_pdf():
    (page,) = read_pdf(export({"": SPECIMEN}, "pdf"))
    x, low, z = (run_of(page, letter) for letter in "xaz")
    assert x.x + 0.4 * x.size < low.x < z.x - 0.4 * low.size < x.x + 1.5 * x.size


def lone_label(text):
    return {"": Scene(200, 40, [Label((100, 20), text)])}


def test_symbols_survive_in_pdf():
    data = export(lone_label("$λ′ ≢ -1$ ∅"), "pdf")
    assert "".join(PdfReader(BytesIO(data)).pages[0].extract_text().split()) == "λ′≢−1∅"


def test_tikz_is_the_picture_of_the_tex_document():
    picture = export({"": SPECIMEN}, "tikz")
    assert picture.startswith(b"\\begin{tikzpicture}")
    assert b"\\begin{document}\n" + picture + b"\\end{document}" in export({"": SPECIMEN}, "tex")


@pytest.mark.parametrize("suffix", MEDIA_TYPES)
def test_repeated_parts_can_be_written_out(suffix):
    spelt = export(lone_label("$(4,4,4)$"), suffix)
    assert export(lone_label("⟦4^3⟧"), suffix, exponents=False) == spelt
    assert export(lone_label("⟦4^3⟧"), suffix) != spelt


def test_a_page_has_the_same_picture_as_a_file():
    # On a page the stylesheet paints, and a bead that slides is placed by a transform.
    on_page = read_svg(inline_svg(SPECIMEN, "figure").replace("<svg", '<svg fill="none"'))
    in_file = read_svg(export({"": SPECIMEN}, "svg"))
    assert [line.points for line in on_page.outlines[:-1]] == [
        [(x - MARGIN, y - MARGIN) for x, y in line.points] for line in in_file.outlines
    ]
    assert [(run.text, run.x, run.baseline, run.anchor) for run in on_page.runs] == [
        (run.text, run.x - MARGIN, run.baseline - MARGIN, run.anchor) for run in in_file.runs
    ]


def ink_of(scene):
    """For a colour's name, the bounds of its pixels in the PNG, in the scene's units."""
    image = Image.open(BytesIO(export({"": scene}, "png"))).convert("RGBA")
    zoom = image.width / (scene.width + 2 * MARGIN)
    assert zoom >= 2, "too coarse for a slide"
    assert image.getpixel((0, 0)) == (255, 255, 255, 255)

    def bounds(colour):
        plain = Image.new("RGB", image.size, ImageColor.getrgb(IN_COLOUR[colour]))
        difference = ImageChops.difference(image.convert("RGB"), plain).convert("L")
        found = difference.point(lambda level: level == 0).getbbox()
        return [edge / zoom - MARGIN for edge in found]

    return bounds


def test_png_shapes_and_anchors():
    bounds = ink_of(SPECIMEN)
    assert bounds("active-tint") == pytest.approx([10, 10, 110, 50], abs=1)
    assert bounds("result") == pytest.approx([19, 79, 61, 121], abs=1)
    for anchor, (_, y, tone) in ANCHORED.items():
        left, top, right, bottom = bounds(tone)
        x = {"start": left, "middle": (left + right) / 2, "end": right}[anchor]
        assert x == pytest.approx(300, abs=6)
        assert ((top + bottom) / 2, bottom - top) == pytest.approx((y, 0.75 * SIZE), abs=3)


def test_png_scripts():
    labels = {"good": "$8$", "bad": "$_8$", "hook": "$^8$"}
    shapes = [
        Label((40 + 60 * k, 50), text, f"{tone}-text", SIZE)
        for k, (tone, text) in enumerate(labels.items())
    ]
    plain, low, high = (edges[1::2] for edges in map(ink_of(Scene(200, 100, shapes)), labels))
    assert high[1] + 10 < plain[1] < low[1] - 4
    for top, bottom in low, high:
        assert (bottom - top) / (plain[1] - plain[0]) == pytest.approx(0.7, abs=0.05)


def test_png_has_every_face_and_symbol(monkeypatch):
    # A missing face falls back on the upright one, and missing symbols are all the same box.
    pictures = [export(lone_label(text), "png") for text in ["x", "$x$", "**x**", "∅", "≢"]]
    svg = png.standalone_svg
    monkeypatch.setattr(png, "standalone_svg", lambda *args: svg(*args).replace("∅", "\N{SNOWMAN}"))
    pictures.append(export(lone_label("∅"), "png"))
    assert len(set(pictures)) == len(pictures)


def block_of_colour(title, tone):
    return Scene(100, 200, [rectangle((0, 0), 100, 200, f"{tone}-solid")], title)


def region(sheet, tone):
    (line,) = (line for line in sheet.outlines if line.fill == IN_COLOUR[tone])
    xs, ys = zip(*line.points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def test_figures_stand_side_by_side_under_their_own_titles():
    tones = ("good", "bad", "hook")
    found = read_svg(export({tone: block_of_colour(tone, tone) for tone in tones}, "svg"))
    edge = 0
    for tone in tones:
        (left, top, right, bottom), title = region(found, tone), run_of(found, tone)
        assert edge < left < right < found.width
        assert title.x == (left + right) / 2
        assert 0 < title.baseline < top < bottom < found.height
        edge = right


@pytest.mark.parametrize("suffix", ["svg", "pdf", "tex"])
def test_each_caption_is_under_its_own_step(suffix, tmp_path):
    captions = {"good": "Alpha", "bad": "Beta", "hook": "Gamma"}
    steps = [({"": block_of_colour("Title", tone)}, text) for tone, text in captions.items()]
    pages = sheets(export_run("Run", steps, suffix), suffix, tmp_path)
    assert len(pages) == (1 if suffix == "svg" else len(steps))
    floor = 0
    for step, (tone, text) in enumerate(captions.items()):
        page = pages[step % len(pages)]
        (left, top, right, bottom), caption = region(page, tone), run_of(page, text)
        assert floor < top < bottom < caption.baseline - caption.size / 2 < page.height
        assert (left + right) / 2 == pytest.approx(page.width / 2, rel=0.002)
        assert (bottom - top) / (right - left) == pytest.approx(2, rel=0.01)
        words = "".join(run.text for run in page.runs).replace(" ", "")
        assert (f"RunStep{step}" if suffix == "tex" else f"Step{step}.{text}") in words
        floor = caption.baseline if suffix == "svg" else 0


def test_a_long_caption_is_wrapped_within_the_page():
    caption = " ".join(f"word{n}" for n in range(60))
    (page,) = read_pdf(export_run("", [({"": block_of_colour("", "good")}, caption)], "pdf"))
    assert " ".join(run.text for run in page.runs) == f"Step 0. {caption}"
    assert min(run.x for run in page.runs) > 0
    for line, below in zip(
        page.runs, [*(r.baseline - r.size for r in page.runs[1:]), page.height], strict=True
    ):
        assert line.baseline < below
