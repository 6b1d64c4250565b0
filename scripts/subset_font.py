"""Cut Latin Modern Math down to what heat-transfer formulas need, for embedding in pages.

Usage: python scripts/subset_font.py PATH/TO/latinmodern-math.otf
Debian ships the font in `fonts-lmodern`. Its licence asks that a derived font be renamed.
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

TARGET = Path(__file__).resolve().parent.parent / "site" / "fonts" / "quizgen-math.woff2"
RANGES = (
    (0x20, 0x7E),
    (0x300, 0x30C),  # combining accents
    (0x391, 0x3C9),  # upright Greek
    (0x1D400, 0x1D467),  # bold and italic Latin
    (0x1D6E2, 0x1D71B),  # italic Greek
)
SINGLES = (
    "\u00a0°±·×÷¯¨´ˆˇ˘˙˜‾\u0332\u0305\u20d7µΩϑϕϖϱϵıℎℓℏℒ–—‘’“”…′″‴‖"
    "←↑→↓↔⇒⇐⇔⟶⟹∂∆∇∈∏∑−∓∕∗∘∙√∝∞∠∣∥∫∬∭∮∴∼≃≅≈≠≡≤≥≪≫≲≳⊥⋅⋯⟨⟩⌈⌉⌊⌋⏞⏟"
)
NAMES = {1: "Quizgen Math", 3: "Quizgen Math", 4: "Quizgen Math", 6: "QuizgenMath-Regular"}


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    # The usual primes are already raised, and Chromium raises them again. Use the script forms.
    primes = {code: f"{font.getBestCmap()[code]}.st" for code in map(ord, "′″‴")}
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap.update(primes)
    subsetter = subset.Subsetter(
        subset.Options(layout_features=[], hinting=False, desubroutinize=True)
    )
    subsetter.populate(
        unicodes=[code for first, last in RANGES for code in range(first, last + 1)], text=SINGLES
    )
    subsetter.subset(font)
    for record in font["name"].names:
        record.string = NAMES.get(record.nameID, record.string)
    font["CFF "].cff.fontNames = [NAMES[6]]
    font.flavor = "woff2"
    font.save(TARGET)
    print(f"{TARGET.name}: {TARGET.stat().st_size} bytes")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
