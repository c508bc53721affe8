"""Problem sheets: the tasks, picking good homework, and the sheet as LaTeX."""
