"""What leads through the tables: written sheets, binders and pocket cards."""
