"""One roof deck and one wall: the commands' answers, and what their finders look up."""
