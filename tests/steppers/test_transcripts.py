"""The steppers say what their committed transcripts say, and so do the pages."""

import re

import pytest

from explorer.notation.writing.prose import plain_text, spans
from explorer.steppers import STEPPERS
from tests.markup import text_of
from tests.steppers.transcript import FOLDER, INPUTS, run_of, transcript


def as_on_a_page(markup):
    return "".join(span.text for span in spans(markup))


@pytest.mark.parametrize("name", STEPPERS)
def test_the_transcript_is_unchanged(name):
    assert len(INPUTS[name]) >= 2
    assert transcript(name) == (FOLDER / f"{name}.txt").read_text("utf-8")


@pytest.mark.parametrize("name", STEPPERS)
def test_each_view_has_the_words_of_its_own_step(client, name):
    inputs = INPUTS[name][1]
    (run, look), address = run_of(name, inputs), f"/steps/{name}?{inputs}"
    captions = [run.caption(step) for step in range(len(run))]
    in_json = client.get(f"/steps/{name}.json?{inputs}").json["steps"]
    assert [step["caption"] for step in in_json] == list(map(plain_text, captions))

    handout = client.get(f"{address}&view=all").text
    printed = re.findall(r"<b>Step (\d+)\.</b></a> (.*?)</p>", handout)
    assert [(int(k), text_of(html)) for k, html in printed] == list(
        enumerate(map(as_on_a_page, captions))
    )

    step = len(run) // 2
    page, screen = (client.get(f"{address}&step={step}&view={v}").text for v in ("page", "present"))
    for html, caption in ((page, captions[step]), (screen, run.brief(step))):
        assert text_of(html, 'id="caption"') == as_on_a_page(caption)
        assert text_of(html, 'class="answer"') == as_on_a_page(run.answer())
    lines = re.findall(r"<li( aria-current=\"step\")?>(.*?)</li>", page.partition('"lines"')[2])
    assert [text_of(html) for _, html in lines] == [
        as_on_a_page(look.worded(line)) for line in run.lines
    ]
    assert [k for k, (lit, _) in enumerate(lines) if lit] == list(run.frame(step).lit)
