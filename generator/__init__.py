"""Dachtafeln: printable design tables for roofers."""

__version__ = "1.0.0"
