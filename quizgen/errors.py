"""The error that a user can put right."""


class InputError(ValueError):
    """Bad input. The message names the file, the place and the cure."""


class TemplateFault(InputError):
    """A template that is well formed but would make a wrong or unsolvable question."""
