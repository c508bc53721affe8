"""The algorithms that compute the Mullineux map."""

from explorer.steppers.mullineux.abacus import AbacusMullineux
from explorer.steppers.mullineux.base import MullineuxStepper
from explorer.steppers.mullineux.brundan_kujawa import BrundanKujawa
from explorer.steppers.mullineux.fayers import Fayers
from explorer.steppers.mullineux.good_nodes import GoodNodes
from explorer.steppers.mullineux.jacon import Jacon
from explorer.steppers.mullineux.symbol import MullineuxSymbol
from explorer.steppers.mullineux.xu import Xu

STEPPERS: tuple[type[MullineuxStepper], ...] = (
    AbacusMullineux,
    Xu,
    MullineuxSymbol,
    GoodNodes,
    BrundanKujawa,
    Fayers,
    Jacon,
)
