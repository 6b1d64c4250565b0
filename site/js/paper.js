// A paper's answer sheet: keeps what is entered, queries what cannot be read, saves the answer file.
(() => {
  "use strict";

  const byId = (id) => document.getElementById(id);
  const paper = JSON.parse(byId("paper-data").textContent);
  const units = JSON.parse(byId("unit-table").textContent);
  const questions = paper.questions.map((facts, index) => {
    const card = byId(`Q${index + 1}`);
    return { ...facts, id: card.id, card, inputs: [...card.querySelectorAll("input")] };
  });
  const storage = Quizgen.paperStorage(paper, (trouble) => {
    if (byId("storage").textContent !== trouble) byId("storage").textContent = trouble;
    byId("storage").hidden = !trouble;
  });
  const sheet = { questions, marked: false, answerOf, markAgainst, keep, onRestore() {} };

  function answerOf({ type, inputs }) {
    if (type === "NAT") return inputs[0].value;
    return inputs.filter((input) => input.checked).map((input) => input.value).join(";");
  }

  function setAnswer({ type, inputs }, answer) {
    if (type === "NAT") inputs[0].value = answer;
    else for (const input of inputs) input.checked = answer.split(";").includes(input.value);
  }

  function markAgainst(question, key) {
    const rules = { ...question, key, negative_marking: paper.negative_marking };
    return Quizgen.markAnswer(rules, answerOf(question), units);
  }

  // Says why an entry cannot be read, and returns whether that is so. Any key will do for this.
  function query(question) {
    if (question.type !== "NAT") return false;
    const { status, reason } = markAgainst(question, "0 to 0");
    const unreadable = status === "invalid";
    question.inputs[0].setAttribute("aria-invalid", unreadable);
    byId(`${question.id}-query`).textContent = unreadable ? reason : "";
    return unreadable;
  }

  function entries() {
    return {
      student: paper.student ?? byId("student").value.trim(),
      name: paper.name || byId("name").value.trim(),
      answers: Object.fromEntries(questions.map((question) => [question.id, answerOf(question)])),
    };
  }

  function showProgress() {
    const answered = questions.filter((question) => answerOf(question).trim());
    byId("progress").textContent = `${answered.length} of ${questions.length} answered`;
    for (const question of questions) {
      question.card.classList.toggle("answered", answered.includes(question));
    }
  }

  function keep() {
    storage.write({ ...entries(), marked: sheet.marked });
    showProgress();
    byId("message").textContent = "";
  }

  function restore(stored) {
    for (const field of ["student", "name"]) {
      if (byId(field)) byId(field).value = stored[field] ?? "";
    }
    for (const question of questions) {
      setAnswer(question, String(stored.answers?.[question.id] ?? ""));
      query(question);
    }
    sheet.marked = stored.marked === true;
    showProgress();
    sheet.onRestore();
  }

  function download(name, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    link.download = name;
    link.click();
  }

  function saveFile() {
    const { student, name, answers } = entries();
    if (!student) {
      byId("message").textContent = "Enter your roll number, so that the file can be marked as yours.";
      byId("student").focus();
      return;
    }
    const saved = new Date().toISOString();
    const header = { format: "quizgen-answers", version: 1, exam: paper.exam, paper: paper.paper };
    // A whole class may sit one paper, and their files must not share a name.
    const prefix = paper.student === null ? `${student.replace(/[^\p{L}\p{M}\p{N}]+/gu, "_").slice(0, 40)}-` : "";
    download(prefix + paper.file, JSON.stringify({ ...header, student, name, saved, answers }, null, 1));
    const unreadable = questions.filter(query).map((question) => question.id);
    byId("message").textContent = unreadable.length
      ? `Saved, but ${unreadable.join(", ")} cannot be marked as typed. Correct that and save again.`
      : `Look for ${prefix}${paper.file} in your downloads, and hand it in.`;
  }

  for (const question of questions) {
    // A half-typed number is not queried, but a query goes as soon as it is put right. The wait
    // lets the click that left the box land before the query moves the page.
    question.card.addEventListener("change", () => setTimeout(query, 250, question));
    question.card.addEventListener("input", ({ target }) => {
      if (target.getAttribute("aria-invalid") === "true") query(question);
    });
    question.card.querySelector(".clear")?.addEventListener("click", () => {
      setAnswer(question, "");
      question.inputs[0].focus({ preventScroll: true });
      keep();
    });
  }
  document.addEventListener("input", keep);
  byId("save").addEventListener("click", saveFile);
  byId("reset").addEventListener("click", () => {
    if (!confirm("Clear everything entered on this paper?")) return;
    restore({});
    keep();
  });
  // Otherwise a forgotten second tab would write its stale answers over these.
  addEventListener("storage", (event) => {
    if (event.key === storage.key && event.newValue) restore(storage.read());
  });

  restore(storage.read());
  Quizgen.sheet = sheet;
})();
