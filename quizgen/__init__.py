"""Randomized GATE heat-transfer questions, papers and marks."""
