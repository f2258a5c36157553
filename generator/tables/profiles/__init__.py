"""Roof and wall profiles: load tables, wind tables and diaphragms."""
