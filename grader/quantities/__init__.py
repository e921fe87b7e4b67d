"""Units, reading a typed answer, and showing a value."""
