"""Setting a page as HTML: templates, the stage, the form, the header and static files."""
