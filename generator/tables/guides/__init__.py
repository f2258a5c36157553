"""The guides to the tables: written sheets, binders and pocket cards."""
