"""Reading what was typed: the query, its limits, and the refusals."""
