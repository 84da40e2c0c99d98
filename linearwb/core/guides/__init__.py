"""The families of guides, one to a module. Private."""

from __future__ import annotations

from linearwb.core.guides.family import Family
from linearwb.core.guides.roller import GuideRoller

FAMILIES: dict[str, Family] = {family.name: family for family in (GuideRoller(),)}
