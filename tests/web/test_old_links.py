"""Links that have been released. Each must open the same thing for ever."""

import pytest

from tests.markup import Document

DECK_1 = (
    "/deck?v=1&title=Week%203%3A%20%CE%BB&a1=%2Fsteps%2Fxu%3Fp%3D6,4,2%26e%3D5&t1=Rims"
    "&a2=%2Ffamily%3Fcore%3D1,1%26R%3D0,0,1,0,0;0,0,0,0,1%26e%3D5%26d%3D3"
)

LINKS = {
    "/partition": "The partition (6,4,2), e = 5, d = 3",
    "/partition?p=&e=2&d=2": "The partition ∅",
    "/partition?p=3,1%5E5&e=4&d=2&boxes=arms&beads=emptiness&hook=1,1&shift=2": "size 8, arm 2",
    "/partition?diagram=russian&runners=horizontal&notation=plain&bead_count=5": "(5,3,3,1)",
    "/steps/abacus-mullineux?p=6,4,2&e=5&step=2": "T has gained a bead at 1.",
    "/steps/abacus-mullineux?step=last&view=present&answer=hide&combined=show": "Step 5 of 5",
    "/steps/xu?step=3&practice=on&guess=1,4": "Step 3 of 9",
    "/steps/mullineux-symbol?step=4&view=embed": "Step 4 of 7",
    "/steps/good-nodes?step=13": "Step 13 of 25",
    "/steps/brundan-kujawa?step=2": "Step 2 of 6",
    "/steps/fayers?p=6,2,1&e=3&step=3": "Step 3 of 4",
    "/steps/jacon?p=6,2,1&e=3&step=3": "Step 3 of 6",
    "/steps/beta-set?step=3": "Pulled straight",
    "/steps/core?order=2&step=1": "leaving (6,1)",
    "/steps/greedy?core=1,1&R=0,0,1,0,0;0,0,0,0,1&e=5&d=3&step=3": "Position −1",
    "/steps/a1?p=6,6,5,4,3,3,2,2&e=5&d=3&b=-3&a=1&step=3": "At i = 2",
    "/steps/a2?p=13,13,12,12,7,5&e=5&d=3&b=9&a=1&step=12": "After 11 swaps",
    "/steps/to-max?p=5,3,3,1&step=1": "gives (6,3,2,1)",
    "/steps/to-min?p=6,4,2&view=all": "Step 2.",
    "/compare?p=6,2,1&e=3": "m3(λ) = (5,22)",
    "/family?p=21,17,12,7&e=5&d=2": "72, of size 57",
    "/family?p=49,45,40,36,32,27,23,18,14,9,5&e=5&d=2&page=5000": "Observed, not proved",
    "/odd-parts": "core ∅ and 2 odd parts",
    "/pair?B=7,4,1&C=12,11,7&e=5&d=3": "is a 3-combined pair",
    "/block?core=1,1&w=2&e=5&d=3&numbers=plain": "20 partitions of 12",
    "/block?core=&w=1&e=3&as=gap": "cols := [",
    "/column?p=8,4,2&e=3&d=2": "factor of 4 Specht modules",
    "/census?n=20&e=5&d=3&where=regular,balanced,-core": "the filters keep 26",
    "/block?core=1&w=2&e=2&algebra=symmetric": "3 entries are larger",
    "/matrix?n=9&e=3&algebra=symmetric": "30 Specht modules (the rows) and 16 simple",
    "/verify?n=5": "19 of 19",
    "/glossary?term=core": "every bead has slid up",
    "/steps/rim-pieces?p=9,6,2,1,1&e=4&step=2": "removes piece 2",
    "/steps/wall?p=9,7,5,2&e=5&d=3&step=1": "They are 3 apart",
    "/steps/a1?p=6,6,5,4,3,3,2,2&e=5&d=3&b=-3&a=1&moves=paired&step=2": "Step 2 of 4",
    "/steps/xu?p=6,4,2&e=5&step=1&view=present&focus=abacus&lines=show": "Mark the e-rim",
    DECK_1.replace("/deck", "/deck.html", 1): "1. Rims",
    "/crystal?n=5&e=3&p=3,1&d=2&balanced=mark": "0, 1, 2, 2 leads to",
    "/steps/llt?p=5&e=2&step=6": "Subtracting G(3,2)",
    "/steps/schaper?p=3,2&e=2&algebra=symmetric&step=1": "2-adic valuation of 4 is 2",
    "/column?p=11&e=3&algebra=symmetric": "G(11) + G(8,3)",
    "/learn?lesson=cores&p=9,7,4,2&e=3&step=last": "The number of slides is the weight, here 6",
    "/learn?lesson=hooks&exercise=1&guess=6,4,3,1": "Right.",
    "/sheet?tasks=core,mullineux&list=6,4,2;∅&e=5&title=Week%203": "The 5-core is (12)",
    "/draw?inner=1&shade=1,3;9,9:2&labels=1,3:a;;b&ring=5;-1&arrows=5:0": "blue shading",
    "/steps/core?p=6,4,2&e=5&reveal=end": "will come at the end",
    "/partition?p=8,4;3,2&e=3&typed_as=symbol": "is that of (6,4,2)",
    "/steps/xu?p=6,4,2&e=3&input=symbol": "as Mullineux symbol",
    "/steps/murnaghan-nakayama?p=5,1&class=(1%202%203)": "Read as the cycle type (3,2,1)",
    "/steps/murnaghan-nakayama?p=4,1&class=(1,3)(2,4,5)": "of cycle type (3,2)",
    "/characters?n=6&class=3-cycle": "padded with 3 fixed points",
    "/search?q=core+of+7+4+2&e=3&work=full": "The 3-core of (7,4,2) is (3,1).",
    DECK_1: "Week 3: λ",
    DECK_1 + "&at=1&step=2": "Rims 1 of 2",
    DECK_1 + "&at=2&step=0": "4 partitions with core",
}


@pytest.mark.parametrize("link", LINKS)
def test_a_released_link_still_opens(client, link):
    response = client.get(link)
    assert response.status_code == 200
    assert LINKS[link] in Document(response).text
