"""Counts of survivors: how they are found, and how they become indices and back."""
