"""The handbook: all of Germany on twelve sheets, for a roofer without a phone."""
