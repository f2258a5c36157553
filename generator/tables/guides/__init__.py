"""What leads through the tables: written sheets, indexes and binders."""

from generator.tables.guides.written import fitting_guide, reading_guide, roof_guide

__all__ = ["fitting_guide", "reading_guide", "roof_guide"]
