"""Drawing one variant of a template: numbers, range, options and solution."""
