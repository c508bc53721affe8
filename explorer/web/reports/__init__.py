"""Findings of the core in words, for the pages that share them."""
