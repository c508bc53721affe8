"""The rows of `table.py`, by subject. Each makes a `Plan` from a question and its labels.

A row takes the tokens that it uses, and gives None if the question is not its own after all. It
does no mathematics: its `quote` puts the values of the page that owns them into a sentence.
"""
