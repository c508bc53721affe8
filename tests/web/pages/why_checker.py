"""A reader of Why, who believes nothing but what the page has shown so far.

It takes the HTML, checks each equation against the definitions, and derives each step's bounds
from that step's equations and the earlier bounds. It shares no code with the rules.
"""

import re
from collections import Counter
from functools import cache
from itertools import combinations, permutations

import numpy as np

from explorer.core import decomposition_column
from tests.core.family_definitions import dominates
from tests.core.representations.oracles import rank_mod
from tests.markup import text_of

SHAPE = r"\([\d,^]+\)"


def lines_of(html):
    html = re.sub(r"<sup[^>]*>", "^", re.sub(r"<sub[^>]*>", "_", html))
    return [text_of(each) for each in re.findall(r"<p\b[^>]*>(.*?)</p>", html, re.DOTALL)]


def steps_of(html):
    listed = re.search(r'<ol class="reasons">(.*?)</ol>', html, re.DOTALL)[1]
    return re.findall("<li>(.*?)</li>", listed, re.DOTALL)


def shape(text):
    runs = (run.partition("^") for run in text.strip("()").split(","))
    return tuple(int(part) for part, _, count in runs for _ in range(int(count or 1)))


def terms(text):
    """A sum such as "1 − 2a(3,2)", with the constant under None."""
    found = Counter()
    for piece in text.replace(" − ", " + −").split(" + "):
        sign, times, label = re.fullmatch(
            rf"(−?)(\d*) ?(?:[adG](?:_\d+)?({SHAPE}))?", piece
        ).groups()
        found[label and shape(label)] += int(times or 1) * (-1 if sign else 1)
    return non_zero(found)


def non_zero(vector):
    return {key: value for key, value in vector.items() if value}


def added(*multiples):
    total = Counter()
    for times, vector in multiples:
        for key, value in vector.items():
            total[key] += times * value
    return non_zero(total)


def stated_bounds(text):
    found = re.findall(rf"(?:(\d+) ≤ )?a({SHAPE}) ([=≤]) (\d+)", text)
    return {
        shape(nu): (int(high if relation == "=" else low or 0), int(high))
        for low, nu, relation, high in found
    }


@cache
def hecke_column(label, e):
    return {tuple(row): sum(entry) for row, entry in decomposition_column(label, e).items()}


def in_rows(coefficients, e):
    return added(*((times, hecke_column(nu, e)) for nu, times in coefficients.items()))


def resized(parts, rows, by):
    new = [part + (by if k in rows else 0) for k, part in enumerate([*parts, 0])]
    is_partition = new == sorted(new, reverse=True) and new[-1] >= 0
    return tuple(filter(None, new)) if is_partition else None


def addable_rows(parts, residue, p):
    rows = enumerate([*parts, 0])
    return [k for k, part in rows if (part - k) % p == residue and resized(parts, [k], 1)]


def normal_rows(parts, residue, p):
    normal, unused = [], 0
    for k, part in enumerate(parts):
        if k in addable_rows(parts, residue, p):
            unused += 1
        elif (part - 1 - k) % p == residue and resized(parts, [k], -1) is not None:
            normal += [] if unused else [k]
            unused = max(unused - 1, 0)
    return normal


@cache
def image_of(parts, p):
    """Kleshchev's description: good boxes come off, and go back with their residues negated."""
    if not parts:
        return ()
    i = next(i for i in range(p) if normal_rows(parts, i, p))
    smaller = image_of(resized(parts, normal_rows(parts, i, p)[-1:], -1), p)
    larger = {k: resized(smaller, [k], 1) for k in addable_rows(smaller, -i % p, p)}
    (image,) = [each for k, each in larger.items() if normal_rows(each, -i % p, p)[-1:] == [k]]
    return image


def induced(rows, residue, count, p):
    return added(
        *(
            (entry, {resized(row, chosen, 1): 1})
            for row, entry in rows.items()
            for chosen in combinations(addable_rows(row, residue, p), count)
        )
    )


def beads(parts, count):
    return {part + count - k for k, part in enumerate([*parts, *[0] * (count - len(parts))], 1)}


def hook_leg(larger, smaller, size):
    ours, theirs = beads(larger, sum(larger)), beads(smaller, sum(larger))
    (start,), (end,) = ours - theirs, theirs - ours
    assert start - end == size
    return sum(end < bead < start for bead in ours)


@cache
def schaper_terms(row, e, p):
    """One bead falls by t and another rises by t to beyond it, weighted by the power of p in t."""
    n, total = sum(row), Counter()
    start = beads(row, n)
    for y, x in permutations(start, 2):
        for t in range(e, y + 1, e):
            between = start - {y} | {y - t}
            if y - t not in start and x + t not in start and x + t > y:
                jumped = sum(y - t < b < y for b in start) + sum(x < b < x + t for b in between)
                after = sorted(start - {x, y} | {x + t, y - t}, reverse=True)
                higher = tuple(filter(None, (b - n + k for k, b in enumerate(after, 1))))
                total[higher] -= (-1) ** jumped * sum(t % (e * p**k) == 0 for k in range(n))
    return non_zero(total)


class Reader:
    """`column_of` gives a smaller column's true rows, or None if there is no table of it."""

    def __init__(self, label, e, p, column_of):
        self.label, self.e, self.p, self.column_of = tuple(label), e, p, column_of
        self.known, self.rules = None, Counter()
        self.by_rules = None
        """The bounds before the first step that is computed."""

    def read(self, html):
        """The bounds on each coefficient that may not be 0, after all the steps."""
        for step in steps_of(html):
            main, *folded = step.split('<details class="working">')
            self.lines = lines_of(main)
            self.details = [
                line for each in folded if "equation" in each for line in lines_of(each)
            ]
            self.html, self.text = step, " ".join(self.lines)
            name, mirrored = re.match("[^.,]+", self.text)[0], "Mullineux images are" in self.text
            self.rules[name, mirrored] += 1
            self.names = self._images() if mirrored else None
            derived = getattr(self, "_" + re.sub(r"\W", "_", name.lower()))()
            self._conclude(derived)
        return self.known

    def _conclude(self, derived):
        assert self.lines[-1].startswith("So ")
        said = stated_bounds(self.lines[-1])
        if "Computed" not in self.lines[0]:
            self.by_rules = {nu: at for nu, at in derived.items() if at[1]}
        if self.known is None:
            assert re.search(r"every (other )?a\(ν\) with ν ≠ λ is 0", self.lines[-1])
            assert said | {self.label: (1, 1)} == {nu: at for nu, at in derived.items() if at[1]}
        else:
            assert said == {nu: at for nu, at in derived.items() if at != self.known[nu]} != {}
        self.known = {nu: at for nu, at in derived.items() if at[1]}

    def _images(self):
        pairs = re.findall(rf"m_{self.e}({SHAPE}) = ({SHAPE})", self.text)
        images = {shape(nu): shape(image) for nu, image in pairs}
        assert all(image_of(nu, self.e) == to for nu, to in images.items())
        return images

    def name(self, nu):
        return nu if self.names is None else self.names[nu]

    def line(self, start):
        (found,) = [line for line in self.lines if re.match(start, line)]
        return found

    def _small_weight(self):
        weight = int(re.search(r"has weight (\d+)", self.text)[1])
        ours = beads(self.label, sum(self.label))
        assert weight == sum(gap not in ours for b in ours for gap in range(b % self.e, b, self.e))
        assert weight <= {2: 1, 3: 2}.get(self.p, 4)
        return {self.label: (1, 1)}

    def _induction(self, copies=1):
        residue, smaller = re.search(rf"of residue (\d+).*? leaves ({SHAPE})", self.text).groups()
        residue, smaller, whole = int(residue), shape(smaller), self.name(self.label)
        rows = normal_rows(whole, residue, self.e)
        if "box number" in self.text:
            rows = [rows[copies - 1]]
            assert f"at ({rows[0] + 1}, {whole[rows[0]]})" in self.text
        assert smaller == resized(whole, rows, -1)
        power = f"^({len(rows)})" if len(rows) > 1 else ""
        operator = re.escape(f"f_{residue}{power} ")
        _, relation, start = re.split(" ([=≤]) ", self.line(rf"P{SHAPE} [=≤]"))
        total = terms(self.line(f"{operator}P").split(f" {relation} ")[1])
        start = in_rows(terms(start), self.e)
        if true := self.column_of(smaller):
            excess = added((1, start), (-1, true))
            assert not excess if relation == "=" else all(x > 0 for x in excess.values())
        assert in_rows(total, self.e) == induced(start, residue, len(rows), self.e)
        for line in self.details:
            nu, part = re.fullmatch(f"{operator}G({SHAPE}) = (.*)", line).groups()
            expected = induced(hecke_column(shape(nu), self.e), residue, len(rows), self.e)
            assert in_rows(terms(part), self.e) == expected
        back = {image: nu for nu, image in (self.names or {nu: nu for nu in total}).items()}
        highs = {back[name]: times // copies for name, times in total.items()}
        if self.known is None:
            return {nu: (0, high) for nu, high in highs.items()} | {self.label: (1, 1)}
        return {nu: (low, min(high, highs.get(nu, 0))) for nu, (low, high) in self.known.items()}

    def _branching(self):
        copies = int(re.search(r"box number (\d+)", self.text)[1])
        assert (f"at least {copies} times" in self.text) == (copies > 1)
        return self._induction(copies)

    def _dominance(self):
        pattern = rf"({SHAPE}) has (\d+) boxes in its first (\d*) ?rows?, "
        pattern += rf"and ({SHAPE}) has only (\d+)"
        derived = dict(self.known)
        for theirs, more, k, ours, fewer in re.findall(pattern, self.text):
            theirs, ours, k = shape(theirs), shape(ours), int(k or 1)
            assert ours == self.name(self.label)
            assert sum(theirs[:k]) == int(more) > int(fewer) == sum(ours[:k])
            assert not dominates(ours, theirs)
            (nu,) = [nu for nu in self.names or self.known if self.name(nu) == theirs]
            derived[nu] = 0, 0
        return derived

    def _parity(self):
        parities = {}
        found = re.findall(rf"({SHAPE}): ([\d +]+) = (\d+), (odd|even)", self.text)
        for (nu, legs, total, word), path in zip(found, self.details, strict=True):
            path = [() if each == "∅" else shape(each) for each in path.split(" → ")]
            legs = list(map(int, legs.split(" + ")))
            assert legs == [hook_leg(*path[k : k + 2], self.e) for k in range(len(path) - 1)]
            core = beads(path[-1], len(path[-1]))
            assert all(b < self.e or b - self.e in core for b in core)
            assert (path[0], sum(legs), word) == (
                shape(nu),
                int(total),
                ["even", "odd"][int(total) % 2],
            )
            parities[path[0]] = word
        derived = dict(self.known)
        for nu in (nu for nu, word in parities.items() if word != parities[self.label]):
            even = [x for x in range(derived[nu][0], derived[nu][1] + 1) if x % 2 == 0]
            derived[nu] = even[0], even[-1]
        return derived

    def _true_form(self, value):
        """The form whose coefficient of a(ν) is `value` of ν's Hecke column."""
        return non_zero(
            {None if nu == self.label else nu: value(self.name(nu)) for nu in self.known}
        )

    def _entry(self, row):
        return self._true_form(lambda nu: hecke_column(nu, self.e).get(row, 0))

    def _substituted(self, form):
        settled = {nu: low for nu, (low, high) in self.known.items() if low == high}
        return added(
            *((x, {None: settled[nu]} if nu in settled else {nu: 1}) for nu, x in form.items())
        )

    def _shown_form(self, name):
        forms = [terms(each) for each in self.line(f"{name} = ").split(" = ")[1:]]
        assert forms[-1] == self._substituted(forms[0])
        return forms[0]

    @staticmethod
    def _greatest(form, bounds):
        return sum(
            x if nu is None else max(x * end for end in bounds[nu]) for nu, x in form.items()
        )

    def _solve(self, grounds):
        """Use each inequality shown. A ground has a form that is ≥ 0, and a condition."""
        for line in self.lines:
            if line.startswith("From above"):
                assert stated_bounds(line).items() <= self.known.items()
        bounds = dict(self.known)
        for ground, _, inequality in (line.rstrip(".").partition(": ") for line in self.lines):
            if ground in grounds:
                expected, applies = grounds[ground]
                left, relation, right = re.split(" ([≤≥]) ", inequality)
                sign = 1 if relation == "≥" else -1
                form = added((sign, terms(left)), (-sign, terms(right)))
                assert form == self._substituted(expected)
                assert applies(bounds)
                for nu in form.keys() - {None}:
                    values = range(bounds[nu][0], bounds[nu][1] + 1)
                    fit = [x for x in values if self._greatest(form, bounds | {nu: (x, x)}) >= 0]
                    bounds[nu] = fit[0], fit[-1]
        return bounds

    def _jantzen_schaper(self):
        row = shape(re.search(f"entry in row ({SHAPE})", self.text)[1])
        assert row != self.name(self.label)
        entry, bound = self._shown_form("entry"), self._shown_form("bound")
        total, higher = terms(self.details[0].removeprefix("bound = ")), {}
        for *entries, form in (line.split(" = ") for line in self.details[1:]):
            higher |= {shape(each[1:]): terms(form) for each in entries}
        assert total == schaper_terms(row, self.e, self.p)
        assert higher == {tau: self._entry(tau) for tau in total}
        assert entry == self._entry(row)
        assert bound == added(*((times, higher[tau]) for tau, times in total.items()))
        minus_bound = added((-1, bound))
        return self._solve(
            {
                "The entry is at most the bound": (added((1, bound), (-1, entry)), lambda _: True),
                "The bound is positive, so the entry is too": (
                    added((1, entry), (-1, {None: 1})),
                    lambda bounds: self._greatest(minus_bound, bounds) < 0,
                ),
                "The entry is 0, so the bound is too": (
                    minus_bound,
                    lambda bounds: self._greatest(entry, bounds) == 0,
                ),
            }
        )

    def _prime_powers(self):
        power, wanted = re.search(rf"coefficient of G_(\d+)({SHAPE})", self.text).groups()
        power, wanted = int(power), shape(wanted)
        assert power in [self.e * self.p**k for k in range(1, 5)]

        def coefficient(nu):
            left = hecke_column(nu, self.e)
            while left and (top := max(left)) > wanted:
                left = added((1, left), (-left[top], hecke_column(top, power)))
            return left.get(wanted, 0)

        form = self._shown_form("coefficient")
        assert form == self._true_form(coefficient)
        assert len(self.details) == len(form)
        for nu, expansion in (line.split(" = ") for line in self.details):
            assert in_rows(terms(expansion), power) == hecke_column(shape(nu[1:]), self.e)
        return self._solve({"It cannot be negative": (form, lambda _: True)})

    def _computed_by_the_tilting_method(self):
        row, top = map(shape, re.search(f"row ({SHAPE}) of P({SHAPE})", self.text).groups())
        assert top == self.name(self.label)
        entry = checked_entry(self.html, self.p)
        if true := self.column_of(top):
            assert entry == true.get(row, 0)
        total, *forms = self.line(r"\d+ = ").split(" = ")
        assert int(total) == entry
        # The page names only the labels whose columns reach this row; the reader tries them all.
        if self.names is not None:
            self.names = {nu: image_of(nu, self.e) for nu in self.known}
        assert terms(forms[0]) == self._entry(row)
        form = self._substituted(terms(forms[0]))
        assert terms(forms[-1]) == form
        value = entry - form.pop(None, 0)
        ((nu, times),) = form.items()
        assert times == 1
        assert self.known[nu][0] <= value <= self.known[nu][1]
        return self.known | {nu: (value, value)}


def checked_entry(step, p):
    """The entry of a computed step, once its Gram matrix and its arithmetic are checked."""
    text = " ".join(lines_of(step))
    assert "has not been refereed" in text
    if "has no Weyl module" in text:
        assert "entry = 0" in text
        return 0
    count, rank, higher, entry = map(
        int, re.search(r"entry = (\d+) − (\d+) − (\d+) = (\d+)", text).groups()
    )
    assert entry == count - rank - higher
    assert re.search(
        f"has {count} cop.* mod {p} has rank {rank}[:,].* take {higher or 'no'} more", text
    )
    rows = re.findall("<tr>(.*?)</tr>", step)
    matrix = [list(map(int, re.findall(r">(\d+)</td>", row))) for row in rows]
    if matrix:
        assert matrix == [list(column) for column in zip(*matrix, strict=True)]
        assert (len(matrix), rank_mod(np.array(matrix), p)) == (count, rank)
    else:
        assert f"{count} × {count} is too large to show" in text
    return entry
