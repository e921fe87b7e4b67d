"""Machine-design homework and quizzes, marked like a good examiner."""
