"""/draw: a diagram and an abacus for the reader to mark. The address holds the marks.

A click adds `pick` (a box, a position or an arrow's ends), and writing adds `text` too. The answer
is a redirect to the changed marks, so no script needs to know how they are written.
"""

from collections.abc import Mapping
from functools import partial

from explorer.core import Box, Partition
from explorer.figures.drawing import Drawing, in_words
from explorer.figures.scene import Group, Scene, Shape
from explorer.figures.styles import SHADES
from explorer.notation.errors import Fix, InputError
from explorer.notation.marks import (
    LISTS,
    Mark,
    of_kind,
    parameters,
    read_marks,
    toggled,
    with_box_toggled,
)
from explorer.notation.options import Option
from explorer.notation.writing.addresses import address, query_string
from explorer.notation.writing.prose import counted, number, plain_text, verbatim
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page, Redirect

MOST_MARKS = 400
"""Of each kind."""
LONGEST_LABEL = 30

_COLOURS = {f"shade-{n}": f"Shade {name}" for n, name in SHADES.items()}
_FOR_BOXES = {**_COLOURS, "write": "Write", "inner": "Take out"}
_FOR_BEADS = {"ring": "Ring", "arrow": "Arrow"}
TOOL = Option("tool", "", _FOR_BOXES | _FOR_BEADS)
_HINTS = {
    **dict.fromkeys(_COLOURS, "Click a box to shade it, and again to clear it."),
    "write": "Click a box and type. Enter goes on to the next box.",
    "inner": "Click the corners of an inner shape $μ$ to take it out. Click a box to put it back.",
    "ring": "Click a bead or a space to ring it, and again to clear it.",
    "arrow": "Click where an arrow starts, then where it ends. Do the same again to remove it.",
}
_MISFITS_LISTED = 8
_LONGEST_IN_LINKS = 1_500  # characters of marks; every link in a picture repeats them all

_read_list = partial(read_marks, most=MOST_MARKS, longest=LONGEST_LABEL)


def _read_outer(query: Query) -> Partition:
    """λ. A skew shape in its field, for which other pages link here, gives `inner` as well."""
    try:
        return query.partition()
    except InputError as error:
        skew = next((fix.changes for fix in error.fixes if fix.path == DrawPage.rule), None)
        if skew is None:
            raise
    query.arguments = {**query.arguments, "p": skew["p"] or "", "inner": skew["inner"] or ""}
    return query.partition()


def _read_marks(query: Query) -> list[Mark]:
    try:
        inner = query.partition(field="inner")
    except InputError as error:
        fix = Fix("Take nothing out", {"inner": None})
        raise InputError(error.message, "inner", *error.fixes, fix) from error
    del query.canonical["inner"]
    marks = [Mark("inner", tuple(inner))] if inner else []
    marks += [mark for kind in LISTS for mark in _read_list(kind, query.raw(kind))]
    query.canonical.update({kind: text for kind, text in parameters(marks).items() if text})
    return marks


class DrawPage(Page):
    rule = "/draw"
    template = "pages/draw.html"

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Draw", ("p", "inner", "e", "marks"), carried=("focus",))

    def __init__(self, query: Query, **route: str) -> None:
        self.query, self.partition = query, _read_outer(query)
        self.marks, self.tool = _read_marks(query), query.choice(TOOL)
        if query.focus == ("young" if self.tool in _FOR_BEADS else "abacus"):
            self.tool = "ring" if query.focus == "abacus" else TOOL.default  # its figure is away
        self.drawing = Drawing(self.partition, query.e, query.look, self.marks, query.limits.shift)
        # Whichever tool is chosen, a click on the other figure does the simplest thing.
        self.box_tool = self.tool if self.tool in _FOR_BOXES else TOOL.default
        self.values = {(mark.kind, mark.place): mark.value for mark in self.marks}
        self.linked = len(query_string(parameters(self.marks))) <= _LONGEST_IN_LINKS
        if pick := query.raw("pick"):
            try:
                changed = parameters(self._after(pick))
                for kind in LISTS:  # or the next address would be refused
                    _read_list(kind, changed[kind] or "")
            except InputError as error:
                fix = Fix("Go back to the drawing", {"pick": None, "text": None})
                raise InputError(error.message, "pick", fix) from error
            raise Redirect(**changed)

    def _after(self, pick: str) -> list[Mark]:
        """The marks once the tool has been used on a box, a position or two positions."""
        kind = "shade" if "," in pick else "arrows" if ":" in pick else "ring"
        picked = _read_list(kind, pick)
        if len(picked) != 1:
            raise InputError("Pick one box, one position or one arrow.", "pick")
        if kind != "shade":
            return toggled(self.marks, picked[0])
        box = picked[0].box
        if box[1] > self.partition.part(box[0]):
            raise InputError(f"λ has no box {box}.", "pick")
        if self.box_tool == "write":
            others = [mark for mark in self.marks if (mark.kind, mark.place) != ("labels", box)]
            text = self.query.raw("text").strip()
            return [*others, Mark("labels", box, text)] if text else others
        if self.box_tool == "inner":
            inner = with_box_toggled(self.drawing.inner, box)
            return [Mark("inner", tuple(inner)), *of_kind(self.marks, *LISTS)]
        return toggled(self.marks, Mark("shade", box, self.box_tool.removeprefix("shade-")))

    def title(self) -> str:
        return f"A drawing of {self.drawing.name}, $e = {self.query.e}$"

    def facts(self) -> Mapping[str, object]:
        shade, labels, ring, arrows = (of_kind(self.marks, kind) for kind in LISTS)
        return {
            "partition": self.partition,
            "e": self.query.e,
            "inner": self.query.readings["inner"].partition,
            "shade": [{"box": mark.box, "colour": int(mark.value)} for mark in shade],
            "labels": [{"box": mark.box, "text": mark.value} for mark in labels],
            "ring": [mark.place[0] for mark in ring],
            "arrows": [mark.place for mark in arrows],
            "not_shown": [
                {"field": mark.kind, "mark": mark.written(), "reason": plain_text(reason)}
                for mark, reason in self.drawing.misfits.items()
            ],
        }

    def figures(self) -> Mapping[str, Scene]:
        drawing = self.drawing
        if self.query.view in ("present", "embed"):
            return {"young": drawing.young_scene(), "abacus": drawing.abacus_scene()}
        return {
            "young": drawing.young_scene(self._box_control),
            "abacus": drawing.abacus_scene(self._position_control),
        }

    def _control(self, area: Shape, pick: str, name: str, one_click: bool, text: str = "") -> Group:
        """A link if one click makes the mark, so that it works without scripts; else a button."""
        link = address(pick=pick) if one_click and self.linked else ""
        data = {"touch": "mark", "pick": pick, "text": text}
        key = f"at-{pick.replace(',', '-')}"
        return Group([area], key=key, link=link, name=name, data=data, is_button=not link)

    def _box_control(self, box: Box, area: Shape) -> Group | None:
        tool, is_out = self.box_tool, box[1] <= self.drawing.inner.part(box[0])
        if is_out and tool != "inner":
            return None
        text = self.values.get(("labels", box), "")
        if tool == "write":
            name = f"Write in the box {box}" + (f", which has “{verbatim(text)}”" if text else "")
        elif tool == "inner":
            name = f"{'Put back' if is_out else 'Take out'} the box {box}"
        elif tool == f"shade-{self.values.get(('shade', box))}":
            name = f"Clear the box {box}"
        else:
            name = f"Shade the box {box}"
        return self._control(area, f"{box[0]},{box[1]}", name, tool != "write", text)

    def _position_control(self, position: int, area: Shape) -> Group:
        verb = "Clear the ring on" if ("ring", (position,)) in self.values else "Ring"
        if self.tool == "arrow":
            verb = "Arrow from or to"
        name = f"{verb} the {'bead' if position in self.drawing.beta else 'space'}"
        return self._control(
            area, str(position), f"{name} at {number(position)}", self.tool != "arrow"
        )

    def caption(self) -> str:
        """Only a skew shape has one: otherwise the lecturer says what the marks mean."""
        inner = self.drawing.inner
        if not inner or self.query.focus == "young":
            return ""
        boxes = counted(self.partition.size - inner.size, "box", "boxes")
        return f"The skew shape has {boxes}. The abacus shows the outer shape $λ$."

    def _hint(self) -> str:
        drawing = self.drawing
        if drawing.positions_to_pick() if self.tool in _FOR_BEADS else drawing.boxes_to_pick():
            return _HINTS[self.tool]
        if self.tool in _FOR_BOXES and not self.partition:
            return "The empty partition has no boxes to mark."
        return "This figure is too large to click on. Open “Marks as text”, and type them there."

    def contents(self) -> Mapping[str, object]:
        misfits = self.drawing.misfits
        listed = [
            (f"{in_words(mark)}, since {reason}", parameters(toggled(self.marks, mark)))
            for mark, reason in list(misfits.items())[:_MISFITS_LISTED]
        ]
        return {
            "tools": [("young", "Boxes", _FOR_BOXES), ("abacus", "Beads", _FOR_BEADS)],
            "default_tool": TOOL.default,
            "hint": self._hint(),
            "longest_label": LONGEST_LABEL,
            "cleared": parameters([]),
            "misfits": listed,
            "more_misfits": len(misfits) - len(listed),
            "without_misfits": parameters(self.drawing.drawn),
        }


PAGE = DrawPage
