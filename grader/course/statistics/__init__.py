"""What the marked work says about a class and about one student. Nothing here changes a score."""
