"""Reads CSV files and workbooks into records, and accounts for every row."""
