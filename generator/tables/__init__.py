"""Runs `design` over every combination, and lays the results out as Sheets."""
