"""Roof and wall profiles: load tables, wind tables and diaphragms."""

from generator.tables.profiles.chapters import profile_tables, related_pages

__all__ = ["profile_tables", "related_pages"]
