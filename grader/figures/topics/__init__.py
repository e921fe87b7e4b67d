"""The figures, one module a topic. Every module here is loaded when a figure is first asked for."""
