import io
import re
from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader

from explorer.figures import draw_abacus
from explorer.notation.matrices import read_matrix
from explorer.notation.reading import parse_partition
from explorer.notation.writing import STYLES
from tests.figures.files import typeset
from tests.markup import Document
from tests.pages import ILLUSTRATED, in_format
from tests.snippets import snippets_on

EMPTY = ["/partition?p=", "/family?p=", "/steps/jacon?p=", "/steps/beta-set?p=&step=last"]
MORE = ["/partition?fig=theorems", "/partition?p=9000,1^900&diagram=russian"]


@pytest.mark.parametrize("address", ILLUSTRATED + EMPTY + MORE)
def test_svg_png_and_pdf_show_the_same_picture(client, address):
    svg = ElementTree.fromstring(client.get(in_format(address, "svg")).data)
    width, height = float(svg.get("width")), float(svg.get("height"))
    assert not [
        node for node in svg.iter() if node.tag.endswith("}a") or "var(" in str(node.attrib)
    ]

    image = Image.open(io.BytesIO(client.get(in_format(address, "png")).data))
    assert image.width / image.height == pytest.approx(width / height, rel=0.01)
    assert image.convert("L").getextrema()[0] < 80

    (page,) = PdfReader(io.BytesIO(client.get(in_format(address, "pdf")).data)).pages
    assert page.mediabox.width / page.mediabox.height == pytest.approx(width / height, rel=0.01)
    written = "".join(
        t for node in svg.iter() if node.tag.endswith("}text") for t in node.itertext()
    )
    assert set(written) - {" "} <= set(page.extract_text())


def compile_tex(source, folder):
    assert source.isascii()
    return PdfReader(io.BytesIO(typeset(source.encode(), folder))).pages


def test_the_tikz_of_every_kind_of_figure_compiles(client, tmp_path):
    addresses = ILLUSTRATED + EMPTY + MORE
    pictures = "".join(client.get(in_format(address, "tikz")).text for address in addresses)
    assert not re.search(r"\(-?\d+\.\d+,|,-?\d+\.\d+\)", pictures)
    preamble = r"\documentclass[tikz]{standalone}\usepackage{amssymb}\begin{document}"
    assert len(compile_tex(preamble + pictures + r"\end{document}", tmp_path)) == len(addresses)


@pytest.mark.parametrize(
    ("address", "pages"),
    [
        ("/partition.tex?p=", 1),
        ("/steps/abacus-mullineux.tex?view=all", 6),
        ("/steps/a2.tex?b=5&a=1&view=all&style=bw", 4),
        ("/steps/beta-set.tex?view=all", 7),
    ],
)
def test_documents_compile(client, tmp_path, address, pages):
    assert len(compile_tex(client.get(address).text, tmp_path)) == pages


def test_a_long_run_as_tikz_stays_within_texs_lengths(client, tmp_path):
    pictures = client.get("/steps/good-nodes.tikz?p=16,12,8&view=all").text
    assert pictures.count(r"\begin{tikzpicture}") == 74
    assert max(map(int, re.findall(r"[(,](\d+)[,)]", pictures))) < 16_384
    last_steps = "\n\n".join(pictures.split("\n\n")[-2:])
    preamble = r"\documentclass[tikz]{standalone}\usepackage{amssymb}\begin{document}"
    assert (
        "Step 73."
        in compile_tex(preamble + last_steps + r"\end{document}", tmp_path)[1].extract_text()
    )


def test_a_run_has_a_page_for_each_step(client):
    pages = PdfReader(io.BytesIO(client.get("/steps/abacus-mullineux.pdf?view=all").data)).pages
    assert ["Step " + str(k) in page.extract_text() for k, page in enumerate(pages)] == [True] * 6


def test_black_and_white_has_no_colour(client):
    def is_grey(style):
        colours = re.findall(
            r"#(..)(..)(..)", client.get(f"/steps/xu.svg?step=1&style={style}").text
        )
        return all(red == green == blue for red, green, blue in colours)

    assert is_grey("bw")
    assert not is_grey("colour")


def test_display_options_and_the_file_name(client):
    response = client.get("/partition.svg?p=3^2,1&fig=young&boxes=hooks&entries=hide&hooks=hide")
    assert re.findall(r">(\d)</text>", response.text) == list("5324211")
    assert "filename=partition_3-3-1_e5_d3_young.svg" in response.headers["Content-Disposition"]


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("/partition.svg?fig=x", "young, abacus"),
        ("/steps/xu.pdf?p=900&view=all", "limit for one file"),
    ],
)
def test_refusals(client, address, said):
    response = client.get(address)
    assert response.status_code == 400
    assert said in response.text


@pytest.mark.parametrize("style", STYLES)
def test_what_is_copied_reads_back(client, style):
    texts = snippets_on(client.get(f"/export?link=/partition%3Fp%3D5,3,3,1&tab=copy&as={style}"))
    assert parse_partition(texts["partition"]) == (5, 3, 3, 1)
    assert read_matrix(texts["runner matrix"]) == ((0, 0, 1, 0, 0), (0, 0, 0, 0, 1))


def test_cite_and_preview(client):
    cited = Document(client.get("/export?link=/partition&tab=cite")).text
    assert "http://localhost/partition?p=6,4,2&e=5&d=3" in cited
    assert "2504.03864" in cited
    metas = Document(client.get("/steps/xu?step=2")).all("meta")
    preview = {meta.get("property"): meta.get("content") for meta in metas}
    assert preview["og:title"] == "Xu’s algorithm on (6,4,2), e = 5: step 2 of 9"
    assert client.get(preview["og:image"]).mimetype == "image/png"


def test_a_notebook_gets_a_picture():
    svg = ElementTree.fromstring(draw_abacus([6, 4, 2], 5)._repr_svg_().encode())
    assert len([node for node in svg.iter() if node.tag.endswith("circle")]) == 10
