"""The engineering, as pure functions: no I/O and no German."""
