"""Reading a template file into a checked, compiled form."""
