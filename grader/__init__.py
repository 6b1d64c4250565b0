"""Keys, typed answers, marking and class statistics. Imports nothing else here."""
