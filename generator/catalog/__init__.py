"""data/ and the operator's files, read and validated into frozen records."""
