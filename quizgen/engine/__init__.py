"""Physics: formulas, units, correlations and fluid properties. Imports nothing else here."""
