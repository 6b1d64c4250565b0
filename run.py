#!/usr/bin/env python3
"""Sets quizgen up in .venv on first use, and then runs it.

python3 run.py practice    any quizgen command
python3 run.py test        the tests; further words go to pytest
python3 run.py lint        ruff and mypy
python3 run.py sweep       the long runs over many seeds
python3 run.py benchmark   the speed targets
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PYTEST = ["-m", "pytest", "-n", "auto", "--dist", "loadfile"]
TASKS = {
    "test": [PYTEST],
    "lint": [["-m", "ruff", "check"], ["-m", "ruff", "format", "--check"], ["-m", "mypy"]],
    "sweep": [["-m", "quizgen", "check", "--seeds", "1000"], [*PYTEST[:4], "-m", "sweep"]],
    "benchmark": [["scripts/benchmark.py"]],
}
# What the tests need besides Python: a browser, PDF tools, git, and fonts for Indian scripts.
DEBIAN_PACKAGES = ["chromium", "poppler-utils", "git", "fonts-noto-core"]


def run(*command: "str | Path") -> None:
    """Set-up talks on standard error, so that a command's own output can be piped."""
    if subprocess.run(command, stdout=sys.stderr).returncode:
        sys.exit(f"run.py: this step failed: {' '.join(map(str, command))}")


def install(lock_name: str) -> None:
    lock = ROOT / "requirements" / f"{lock_name}.lock"
    wanted = hashlib.sha256(
        lock.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    )
    stamp = VENV / f"{lock_name}.installed"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted.hexdigest():
        return
    print(f"Installing into {VENV}. This needs the network, once.", file=sys.stderr)
    run(sys.executable, "-m", "venv", VENV)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    run(*pip, "--requirement", lock)
    run(*pip, "--no-deps", "--editable", ROOT)
    run(PYTHON, "-m", "compileall", "-q", ROOT / "quizgen", ROOT / "grader")
    stamp.write_text(wanted.hexdigest())


def is_installed(package: str) -> bool:
    status = subprocess.run(["dpkg-query", "-Wf", "${Status}", package], capture_output=True)
    return status.stdout.endswith(b" installed")


def install_test_tools() -> None:
    if not shutil.which("apt-get"):
        if not (shutil.which("chromium") or shutil.which("chromium-browser")):
            run(PYTHON, "-m", "playwright", "install", "chromium")
    elif missing := [package for package in DEBIAN_PACKAGES if not is_installed(package)]:
        apt = [
            *(["sudo"] if os.geteuid() else []),
            "env",
            "DEBIAN_FRONTEND=noninteractive",
            "apt-get",
        ]
        run(*apt, "update", "-qq")
        run(*apt, "install", "-y", "-qq", "--no-install-recommends", *missing)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an older Python would run
        sys.exit("quizgen needs Python 3.11 or later.")
    task = arguments[0] if arguments else ""
    if task not in TASKS:
        install("run")
        return subprocess.run([PYTHON, "-m", "quizgen", *arguments]).returncode
    install("dev")
    if task in ("test", "sweep"):
        install_test_tools()
    *earlier, last = TASKS[task]
    for command in (*earlier, last + arguments[1:]):
        if code := subprocess.run([PYTHON, *command], cwd=ROOT).returncode:
            return code
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
