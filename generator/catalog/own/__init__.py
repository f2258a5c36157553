"""What only an operator needs: the workbook, the logo, warnings and the report of `check`."""
