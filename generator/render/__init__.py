"""Writes Sheets as pages, PDFs and data files. No engineering happens here."""
