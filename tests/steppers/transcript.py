"""All that a stepper says, as text. `python -m tests.steppers.transcript` writes the files anew.

A transcript is evidence only once it has been read against the mathematics, so read the diff.
"""

from pathlib import Path
from urllib.parse import parse_qsl

from explorer.notation.writing.prose import plain_text
from explorer.steppers import STEPPERS
from explorer.web import Limits
from explorer.web.inputs.query import Query

FOLDER = Path(__file__).with_name("transcripts")
_TURNED = "diagram=french&runners=horizontal&shift=2"

# For each stepper, an ordinary input and then awkward ones.
INPUTS = {
    "abacus-mullineux": [
        "p=6,4,2&e=5",
        "p=6,4,2&e=5&d=3&combined=show",
        f"p=4,2,1&e=3&d=2&combined=show&{_TURNED}",
        "p=",
    ],
    "xu": ["p=6,4,2&e=5", f"p=4,1&e=2&{_TURNED}", "p="],
    "mullineux-symbol": ["p=6,4,2&e=5", "p=4,1&e=2&diagram=russian", "p="],
    "good-nodes": ["p=4,2&e=3", "p=4,2,1&e=2&diagram=french", "p=2,1&e=3&diagram=russian", "p="],
    "brundan-kujawa": ["p=6,2,1&e=3", "p=5,3,1&e=2", "p="],
    "fayers": ["p=6,2,1&e=3", "p=4,2,1&e=3&diagram=french", "p=2,1&e=2", "p="],
    "jacon": ["p=6,2,1&e=3", "p=3,1&e=2", "p=2,1&e=8", "p="],
    "beta-set": ["p=6,4,2&e=5", "p=&e=2&runners=horizontal&shift=-1"],
    "core": ["p=6,4,2&e=5", f"p=3,1,1,1&e=2&{_TURNED}", "p=2,1&e=2"],
    "quotient": ["p=6,4,2&e=5", "p=7,7,5,3,3,3,1&e=3", f"p=6,3,3,1&e=3&{_TURNED}", "p=&e=2"],
    "greedy": ["p=6,4,2&e=5&d=3", "p=1,1&e=2&d=2&shift=1", "core=&R=1,0&e=2&d=2"],
    "a1": [
        "p=6,6,5,4,3,3,2,2&e=5&d=3&b=-3&a=1&shift=3",
        "p=6,6,5,4,3,3,2,2&e=5&d=3&b=-3&a=1&shift=3&moves=paired",
        f"p=3&e=2&d=3&b=2&a=1&{_TURNED}",
        "p=3&e=2&d=3&b=2&a=1&moves=paired",
        "p=5,3,3,1&e=5&d=3&shift=2",
    ],
    "a2": [
        "p=13,13,12,12,7,5&e=5&d=3&b=9&a=1&shift=1",
        "p=13,13,12,12,7,5&e=5&d=3&b=9&a=1&shift=1&moves=paired&runners=horizontal",
        "p=1,1&e=2&d=2",
    ],
    "to-max": ["p=5,3,3,1&e=5&d=3", "p=4&e=2&d=2&shift=1"],
    "to-min": ["p=6,4,2&e=5&d=3", "p=4&e=4&d=2"],
    "llt": ["p=5&e=2", "p=4,3,1&e=3&diagram=french", "p=6,3,1&e=2", "p=2,1&e=2", "p="],
    "schaper": [
        "p=4,3,2&e=3&algebra=symmetric",
        f"p=3,2&e=2&{_TURNED}",
        "p=3,2&e=2&algebra=symmetric",
        "p=2,2&e=2&diagram=russian",
        "p=4&e=2",
        "p=2,1&e=2",
        "p=",
    ],
    "murnaghan-nakayama": [
        "p=6,4,2",
        f"p=3,2,1&class=3,2,1&{_TURNED}",
        "p=4,3,1&class=2,1^6",
        "p=3,1,1&class=2,2,1&diagram=russian",
        "p=4,2&class=3,3",
        "p=4,2&class=1^6",
        "p=",
    ],
    "rim-pieces": ["p=9,6,2,1,1&e=4", f"p=2,2,2&e=2&{_TURNED}", "p="],
    "wall": ["p=9,7,5,2&e=5&d=3", f"p=6,6,1&e=3&d=2&{_TURNED}", "p="],
}


def run_of(name, inputs):
    query = Query(dict(parse_qsl(inputs, keep_blank_values=True)), Limits())
    query.read_conventions()
    return STEPPERS[name](query), query.look


def _lines(name, inputs):
    run, look = run_of(name, inputs)
    yield f"== /steps/{name}?{inputs}"
    yield from (f"line {k}: {look.worded(line)}" for k, line in enumerate(run.lines, 1))
    yield "legend: " + "; ".join(key.meaning for key in run.legend())
    for step in range(len(run)):
        frame = run.frame(step)
        yield f"\nstep {step}: {run.caption(step)}"
        if run.brief(step) != run.caption(step):
            yield f"  brief: {run.brief(step)}"
        if frame.note:
            yield f"  note: {frame.note}"
        titles = " | ".join(scene.title for scene in frame.figures.values())
        yield f"  lines {[k + 1 for k in frame.lit]}, figures: {titles}"
    yield f"\nanswer: {run.answer()}".rstrip() + "\n"


def transcript(name):
    return "\n".join(plain_text(line) for inputs in INPUTS[name] for line in _lines(name, inputs))


if __name__ == "__main__":
    for name in STEPPERS:
        (FOLDER / f"{name}.txt").write_text(transcript(name), "utf-8", newline="\n")
