"""The pages. Each module here lists its blueprints in `BLUEPRINTS`, and is found on its own."""
