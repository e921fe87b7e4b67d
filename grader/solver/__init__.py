"""The formula language, standard sizes, and evaluation over numpy arrays."""
