"""Small keys, answer files and workbooks, built without quizgen's writers."""

import io
import json
import zipfile

import openpyxl

from quizgen.engine.units import unit_table

KEY = "question,type,key,marks\nQ1,MCQ,B,1\nQ2,MSQ,A;C,2\nQ3,NAT,1.23 to 1.24,2\n"


def nat(value, **fields):
    """A question that accepts 1% either side, and names the mistake of doubling."""
    return {
        "type": "NAT",
        "marks": 1,
        "key": f"{value * 0.99:.3f} to {value * 1.01:.3f}",
        "value": value,
        "scale": value,
        "unit": "W",
        "mistakes": [{"key": f"{value * 1.98:.3f} to {value * 2.02:.3f}", "says": "Doubled."}],
    } | fields


def key_json(papers, **fields):
    """`papers` maps each id to its questions. Student 007 is "Student 007", on paper P-007."""
    listed = [
        {
            "code": f"P-{student}",
            "student": student,
            "name": f"Student {student}" if student else "",
            "questions": [{"question": f"Q{n}"} | one for n, one in enumerate(questions, 1)],
        }
        for student, questions in papers.items()
    ]
    head = {"format": "quizgen-key", "version": 1, "exam": "E1", "units": unit_table()}
    return json.dumps(head | {"papers": listed} | fields)


def answer_file(student, answers, **fields):
    head = {"format": "quizgen-answers", "version": 1, "exam": "E1", "paper": f"P-{student}"}
    return json.dumps(head | {"student": student, "name": "", "answers": answers} | fields)


def xlsx(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def zipped(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return data.getvalue()


def ods(rows, repeats=1):
    def cell(value):
        kind = 'string"' if isinstance(value, str) else f'float" office:value="{value}"'
        return (
            f'<table:table-cell table:number-columns-repeated="{repeats}"'
            f' office:value-type="{kind}><text:p>{value}</text:p></table:table-cell>'
        )

    start = f'<table:table-row table:number-rows-repeated="{repeats}">'
    body = "".join(f"{start}{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="One">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<m/>", "content.xml": content})


def totals(results):
    return {student.id: student.total for student in results.students}


def reported(results):
    return sorted((problem.kind, problem.student) for problem in results.problems)
