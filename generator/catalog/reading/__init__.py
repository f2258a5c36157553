"""From the cells of a file to the rows of a table, with an account of every row."""
