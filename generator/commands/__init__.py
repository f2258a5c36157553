"""Flags and messages. Each command imports what it needs itself, so that `lookup` starts fast."""
