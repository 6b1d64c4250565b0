"""One module a command. Each imports its heavy machinery inside the function, to start fast."""
