"""The short course: its words, the example that they speak of, and its exercises."""
