"""The LaTeX symbol that a name stands for: `T_inf`, `m_dot`, `h_bar`, `dT_lm`, `Re_2`, `cp`."""

import re
from functools import cache

_GREEK = {
    name: "\\" + name
    for name in re.findall(
        r"\w+",
        "alpha beta gamma delta zeta eta theta kappa mu nu xi rho sigma tau phi chi psi omega"
        " Gamma Delta Theta Phi Psi Omega Pi",
    )
} | {"lam": r"\lambda", "eps": r"\varepsilon", "epsilon": r"\varepsilon", "inf": r"\infty"}
_WHOLE_NAMES = {
    "L_D": "(L/D)",
    "L_gap": r"(L/\delta)",
    "x0_x": "(x_0/x)",
    "mu_ratio": r"(\mu_b/\mu_w)",
    "D_ratio": "(D_o/D_i)",
}
_SHORT_FORMS = {"cp": "c_p", "cv": "c_v", "Cf": "C_f", "hfg": "h_fg", "jH": "j_H", "Cr": "C_r"}
_ACCENTS = {"dot": r"\dot", "bar": r"\bar"}


def _word(word: str) -> str:
    if word in _GREEK:
        return _GREEK[word]
    return word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}"


@cache
def symbol_latex(name: str) -> str:
    if name in _WHOLE_NAMES:
        return _WHOLE_NAMES[name]
    first, *subscripts = (part for part in name.split("_") if part)
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", first):
        first, subscripts = numbered[1], [numbered[2], *subscripts]
    first, *implied = _SHORT_FORMS.get(first, first).split("_")
    is_change = len(first) == 2 and first[0] == "d"
    base = rf"\Delta {first[1]}" if is_change else _word(first)
    for accent in (word for word in subscripts if word in _ACCENTS):
        base = f"{_ACCENTS[accent]}{{{base}}}"
    below = ",".join(_word(word) for word in implied + subscripts if word not in _ACCENTS)
    return f"{base}_{{{below}}}" if below else base
