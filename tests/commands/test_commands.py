"""The commands, flags and JSON fields that other programs rely on."""

import csv
import json
import subprocess
import sys
import time

import pytest


def test_list(quizgen):
    rows = json.loads(quizgen("list", "--topic", "convection/cross-flow", "--json").stdout)
    row = next(row for row in rows if row["id"] == "pipe-cross-flow-heat-loss")
    assert (row["types"], row["marks"], row["calculated"]) == (["nat", "mcq"], 2, True)
    assert {row["topic"] for row in rows} == {"convection/cross-flow"}
    mechanical = quizgen("list", "--paper", "ME").stdout
    assert "conduction/" in mechanical
    assert "evaporators/" not in mechanical


def test_show(quizgen):
    command = ["show", "tube-flow-scaling", "--set", "flow_ratio=2", "--set", "diameter_ratio=0.5"]
    shown = json.loads(quizgen(*command, "--json").stdout)
    assert {"id", "type", "marks", "stem", "given", "steps", "key", "unit"} <= set(shown)
    assert shown["range"][0] < shown["value"] == pytest.approx(2**2.6)
    assert shown["mistakes"][0]["value"] == pytest.approx(2)
    as_mcq = json.loads(quizgen(*command, "--type", "mcq", "--json").stdout)
    assert as_mcq["options"][as_mcq["key"]] == "6.06"
    assert "h ∝ ṁ^0.8 D^-1.8" in " ".join(quizgen(*command).stdout.split())


def test_calc(quizgen):
    result = quizgen("calc", "reynolds-kinematic", "V=3", "L=6 cm", "nu=0.18 St", "--json")
    assert json.loads(result.stdout)["value"] == pytest.approx(1e4)
    entries = {entry["id"]: entry for entry in json.loads(quizgen("calc", "--json").stdout)}
    assert entries["leveque"]["inputs"] == ["Gz", "Re"]
    assert entries["leveque"]["formula"] == "Nu = 1.62*Gz^(1/3)"
    assert "Gz > 10" in entries["leveque"]["valid"]
    assert "film temperature" in quizgen("calc", "colburn").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("show duct-heat-los", "Did you mean duct-heat-loss"),
        ("show duct-heat-loss --type msq", "can be set as nat or mcq"),
        ("show duct-heat-loss --set a", "NAME=VALUE"),
        ("list --topic convecton", "Did you mean convection"),
        ("list --topic tube-flow", "convection/tube-flow"),
        ("list --paper EE", "use CH or ME"),
        ("list --bank nowhere", "no such folder"),
        ("calc dittus-boelter Re=1", "Did you mean dittus-boelter-"),
        ("calc colburn Re=100 Pr=1", "holds only for Re >= 1e4"),
        ("calc colburn Re=2e4", "needs Pr"),
        ("check --seeds 0", "--seeds should be from 1"),
        ("generate --out x --count 1000000000", "--count should be from 1"),
        ("generate --out x --copies -1", "--copies should be from 1"),
        ("generate --out x --format docx", "no format 'docx'"),
        ("new ../escape", "letters, digits and hyphens"),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(quizgen, tmp_path, arguments, message):
    done = quizgen(*arguments.split(), code=2, cwd=tmp_path)
    assert message in done.stderr
    assert (done.stdout, done.stderr.count("\n")) == ("", 1)
    assert list(tmp_path.iterdir()) == []


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


def test_a_seed_gives_the_same_files_every_time(quizgen, tmp_path):
    for name in ("first", "second"):
        quizgen("generate", "--out", tmp_path / name, "--seed", 5, "--copies", 2)
    assert files(tmp_path / "first") == files(tmp_path / "second")
    kept = {path.name for path in (tmp_path / "first" / "instructor").iterdir()}
    assert kept == {"key.json", "key.html", "key.csv", "responses.csv"}


def test_a_secret_seed_is_recorded_for_the_instructor_alone(quizgen, tmp_path):
    quizgen("generate", "--out", tmp_path, "--question", "duct-heat-loss:nat")
    key = json.loads((tmp_path / "instructor" / "key.json").read_text(encoding="utf-8"))
    question = key["papers"][0]["questions"][0]
    page = (tmp_path / "students" / "paper.html").read_text(encoding="utf-8")
    assert key["seed"] > 10**6
    for secret in (key["seed"], question["variant"]["seed"], question["key"], "duct-heat-loss"):
        assert str(secret) not in page


@pytest.mark.parametrize("key", ["key.json", "key.csv"])
@pytest.mark.parametrize(("negative_marking", "penalty"), [("true", 2 / 3), ("false", 0)])
def test_both_keys_mark_the_filled_in_sheet_alike(
    quizgen, tmp_path, key, negative_marking, penalty
):
    plan = tmp_path / "plan.toml"
    plan.write_text(
        f"negative_marking = {negative_marking}\n"
        'questions = ["duct-heat-loss:nat", "duct-heat-loss:mcq"]'
    )
    quizgen("generate", "--out", tmp_path / "test", "--blueprint", plan, "--copies", 2, "--seed", 1)
    kept = tmp_path / "test" / "instructor"
    keys = [row["key"] for row in csv.DictReader((kept / "key.csv").read_text().splitlines())]
    head = (kept / "responses.csv").read_text().splitlines()[0]
    wrong_letter = "A" if keys[3] != "A" else "B"
    (kept / "responses.csv").write_text(
        f"{head}\n001,{keys[0].split()[0]},{keys[1]}\n002,{keys[2].split()[-1]},{wrong_letter}\n"
    )
    graded = json.loads(quizgen("grade", kept / key, kept / "responses.csv", "--json").stdout)
    totals = {student["id"]: student["total"] for student in graded["students"]}
    assert totals == {"001": 4, "002": pytest.approx(2 - penalty, abs=0.005)}


@pytest.mark.parametrize("flags", [[], ["--concept"]])
def test_a_new_template_works_at_once_and_is_never_overwritten(quizgen, tmp_path, flags):
    quizgen("new", "my-wall", "--topic", "conduction/mine", *flags, cwd=tmp_path)
    assert "no fault" in quizgen("check", "my-wall", "--bank", "my-bank", cwd=tmp_path).stdout
    assert "has that id already" in quizgen("new", "my-wall", cwd=tmp_path, code=2).stderr


def test_show_previews_in_a_page(quizgen, monkeypatch, tmp_path):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    quizgen("show", "duct-heat-loss", "--open")
    [page] = tmp_path.rglob("duct-heat-loss.html")
    assert "<math" in page.read_text(encoding="utf-8")


def test_a_run_that_is_told_to_stop_leaves_nothing(tmp_path):
    out = tmp_path / "test"
    command = [sys.executable, "-m", "quizgen", "generate", "--out", out, "--copies", "600"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        while not out.exists() and process.poll() is None:
            time.sleep(0.005)
        process.terminate()
        assert "Traceback" not in process.stderr.read()
    assert process.returncode != 0
    assert not out.exists()
