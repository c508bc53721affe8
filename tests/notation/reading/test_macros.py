"""An option of a macro is understood or refused, whether it is typed or in a file."""

import pytest

from explorer.core import Partition
from explorer.notation.errors import InputError
from explorer.notation.lists import read_partition_file
from explorer.notation.reading import read_partition

MACROS = [
    r"\Abacus[%s]{4}{3,1}",
    r"\Diagram[%s]{3,1}",
    r"$\lambda = \Diagram [scale=2, %s] {3,1}$",
    r"\aTabset{%s}\Diagram{3,1}",
    r"\ydiagram[%s]{3,1}",
    r"\ytableausetup{%s} \ydiagram{3,1}",
    r"\ytableaushort[%s]{123,4}",
    r"\begin{ytableau}[%s] 1&2&3 \\ 4 \end{ytableau}",
    r"\yng[%s](3,1)",
    r"\young[%s](123,4)",
    r"\tableau[%s]{1&2&3 \\ 4}",
    "Diagram[%s]{3,1}",
]


def both(text):
    """What is read or refused, and the words that go with it. A file must agree."""
    entry = read_partition_file(f"5\n{text}\n".encode()).entries[1]
    try:
        reading = read_partition(text)
    except InputError as error:
        found = None, error.message
    else:
        found = reading.partition, reading.note
    refused = isinstance(entry.result, InputError)
    assert found == ((None, entry.result.message) if refused else (entry.result, entry.note))
    return found


@pytest.mark.parametrize("macro", MACROS)
@pytest.mark.parametrize(
    "option", ["mirror", "tag=a)", "shifted", "cover={5,2}", "ribbons={[red]12c,21}"]
)
def test_an_unknown_option_is_refused_by_name_and_can_be_left_out(macro, option):
    partition, said = both(macro % option)
    assert partition is None
    assert f"The option “{option.partition('=')[0]}” is not understood" in said
    with pytest.raises(InputError) as refusal:
        read_partition(macro % option)
    (fix,) = refusal.value.fixes
    assert read_partition(fix.changes["p"]).partition == Partition([3, 1])


@pytest.mark.parametrize(
    "text",
    [
        r"\Diagram[french, box fill=red, entries=residues, scale={0.5}]{3,1}",
        r"\Diagram[conjugate=false]{3,1}",
        r"\Abacus[runner labels={0,1,2}, bead style={fill=red}, east]{3}{3,1}",
        r"\Abacus[beta numbers=false]{3}{3,1}",
        r"\ydiagram[*(blue!20) \bullet]{3,1}",
        r"\ytableausetup{boxsize=1em, centertableaux}\ytableaushort[\scriptstyle]{123,4}",
        "list[int]([3,1])",
    ],
)
def test_an_option_of_the_look_needs_no_remark(text):
    partition, said = both(text)
    assert partition == Partition([3, 1])
    assert "option" not in said


@pytest.mark.parametrize(
    "text",
    [
        r"\Abacus[beta numbers]{3}{7,4,1,0}",
        r"$\mu = \Abacus[scale=2, beta  numbers = true]{5}{0,1,4,7}$",
        r"\aTabset{beta numbers}\Abacus{2}{5,2}",
    ],
)
def test_an_abacus_may_list_its_beads(text):
    assert both(text)[0] == Partition([4, 2])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (r"\Diagram[conjugate]{3,1}", "conjugate"),
        (r"\Diagram[french, skew={2,1}]{3,2}", "skew shape"),
        (r"\Abacus{3}{1||2,1}", "given by its quotient is not read"),
        (r"\Abacus[beta numbers]{3}{4,4}", "4 is repeated"),
        (r"\aTabset{beta numbers}", "only sets options"),
        (r"\Diagram{Wide}{3,1}", "not a number"),
    ],
)
def test_what_changes_the_shape_is_refused(text, said):
    partition, message = both(text)
    assert partition is None
    assert said in message


def test_a_switch_of_another_macro_is_not_applied():
    assert "“conjugate” is not understood" in both(r"\Abacus[conjugate]{3}{3,1}")[1]
    assert "“beta numbers” is not understood" in both(r"\Diagram[beta numbers]{3,1}")[1]


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("β_1 = 9, β_2 = 5, β_3 = 1", [7, 4, 1]),
        (r"$\beta_{1}=9$, $\beta_{2}=5$ and $\beta_{3}=1$.", [7, 4, 1]),
        ("β₁=5, β₂=2, β₃=−1, β₄=−4, β₅=−5, …", [6, 4, 2]),
        ("λ_2 = 3; λ_1 = 12", [12, 3]),
        (r"\mu_1 = \mu_2 = 4, \mu_3 = 1", [4, 4, 1]),
        ("λ_1 = 5, λ_3 = 3", None),
        ("λ_1 = 5, λ_1 = 3", None),
        ("λ_1 = 5, μ_2 = 3", None),
        ("λ_1 = 5, λ_2 = 3, ...", None),
        ("m_1 = 2, m_2 = 1", None),
    ],
)
def test_numbers_that_are_named_one_by_one(text, parts):
    assert both(text)[0] == (parts and Partition(parts))
