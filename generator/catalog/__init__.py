"""The data that an edition is made from: its records, and the code that loads them."""
