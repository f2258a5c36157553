"""Where the building stands: places and pressures."""

from generator.tables.site.districts import STATES, district_kind

__all__ = ["STATES", "district_kind"]
