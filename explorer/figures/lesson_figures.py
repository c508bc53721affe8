"""Pictures that each show one idea, for lessons and problem sheets. Their users give the titles."""

from explorer.core import BetaSet, Partition, RimHook, divisible_hooks, remove_rim_hook
from explorer.core.integer_partitions.hooks import hook_lengths
from explorer.figures.abacus import Abacus, positions_of
from explorer.figures.look import Look
from explorer.figures.scene import Circle, Scene, Shape
from explorer.figures.young import Diagram
from explorer.notation.writing.prose import counted, listed, shown

_EMPTY = Partition()


def _scene(diagram: Diagram, shapes: list[Shape], partition: Partition, marks: str = "") -> Scene:
    return diagram.scene(shapes, "", f"The diagram of {shown(partition)}{marks}.")


def shaded(partition: Partition, look: Look, part: Partition = _EMPTY) -> Scene:
    """A diagram, with the boxes of a partition inside it shaded."""
    diagram = Diagram(partition, look)
    shapes = diagram.draw(partition, diagram.between(part, _EMPTY, "active-tint"))
    return _scene(diagram, shapes, partition, f", with {shown(part)} shaded" if part else "")


def with_row_lengths(partition: Partition, look: Look) -> Scene:
    diagram = Diagram(partition, look, row_lengths=True)
    return _scene(diagram, [*diagram.draw(partition), *diagram.row_lengths(partition)], partition)


def inside(partition: Partition, whole: Partition, look: Look, title: str = "") -> Scene:
    """What is left of `whole`, within its outline."""
    diagram = Diagram(whole, look)
    shapes = [diagram.trace(whole), *diagram.draw(partition, if_empty="")]
    return diagram.scene(shapes, title, f"{shown(partition)}, inside {shown(whole)}.")


def _dot(diagram: Diagram, hook: RimHook) -> Circle:
    return Circle(diagram.centre((hook.row, hook.column)), max(2, round(diagram.cell / 6)), "bead")


def arm_and_leg(partition: Partition, hook: RimHook, look: Look) -> Scene:
    """A box with a dot. The boxes of its arm and of its leg are shaded, and counted off."""
    diagram = Diagram(partition, look)
    arm = {(hook.row, hook.column + k): k for k in range(1, hook.arm + 1)}
    leg = {(hook.row + k, hook.column): k for k in range(1, hook.leg + 1)}
    tints = diagram.boxes(arm, "active-tint"), diagram.boxes(leg, "result-tint")
    shapes = [*diagram.draw(partition, *tints), *diagram.numbered((arm | leg).items())]
    marks = f", with a dot in row {hook.row} and column {hook.column}"
    return _scene(diagram, [*shapes, _dot(diagram, hook)], partition, marks)


def with_rim_hook(partition: Partition, hook: RimHook, look: Look) -> Scene:
    diagram = Diagram(partition, look)
    strip = diagram.between(partition, remove_rim_hook(partition, hook), "hook-tint")
    marks = f", with a rim hook of {counted(hook.size, 'box', 'boxes')} shaded"
    return _scene(diagram, [*diagram.draw(partition, strip), _dot(diagram, hook)], partition, marks)


def with_hook_lengths(partition: Partition, look: Look, e: int | None = None) -> Scene:
    """Each box with its hook length, and shaded if that is a multiple of e."""
    diagram, lengths = Diagram(partition, look), hook_lengths(partition)
    tint = diagram.boxes((box for box, n in lengths.items() if e and n % e == 0), "hook-tint")
    shapes = [*diagram.draw(partition, tint), *diagram.numbered(lengths.items())]
    marks = f", whose hook lengths, row after row, are {listed(list(lengths.values()), 20)}"
    return _scene(diagram, shapes, partition, marks if partition else "")


def with_divisible_arms(partition: Partition, e: int, look: Look) -> Scene:
    """The boxes whose hook length is a multiple of e, shaded and with their arms."""
    diagram = Diagram(partition, look)
    arms = {(hook.row, hook.column): hook.arm for hook in divisible_hooks(partition, e)}
    tint = diagram.boxes(arms, "hook-tint")
    shapes = [*diagram.draw(partition, tint), *diagram.numbered(arms.items())]
    marks = f", whose shaded boxes have the arms {listed(list(arms.values()), 20)}"
    return _scene(diagram, shapes, partition, marks if arms else "")


def empty_abacus(beta: BetaSet, e: int, look: Look) -> Scene:
    """Runners with room for these beads, and none on them."""
    abacus = Abacus(e, positions_of([beta]), look, focus=[beta.last_bead, beta.first_gap])
    return abacus.scene(abacus.frame([]), "", f"An abacus of {e} runners, with no beads.")
