"""What leads through the tables: written sheets, binders and pocket cards."""

from generator.tables.guides.written import fitting_guide, reading_guide, roof_guide

__all__ = ["fitting_guide", "reading_guide", "roof_guide"]
