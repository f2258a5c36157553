"""Rooflight domes: results, sheets, drawings, and what the finder looks up."""
