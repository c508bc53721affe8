"""Answering a question, and finding things by name.

A question is read once. `tokens` cuts it up, with the words of `lexicon`. `sentence` records which
tokens are used, and `question` reads their values. `table` maps them to plans in `answers`, which
`answering` carries out.
`index` collects all that has a name, `words` makes spellings comparable, and `ranking` orders the
matches. `finding` puts these together, with the `related` pages.
"""
