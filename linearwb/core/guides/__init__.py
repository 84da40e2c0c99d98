"""The families of guides, one to a module. Private."""

from __future__ import annotations

from linearwb.core.guides.block import BearingBlock
from linearwb.core.guides.bushing import BallBushing
from linearwb.core.guides.family import Family
from linearwb.core.guides.rail import ProfileRail
from linearwb.core.guides.roller import GuideRoller
from linearwb.core.guides.shoe import RollerShoe
from linearwb.core.guides.slide import TelescopicSlide

FAMILIES: dict[str, Family] = {
    family.name: family()
    for family in (ProfileRail, BallBushing, GuideRoller, RollerShoe, BearingBlock, TelescopicSlide)
}
