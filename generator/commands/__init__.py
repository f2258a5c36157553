"""The command line. Each command imports what it needs itself, so that `lookup` starts fast."""
