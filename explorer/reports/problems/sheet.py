"""A problem sheet, and its LaTeX."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase
from typing import NamedTuple

from explorer.core import Partition
from explorer.figures.look import Look
from explorer.figures.scene import Scene, without_controls
from explorer.figures.styles import IN_COLOUR
from explorer.figures.writers.tikz import picture
from explorer.notation.writing.prose import plus
from explorer.notation.writing.tex import to_tex
from explorer.notation.writing.user_text import text_to_tex
from explorer.reports.problems.tasks import Problem, in_full

_LINE = 1100  # the scene units that fit across the page
_ANSWER_SCALE = 0.7
_PREAMBLE = r"""\documentclass[11pt]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb}
\usepackage{tikz}
\usepackage[hidelinks]{hyperref}
\setlength{\parindent}{0pt}
\newlength{\room}
\setlength{\room}{35mm}% the room to work under a question that has no figure to fill in
\begin{document}
\raggedright
"""


class SheetPart(NamedTuple):
    """One task within a numbered question. Its words are prose markup."""

    letter: str
    words: str
    figure: Scene | None
    worked: str = ""


class SheetEntry(NamedTuple):
    opening: str
    parts: Sequence[SheetPart]


@dataclass(frozen=True)
class Sheet:
    """Every task, on every partition. The title is a user's text."""

    title: str
    kinds: Sequence[type[Problem]]
    partitions: Sequence[Partition]
    e: int
    d: int
    look: Look

    @cached_property
    def problems(self) -> Mapping[Partition, Sequence[Problem]]:
        return {
            partition: [kind(partition, self.e, self.d, self.look) for kind in self.kinds]
            for partition in self.partitions
        }

    def convention(self) -> str:
        """Books number an abacus in different ways, so a sheet says which it means."""
        if not any(kind.uses_abacus for kind in self.kinds):
            return ""
        shift = plus(self.look.shift)
        return (
            f"On the abacus, row $i$ of $λ$ has its bead at position $λ_i - i{shift}$, and "
            f"runner $y$ holds the positions that are $y$ modulo {self.e}."
        )

    def _lettered(self, partition: Partition) -> Iterator[tuple[str, Problem]]:
        letters = [f"({letter})" for letter in ascii_lowercase] if self.kinds[1:] else [""]
        return zip(letters, self.problems[partition], strict=False)

    def questions(self) -> list[SheetEntry]:
        return [
            SheetEntry(
                f"Let $λ$ = {in_full(partition, self.look)}.",
                [
                    SheetPart(k, each.question(), each.blank())
                    for k, each in self._lettered(partition)
                ],
            )
            for partition in self.partitions
        ]

    def answers(self, link: Callable[[str], str]) -> list[SheetEntry]:
        """`link` makes a whole link of a worked run's address."""
        return [
            SheetEntry(
                f"$λ$ = {in_full(partition, self.look)}",
                [
                    SheetPart(
                        k, each.solution(), without_controls(each.picture()), link(each.worked())
                    )
                    for k, each in self._lettered(partition)
                ],
            )
            for partition in self.partitions
        ]

    def latex(self, answers: Sequence[SheetEntry]) -> str:
        """A whole document, with these answers, if any, on a new page."""
        title = text_to_tex(self.title)
        body = [rf"\section*{{{title}}}", to_tex(self.convention())]
        body += self._in_latex(self.questions())
        if answers:
            body += [r"\newpage", rf"\section*{{{title} (answers)}}", *self._in_latex(answers)]
        return _PREAMBLE + "\n\n".join(body) + "\n\\end{document}\n"

    def _in_latex(self, questions: Sequence[SheetEntry]) -> Iterator[str]:
        """Each part is a box, so that no page break comes between its words and its room."""
        for n, question in enumerate(questions, 1):
            opening = f"\\textbf{{{n}.}} {to_tex(question.opening)}\\par\\smallskip\n"
            for part in question.parts:
                words = f"{opening}{part.letter} {to_tex(part.words)}\\par\\smallskip\n"
                figure = "\\rule{0pt}{\\room}\n"
                if part.figure:
                    scale = min(_ANSWER_SCALE if part.worked else 1, _LINE / part.figure.width)
                    figure = picture(part.figure, IN_COLOUR, self.look.exponents)
                    figure = f"\\scalebox{{{scale:.2f}}}{{%\n{figure.rstrip()}}}\n"
                link = f"\\par{{\\footnotesize\\url{{{part.worked}}}}}\n" if part.worked else ""
                start, end = "\\begin{minipage}{\\linewidth}\\raggedright", "\\end{minipage}"
                yield f"\\bigskip{start}\n{words}{figure}{link}{end}"
                opening = ""
