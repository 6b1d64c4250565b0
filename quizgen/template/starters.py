"""The working examples that `quizgen new` starts from."""

CALCULATION = """\
format = 1
title = "Heat lost through a wall"
types = ["nat", "mcq"]
marks = 1
# {{ name }} prints a given with its unit, $...$ is LaTeX, and {{ blank }} is where the answer goes.
stem = '''
A wall of area {{ A }} and thickness {{ L }} has $k$ = {{ k }}. Its faces are at {{ T_1 }} and
{{ T_2 }}. The steady rate of heat loss is {{ blank }}.
'''
ask = { step = "q", unit = "W", decimals = 0 }
require = ["T_1 > T_2"]

[given]
A = "8 to 20 by 1 m2"
L = "10, 15, 20, 25 cm"
k = "0.6 to 1.4 by 0.1 W/(m K)"
T_1 = "24 to 32 by 1 degC"
T_2 = "2 to 12 by 1 degC"

# In formulas every name is in SI units, and temperatures are in kelvin.
[steps]
R = { is = "L/(k*A)", why = "The resistance of a plane wall." }
q = { is = "(T_1 - T_2)/R", why = "Driving force over resistance." }

# Each mistake gives a wrong option, and explains the wrong answer that matches it.
[[mistake]]
steps.R = "L/k"
says = "This is the flux through one square metre. Multiply by the area."

[[mistake]]
steps.q = "celsius(T_1)/R"
says = "Heat flows because of the difference between the faces, not the temperature of one."
"""

CONCEPT = """\
format = 1
title = "Steady conduction through a plane wall"
types = ["msq", "mcq"]
marks = 1
# {{ which }} asks for the true or the false statements. Four are drawn, each in one wording.
stem = "Heat is conducted steadily through a uniform plane wall with no generation. {{ which }}"

[[statement]]
true = "The heat flux is the same at every depth."
false = "The heat flux is greatest at the hot face."
why = "Nothing is stored or generated, so what enters each layer leaves it."

[[statement]]
true = "With a constant conductivity, the temperature profile is linear."
false = "With a constant conductivity, the temperature profile is curved."
why = "A constant flux and a constant conductivity give a constant gradient."

[[statement]]
true = "Doubling the thickness doubles the resistance."
false = "Doubling the thickness halves the resistance."
why = 'The resistance is $L/(kA)$.'

[[statement]]
true = "Doubling the area halves the resistance."
false = "Doubling the area doubles the resistance."
why = 'The resistance is $L/(kA)$.'
"""
