"""What the steppers draw, read back and set against their captions and against the definitions."""

import re
from collections import Counter
from random import Random

import pytest

from explorer.core import Partition, e_core
from explorer.core.experiments.sampling import random_regular
from explorer.figures.scene import Label
from explorer.notation.writing.prose import plain_text
from explorer.steppers import STEPPERS
from tests.core.definitions import beads_of, diagram, e_rim_boxes
from tests.figures.readback import (
    Drawn,
    DrawnAbacus,
    DrawnDiagram,
    DrawnMatrix,
    read_integer,
    read_name,
    read_quotient,
)
from tests.steppers.transcript import run_of

LOOKS = [
    "",
    "diagram=french&runners=horizontal&shift=2",
    "diagram=russian&shift=-4",
    "runners=horizontal&bead_count=7",
]
_rng = Random(3)
CASES = [(random_regular(_rng.randint(7, 12), e, _rng), e, 3) for e in (2, 3, 3, 4, 5)]
every_look = pytest.mark.parametrize("conventions", LOOKS)


def steps(name, conventions, more=""):
    """Each step of some runs: the run, the look, the step, its plain caption and its figures."""
    for partition, e, d in CASES:
        run, look = run_of(name, f"p={list(partition)}&e={e}&d={d}&{conventions}&{more}")
        for step in range(len(run)):
            yield run, look, step, plain_text(run.caption(step)), run.frame(step).figures


def swap_steps(name, conventions, more=""):
    for partition, e, d in CASES:
        inputs = f"p={list(partition)}&e={e}&d={d}&{conventions}"
        for hook in run_of(name, inputs)[0].choice.eligible[:2]:
            if hook.arm:
                run, look = run_of(name, f"{inputs}&b={hook.bead}&a={hook.size // e}&{more}")
                for step in range(len(run)):
                    yield run, look, step, plain_text(run.caption(step)), run.frame(step).figures


def numbers(pattern, caption):
    return [read_integer(text) for text in re.search(pattern, caption).groups()]


def matrix_of(abacus, d):
    """Definition 2.4, on the beads drawn."""
    counts = Counter(
        (sum(gap < bead for gap in abacus.gaps) % d, bead % abacus.e) for bead in abacus.beads
    )
    return tuple(tuple(counts[x, y] for y in range(abacus.e)) for x in range(1, d))


def heading(arrow):
    (x, y), (tip_x, tip_y) = arrow
    if abs(tip_x - x) > abs(tip_y - y):
        return "left" if tip_x < x else "right"
    return "up" if tip_y < y else "down"


@every_look
@pytest.mark.parametrize("name", ["abacus-mullineux", "xu", "core", "to-max", "rim-pieces", "wall"])
def test_the_diagram_the_abacus_and_the_title_are_one_partition(name, conventions):
    for run, look, step, _, figures in steps(name, conventions):
        young, abacus = figures["young"], DrawnAbacus(figures["abacus"])
        drawn = DrawnDiagram(young, look.diagram).partition
        assert drawn == read_name(plain_text(young.title).rpartition("=")[2])
        assert abacus.vertical == (look.runners == "vertical")
        if not (name in ("abacus-mullineux", "xu") and step == len(run) - 1):
            assert abacus.partition == drawn
            assert abacus.shift == look.shift - {"abacus-mullineux": step, "xu": step // 2}.get(
                name, 0
            )


@every_look
def test_the_leading_beads_of_the_caption_are_those_that_move(conventions):
    for run, look, step, caption, figures in steps("abacus-mullineux", conventions):
        s, t = DrawnAbacus(figures["abacus"]), DrawnAbacus(figures["t"])
        if step == len(run) - 1:
            assert t.partition == DrawnDiagram(figures["result"], look.diagram).partition
            assert t.partition == read_name(re.search("′ = (.*?), whose", caption)[1])
        if step >= len(run) - 2:
            continue
        leading = [max(s.beads)]
        while earlier := [bead for bead in s.beads if bead <= leading[-1] - run.e]:
            leading.append(max(earlier))
        assert s.marked("active-bead") == set(leading)
        assert s.arrows == sorted((b, b - run.e) for b in leading if b - run.e in s.positions)
        square = leading[-1] + (len(leading) - 1) * run.e
        assert s.marked("result-line") == t.marked("result-line") == {square}
        assert numbers(r"= (\S+)\.$", caption) == [square]
        assert numbers(r"leading beads are (\S+),", caption) == leading[:1]


def test_a_long_list_of_leading_beads_reaches_those_that_are_e_apart():
    run, _ = run_of("abacus-mullineux", "p=20,17,14,11,8,5,2&e=2")
    said = "are 19, 15, 11, …, −8, −10, …. From b₇ = −8 on they are exactly 2 apart"
    assert said in plain_text(run.caption(0))


@every_look
def test_xu_marks_the_rim_and_counts_from_where_it_says(conventions):
    for run, look, _, caption, figures in steps("xu", conventions):
        if corner := re.search("from the (.*?),", caption):
            young = DrawnDiagram(figures["young"], look.diagram)
            rim = e_rim_boxes(young.partition, run.e)
            assert young.covered("active-tint") == set(rim)
            assert young.texts() == {box: str(k % run.e + 1) for k, box in enumerate(rim)}
            places = {young.box_at(label.at): label.at for label in young.all(Label, "ink-text")}
            (x, y), (xs, ys) = places[rim[0]], zip(*places.values(), strict=True)
            assert x == max(xs)
            assert y == {"top right": min(ys), "bottom right": max(ys), "far right": y}[corner[1]]


@every_look
def test_the_good_node_is_where_the_caption_says(conventions):
    several = 0
    for run, look, _, caption, figures in steps("good-nodes", conventions):
        said = re.search(r"is ([−+ ]+), with.* The (\w+) uncancelled (.) is in row (\d+)", caption)
        if not said:
            continue
        young, removing = DrawnDiagram(figures["young"], look.diagram), said[3] == "−"
        (box,) = young.covered("active-bead" if removing else "result-bead")
        assert box[0] == int(said[4])
        assert young.texts() == {(i, j): str((j - i) % run.e) for i, j in young.boxes}

        before = Partition(young.partition).with_part(box[0], box[1] - (not removing))
        nodes = [(b, "+") for b in before.addable_boxes()]
        nodes += [(b, "−") for b in before.removable_boxes()]
        nodes = sorted(n for n in nodes if (n[0][1] - n[0][0] - box[1] + box[0]) % run.e == 0)
        labels = sorted(Drawn(figures["signature"]).labels, key=lambda label: label.at)
        drawn = [label.text for label in labels if label.text in ("+", "−")]
        assert said[1].split() == drawn == [sign for _, sign in nodes]

        while "+−" in (word := "".join(sign for _, sign in nodes)):
            del nodes[word.index("+−") : word.index("+−") + 2]
        # Where each box is on the page, with y upwards.
        on_page = {"english": lambda i, j: (j, -i), "french": lambda i, j: (j, i)}.get(
            look.diagram, lambda i, j: (j - i, i + j)
        )
        rivals = [b for b, sign in nodes if sign == said[3]]
        axis, best = {
            "highest": (1, max),
            "lowest": (1, min),
            "rightmost": (0, max),
            "leftmost": (0, min),
        }[said[2]]
        assert best(rivals, key=lambda b: on_page(*b)[axis]) == box
        several += len(rivals) > 1
    assert several


@every_look
def test_a_bead_slides_the_way_that_is_said_and_its_runner_gains_the_box(conventions):
    for run, look, step, caption, figures in steps("core", conventions):
        abacus, quotient = (
            DrawnAbacus(figures["abacus"]),
            read_quotient(figures["quotient"], look.diagram),
        )
        for runner, drawn in quotient.items():
            gaps = [gap for gap in abacus.gaps if gap % run.e == runner]
            moves_left = sum(g < b for b in abacus.beads if b % run.e == runner for g in gaps)
            assert len(drawn.boxes - drawn.covered("result-tint")) == moves_left
        if step == len(run) - 1:
            assert abacus.partition == e_core(run.partition, run.e)
            continue
        assert abacus.arrows == [tuple(numbers(r"at (\S+) has an empty space at (\S+),", caption))]
        (way,) = map(heading, abacus.arrow_ends())
        assert {"up": "just above it", "left": "just to the left of it"}[way] in caption
        assert not step or f"slid {way}" in caption


@every_look
def test_each_runner_is_read_from_the_beads_that_are_drawn(conventions):
    for run, look, step, caption, figures in steps("quotient", conventions):
        if not 1 <= step <= run.e:
            continue
        abacus, runner = DrawnAbacus(figures["abacus"]), step - 1
        beads = sorted((b for b in abacus.beads if b % run.e == runner), reverse=True)
        counts = [sum(g < b and g % run.e == runner for g in abacus.gaps) for b in beads]
        assert [abacus.texts()[b] for b in beads] == list(map(str, counts))
        parts = [count for count in counts if count]
        said = f"we get {', '.join(map(str, parts))}." if parts else "the empty partition"
        assert f"On runner {runner}," in caption
        assert said in caption
        assert DrawnDiagram(figures["young"], look.diagram).partition == tuple(parts)
        if step == run.e:  # by now every runner has its diagram
            drawn = read_quotient(figures["quotient"], look.diagram)
            tinted = {y: len(each.covered("result-tint")) for y, each in drawn.items()}
            assert tinted == dict.fromkeys(drawn, 0) | {runner: sum(parts)}


@every_look
@pytest.mark.parametrize("name", ["a1", "a2"])
def test_a_swap_and_its_matrix_agree_with_the_abacus(name, conventions):
    moves = 0
    for run, _, _, caption, figures in swap_steps(name, conventions):
        abacus = DrawnAbacus(figures["abacus"])
        assert DrawnMatrix(figures["matrix"]).rows == matrix_of(abacus, run.d)
        if "goes to" in caption:
            assert abacus.arrows == [tuple(numbers(r"bead at (\S+) goes to (\S+):", caption))]
            assert f"one more {heading(abacus.arrow_ends()[0])}-move" in caption
            moves += 1
    assert moves


@every_look
@pytest.mark.parametrize("name", ["a1", "a2"])
def test_paired_moves_and_intervals_are_drawn_as_said(name, conventions):
    for run, look, step, caption, figures in swap_steps(name, conventions, "moves=paired"):
        abacus = DrawnAbacus(figures["abacus"])
        assert abacus.partition == DrawnDiagram(figures["young"], look.diagram).partition
        said = re.findall(r"-move from (\S+) to (\S+)", caption)
        assert abacus.arrows == sorted(tuple(map(read_integer, move)) for move in said)
        if step in (0, len(run) - 1):
            labels = Drawn(figures["intervals"]).all(Label, "ink-text")
            bar = (max if step else min)(label.at[1] for label in labels)
            ends = {label.at[0]: label.text.split() for label in labels if label.at[1] == bar}
            for name_, tint in (("I₁", "active-tint"), ("I₃", "ink-tint")):
                own = (max if step else min)(
                    (s for s in labels if s.text == name_), key=lambda s: s.at[1]
                )
                first, last = (read_integer(ends[own.at[0]][k]) for k in (0, -1))
                assert abacus.marked(tint) == set(range(first, last + 1))


@every_look
def test_the_matrix_on_the_way_up_is_that_of_the_abacus(conventions):
    for run, _, _, _, figures in steps("to-max", conventions):
        abacus = DrawnAbacus(figures["abacus"])
        assert DrawnMatrix(figures["matrix"]).rows == matrix_of(abacus, run.d)


@every_look
def test_a_hook_on_offer_is_named_by_its_bead_as_drawn(conventions):
    for _, _, _, caption, figures in steps("a1", conventions):
        named = {read_integer(b) for b in re.findall(r"b = (\S+),", caption)}
        assert named == DrawnAbacus(figures["abacus"]).marked("hook-bead")


@every_look
def test_each_jump_takes_the_piece_that_is_tinted(conventions):
    for run, look, step, caption, figures in steps("rim-pieces", conventions):
        if 0 < step < len(run) - 1:
            young, abacus = (
                DrawnDiagram(figures["young"], look.diagram),
                DrawnAbacus(figures["abacus"]),
            )
            (jump,) = abacus.arrows
            assert list(jump) == numbers(r"is (\S+), and .* is (\S+)\. That", caption)
            beads = sorted(beads_of(run.partition, look.shift) ^ set(jump), reverse=True)
            rest = [bead + row - look.shift for row, bead in enumerate(beads, 1)]
            assert young.covered("active-tint") == young.boxes - diagram(rest)
            assert {young.texts()[box] for box in young.covered("active-tint")} == {str(step)}


@every_look
def test_the_wall_and_the_beads_in_its_way(conventions):
    verdicts = set()
    for run, _, step, caption, figures in steps("wall", conventions):
        if step == len(run) - 1:
            abacus = DrawnAbacus(figures["abacus"])
            wall = sorted(abacus.marked("result-tint"), reverse=True)
            leading = sorted(abacus.marked("active-bead"), reverse=True)
            assert abacus.marked("result-line") == {wall[0]}
            assert wall[-1] == leading[-1]
            pairs = list(zip(wall, leading, strict=False))
            table = DrawnMatrix(figures["distances"]).rows
            assert list(zip(*table, strict=True)) == [
                (b, w, b - w) for w, b in pairs[: len(table[0])]
            ]
            between = {place for low, high in pairs for place in range(low + 1, high)}
            assert abacus.marked("good-tint") == between
            clear = not between & set(abacus.beads) and all(b - w <= run.e for w, b in pairs)
            assert abacus.marked("bad-bead") == between & set(abacus.beads) - set(leading)
            assert ("fails" not in caption) == clear
            verdicts.add(clear)
    assert verdicts == {True, False}


@every_look
def test_fayers_ladders_step_as_the_caption_says(conventions):
    for _, look, _, caption, figures in steps("fayers", conventions):
        if said := re.search(r"step (\d+) rows? (\w+) and (\d+) column", caption):
            before, after = (
                DrawnDiagram(figures[name], look.diagram) for name in ("young", "after")
            )
            up, right = int(said[1]), int(said[3])
            ladders = [
                Counter((i * right + j * up, j % right) for i, j in d.boxes)
                for d in (before, after)
            ]
            assert ladders[0] == ladders[1]
            assert before.covered("active-tint") == before.boxes - after.boxes
            assert after.covered("result-tint") == after.boxes - before.boxes
            for line in (shape for shape in before.shapes if shape.style == "muted-line"):
                (_, y), (_, far_y) = sorted(line.lines[0])
                assert said[2] == (
                    "back" if look.diagram == "russian" else "higher" if far_y < y else "lower"
                )


@every_look
def test_a_pass_of_reflections_is_tabled_as_it_is_made(conventions):
    for run, look, step, _, figures in steps("brundan-kujawa", conventions):
        if 1 < step < len(run) - 1:
            young, table = (
                DrawnDiagram(figures["young"], look.diagram),
                DrawnMatrix(figures["pass"]),
            )
            lost = range(run.partition[0], len(young.partition), -1)
            visits, taken = [(row, 0, 0, 0, 0) for row in lost], set()
            for row, x in reversed(list(enumerate(young.partition, 1))):
                y = len(taken)
                taken |= {(row, x)} if (x + y) % run.e else set()
                visits.append((row, x, y, x + y, x - ((row, x) in taken)))
            assert list(zip(*table.rows, strict=True)) == visits
            assert young.covered("active-tint") == taken
            assert DrawnDiagram(figures["result"], look.diagram).partition[-1] == len(taken)


def test_jacons_matchings_join_the_beads_that_are_named():
    for _, _, _, caption, figures in steps("jacon", ""):
        if said := re.findall(r"(\d+) takes (\d+)", caption):
            drawn = Drawn(figures["matching"])
            names = {label.at: label.text for label in drawn.labels}
            lines = (shape.lines[0] for shape in drawn.shapes if shape.style == "active-line")
            assert set(said) <= {(names[top], names[bottom]) for top, bottom in lines}


@pytest.mark.parametrize("name", STEPPERS)
def test_no_upright_word_is_left_beside_horizontal_runners(name):
    run, look = run_of(
        name, "runners=horizontal" + {"a1": "&b=5&a=1", "a2": "&b=5&a=1"}.get(name, "")
    )
    texts = [*map(look.worded, run.lines), *(key.meaning for key in run.legend())]
    texts += map(run.caption, range(len(run)))
    upright = r"«|\b(above|below|under|(?<!Counting )down|up(?! to))\b"
    assert [text for text in texts if re.search(upright, text)] == []


@every_look
@pytest.mark.parametrize("name", ["abacus-mullineux", "core", "to-max", "rim-pieces", "wall", "a1"])
def test_a_number_on_an_abacus_is_the_position_that_it_stands_on(name, conventions):
    seen = 0
    for *_, figures in (swap_steps if name == "a1" else steps)(name, conventions):
        for abacus in (DrawnAbacus(figures[key]) for key in ("abacus", "t") if key in figures):
            for position, text in abacus.texts().items():
                assert read_integer(text) == position
                seen += 1
    assert seen


@every_look
def test_rows_are_numbered_in_order_and_end_in_their_lengths(conventions):
    for _, look, step, _, figures in steps("xu", conventions):
        if step > 1:
            result = DrawnDiagram(figures["result"], look.diagram)
            rows = list(enumerate(result.partition, 1))
            assert result.texts("muted-text") == {(i, 0): str(i) for i, _ in rows}
            assert result.texts("result-text") == {(i, n + 1): str(n) for i, n in rows}


def test_jacons_matching_leads_from_the_old_pair_to_the_one_beside_it():
    seen = 0
    for run, _, step, caption, figures in steps("jacon", ""):
        if "takes" not in caption:
            continue
        labels = Drawn(figures["matching"]).labels
        beads = {
            name.text: [int(s.text) for s in labels if s.at[1] == name.at[1] and s is not name]
            for name in labels
            if name.anchor == "end"
        }
        # Beads before the picture starts are the same in the old set and the new.
        for key, letter in (("alpha", "α"), ("beta", "β")):
            old, new = (
                DrawnDiagram(f[key]).partition for f in (run.frame(step - 1).figures, figures)
            )
            assert sum(new) - sum(old) == sum(beads[f"new {letter}"]) - sum(beads[f"old {letter}"])
            assert figures[key].title.startswith("new")
        seen += 1
    assert seen
