"""Loads data/ and an operator's files into records, and checks them."""
