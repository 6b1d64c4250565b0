"""The shipped templates and figures. Data only."""
