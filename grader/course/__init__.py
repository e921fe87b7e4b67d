"""The rules of a course: accounts, windows, attempts, scores, class lists and gradebooks."""
