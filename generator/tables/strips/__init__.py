"""Rooflight strips."""
