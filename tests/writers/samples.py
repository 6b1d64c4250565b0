"""A small exam written out in full, so that tests know its answers without the engine."""

from dataclasses import replace

from quizgen.model import Answer, Exam, Mistake, Option, Paper, Step, Variant

SEED = 918273645
HOSTILE = '<img src=x onerror="hacked=1"></script></noscript>]]> #panic("x") $a$ \\ *b* &amp;'
FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 360 120" role="img">'
    '<title>A "hot" pipe in a wind</title>'
    '<circle cx="200" cy="60" r="40" stroke="currentColor" fill="#d33" fill-opacity=".2"/>'
    '<path d="M20 60H140" stroke="currentColor"/>'
    '<text x="20" y="50" font-size="14" fill="currentColor">Crosswind</text></svg>'
)


def step(symbol, *working, why=""):
    return Step("step", symbol, working, why, None, "", "", False, None, None)


def heat_loss(h=20):
    """h times pi times 0.05 m times 80 K: 251.3 W/m for h = 20."""
    exact = h * 3.14159265 * 0.05 * 80
    low, high, slip = f"{exact * 0.99:.1f}", f"{exact * 1.01:.1f}", h * 4
    return Variant(
        id="sample-pipe-loss",
        topic="convection/cross-flow",
        title="Secret title of the pipe",
        seed=SEED + h,
        type="nat",
        marks=2,
        stem=f"Air at 20 °C cools a 5 cm pipe at 100 °C, with $h$ = {h} W/(m²·K) and"
        r" $\nu$ = 1.8 × 10⁻⁵ m²/s. The loss is ________ W/m (round off to one decimal place).",
        key=f"{low} to {high}",
        figure=FIGURE,
        answer=Answer(exact, "W/m", "W/m", False, f"{exact:.1f} W/m", low, high, exact),
        approach="Apply Newton's law of cooling to one metre.",
        steps=(
            step(
                r"\Delta T", r"T_s - T_\infty", "100 - 20", r"80\,\mathrm{K}", why="The difference."
            ),
            step(
                "q'",
                r"\frac{\Delta T}{1/(h\,\pi\,D)}",
                rf"\frac{{80}}{{1/({h}\times \pi\times 0.05)}}",
                rf"{exact:.1f}\,\mathrm{{W/m}}",
                why=r"One metre exposes $\pi D$.",
            ),
        ),
        mistakes=(Mistake("This uses the projected area.", slip, f"{slip - 1} to {slip + 1}"),),
    )


def choice(kind, marks, stem, right, *texts):
    options = tuple(
        Option(letter, text, letter in right, f"The reason behind {letter}.")
        for letter, text in zip("ABCD", texts, strict=True)
    )
    key = ";".join(right)
    title = f"Secret title of the {kind}"
    return Variant(f"sample-{kind}", "a/b", title, SEED, kind, marks, stem, key, options=options)


MCQ = replace(
    choice(
        "mcq",
        1,
        "Match the groups.\n\n| Group | Meaning |\n| P. Biot | 1. $hL/k_s$ |\n| Q. Fourier |"
        " 2. $\\alpha t/L^2$ |\n\nFor a long cylinder, take $$\\overline{\\mathrm{Nu}}_D = 0.3 +"
        r" \frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}{\left[1 + (0.4/\mathrm{Pr})^{2/3}"
        r"\right]^{1/4}}\left[1 + \left(\frac{\mathrm{Re}}{282000}\right)^{5/8}\right]^{4/5}$$",
        "B",
        *("P-2, Q-1", "P-1, Q-2", "P-1, Q-1", "P-2, Q-2"),
    ),
    mistakes=(Mistake("The two are swapped.", None, "A"),),
)
MSQ = choice(
    "msq",
    2,
    "Which hold for a black surface?",
    "AC",
    r"Its emissivity $\varepsilon$ is 1 at every wavelength and in every direction.",
    "It reflects half of what falls on it.",
    r"It emits $\sigma T^4$.",
    "It transmits light.",
)


def paper(student="007", name="Student A", h=20):
    return Paper(f"P-{h}", student, name, f"paper-{h}", (heat_loss(h), MCQ, MSQ))


def exam(*papers, **changes):
    plain = Exam("EX-1", "Sample test", "Answer all.\nUse SI.", 9, True, SEED, papers or (paper(),))
    return replace(plain, **changes)


def written(writer, exam, folder, **options):
    """Runs a writer in `folder`, and returns its warnings."""
    for name in ("students", "instructor"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    return writer(exam, folder, **options)
