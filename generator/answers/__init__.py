"""Answers one question, from a user's inputs to a result or a refusal."""
