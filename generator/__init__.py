"""Dachtafeln: printable design tables for roofers."""

from generator import released

__version__ = "1.2.0"

released.install()
