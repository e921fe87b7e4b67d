"""The site: Flask blueprints, WTForms forms and static files."""
