"""Problems: their files, their variants and their worked solutions."""
