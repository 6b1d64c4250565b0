"""Reads PDFs with Poppler, which shares no code with what wrote them."""

import re
import shutil
import subprocess
import unicodedata

import pytest


def poppler(*command):
    if not shutil.which(command[0]):
        pytest.skip("needs Poppler (Debian: poppler-utils)")
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


def pages_of(pdf):
    """Each page's text, in the order it is drawn."""
    text = unicodedata.normalize("NFKC", poppler("pdftotext", "-raw", pdf, "-"))
    return [re.sub(r"\s+", " ", page) for page in text.split("\f")[:-1]]
