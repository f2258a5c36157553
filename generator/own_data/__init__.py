"""Writes an operator's workbook, and reports on the data that the operator has entered."""
