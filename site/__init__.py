"""Page templates, styles, scripts and the maths font. Data only; installed as `quizgen_site`."""
