"""What `verify` found for each pair of e and d, as text or as JSON."""

import json
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import asdict

from explorer.commands.sweeps.progress import SweepProgress, stopping_place
from explorer.commands.sweeps.slices import Slice
from explorer.core import Status
from explorer.core.experiments.verify import Case, Verification
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted


class Tallies(ABC):
    """The results added up. It counts its own progress, so that the two always agree."""

    def __init__(self, ranges: Sequence[Slice], names: Sequence[str]) -> None:
        self._progress = SweepProgress(ranges)
        self._nothing = Verification(cases=dict.fromkeys(names, 0))
        self._by_pair: dict[tuple[int, int], Verification] = {}

    def add(self, piece: Slice, result: Verification) -> None:
        pair = piece.selection.e, piece.selection.d
        self._by_pair[pair] = self._by_pair.get(pair, self._nothing) + result
        self._progress.advance(piece)

    @property
    def total(self) -> Verification:
        return sum(self._by_pair.values(), self._nothing)

    def _is_complete(self, e: int, d: int) -> bool:
        """For a pair that has been started."""
        left = self._progress.unfinished
        return left is None or (left.selection.e, left.selection.d) != (e, d)

    @abstractmethod
    def finish(self) -> None:
        """Print the end of the output, even if the sweep stopped early."""


def _lines(tally: Verification, is_complete: bool) -> list[str]:
    lines = []
    for name, cases in tally.cases.items():
        line = f"{name}: {counted(cases, 'case')}"
        if computed := sum(each.identifier == name for each in tally.computed):
            line += f" ({computed:,} {Status.COMPUTED.brief})"
        if undecided := tally.undecided.get(name):
            line += f", {undecided:,} undecided (see --exact-work)"
        lines.append(line)
    if tally.compared:
        lines.append(f"extremes by dominance comparison: {counted(tally.compared, 'partition')}")
    if tally.uncompared:
        left = counted(tally.uncompared, "partition")
        lines.append(f"extremes by construction only: {left} (see --compare-all)")
    failures = counted(len(tally.counterexamples), "counterexample")
    so_far = "" if is_complete else " so far"
    return [*lines, f"{counted(tally.examined, 'partition')}, {failures}{so_far}"]


class TextTallies(Tallies):
    """Prints counterexamples as they come, each pair's tally if there are several, and a total."""

    def __init__(self, ranges: Sequence[Slice], names: Sequence[str]) -> None:
        super().__init__(ranges, names)
        self._has_several_pairs = ranges[0].selection != ranges[-1].selection

    def add(self, piece: Slice, result: Verification) -> None:
        for found in result.counterexamples:
            link = address("/partition", p=found.partition, e=found.e, d=found.d)
            case = Case(found.identifier, found.partition, found.e, found.d)
            basis = f" ({Status.COMPUTED.brief})" if case in result.computed else ""
            print(f"COUNTEREXAMPLE to {found.identifier}{basis}: {link}", flush=True)
        super().add(piece, result)
        e, d = piece.selection.e, piece.selection.d
        if self._has_several_pairs and self._is_complete(e, d):
            self._print_pair(e, d)

    def _print_pair(self, e: int, d: int) -> None:
        lines = _lines(self._by_pair[e, d], self._is_complete(e, d))
        print(f"e = {e}, d = {d}", *lines, sep="\n  ")

    def finish(self) -> None:
        left = self._progress.unfinished
        lines = _lines(self.total, is_complete=left is None)
        if self._has_several_pairs:
            for e, d in self._by_pair:
                if not self._is_complete(e, d):
                    self._print_pair(e, d)
            print("total", *lines, sep="\n  ")
        else:
            print(*lines, sep="\n")
        if left is not None:
            print(f"INCOMPLETE: stopped {stopping_place(left)}")


class JsonTallies(Tallies):
    """Prints one object at the end."""

    def _stopped_at(self) -> dict[str, int] | None:
        if self._progress.unfinished is None:
            return None
        selection, size, done, candidates = self._progress.unfinished
        e, d = selection.e, selection.d
        return {"e": e, "d": d, "size": size, "done": done, "candidates": candidates}

    def finish(self) -> None:
        pairs = [
            {"e": e, "d": d, "complete": self._is_complete(e, d), **asdict(tally)}
            for (e, d), tally in self._by_pair.items()
        ]
        ending = {"complete": self._progress.unfinished is None, "stopped_at": self._stopped_at()}
        print(json.dumps({**ending, **asdict(self.total), "pairs": pairs}))
