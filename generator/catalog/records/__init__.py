"""Frozen records and enums. Their `column` fields define the format of the data files."""
