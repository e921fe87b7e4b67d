"""The forms, and the fields that they share."""
