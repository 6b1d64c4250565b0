// The report of a mock test (#/report/ID), and the list of past ones.
const MockReport = (() => {
  const RESULTS = { correct: ["good", "right", "Correct"], wrong: ["bad", "wrong", "Wrong"] };

  const outOf = (score) => `${Words.marks(score.thirds)} / ${score.outOf}`;

  function byTopic(questions) {
    const rows = [...new Set(questions.map(({ topic }) => topic))].sort().map((topic) => {
      const asked = questions.filter((question) => question.topic === topic);
      const score = Mock.score(asked);
      return [
        Bank.topicTitle(topic),
        `${score.correct} / ${asked.length}`,
        outOf(score),
        Words.duration(score.seconds),
      ];
    });
    return h(
      "section.card",
      h("h2", "By topic"),
      Ui.table(["Topic", "Right", "Marks", "Time"], rows),
    );
  }

  function worked(question, variant) {
    const again = Ui.link(
      "Practise this problem",
      Router.link(["practise"], { template: question.template }),
    );
    if (!variant) {
      const text =
        `The site no longer has these numbers. ` +
        `Your answer: ${question.answer || "none"}. Key: ${question.key}.`;
      return [h("p", text), Bank.get(question.template) && again];
    }
    const field = QuestionParts.answerField(variant, question.answer);
    field.lock();
    const why = question.status === "wrong" && Diagnosis.explain(variant, question.answer);
    const typed = question.answer ? `${question.answer} ${variant.unit_text}` : "none";
    return [
      built("div", variant.stem),
      variant.type === "nat" ? h("p", "Your answer: ", h("b", typed)) : h("form", field.element),
      why && Ui.verdict("wrong", "What went wrong", Diagnosis.paragraph(why)),
      h("h3", variant.title),
      QuestionParts.solution(variant),
      h("p", h("code", variant.command)),
      Bank.get(question.template) && again,
    ];
  }

  function questionRow(question, index, variant, opened) {
    const [colour, icon, word] = RESULTS[question.status] ?? ["muted", "blank", "Not answered"];
    const facts = `${word} · ${question.type.toUpperCase()} · ${Words.duration(question.seconds)}`;
    const body = h("div.worked");
    function ontoggle() {
      if (details.open && !body.firstChild) fill(body, worked(question, variant));
      opened[index] = details.open;
      Router.remember({ opened });
    }
    const details = h(
      "details",
      { ontoggle, open: Boolean(opened[index]) },
      h(
        "summary.row",
        h(`span.${colour}`, Ui.icon(icon)),
        h(
          "span.row-main",
          h("span.row-title", `${index + 1}. ${Bank.topicTitle(question.topic)}`),
          h("small.muted", facts),
        ),
        h("span.row-end", `${Words.marks(question.thirds)} / ${question.marks}`),
      ),
      body,
    );
    return h("li", details);
  }

  Router.add("report", async ({ parts: [id] }) => {
    const test = Store.find("tests", id);
    if (!test)
      return Router.message(
        "No such test",
        "A report opens only in the browser that holds its progress.",
      );
    if (!test.submitted) return { redirect: "#/exam" };
    const { questions } = test;
    const variants = await Mock.paper(test);
    const score = Mock.score(questions);
    const blank = questions.length - score.correct - score.wrong;
    const opened = history.state?.opened ?? {};
    const lead = [
      Words.date(test.started),
      `${score.correct} correct, ${score.wrong} wrong, ${blank} not answered`,
      test.submitted === test.ends && "submitted when time ran out",
    ];
    Ui.notice("test");
    return {
      title: "Test report",
      section: "test",
      content: h(
        "div.narrow",
        Ui.heading("Test report", lead.filter(Boolean).join(" · ")),
        Ui.figures([
          ["Marks", [Words.marks(score.thirds), h("small", ` / ${score.outOf}`)]],
          ["Lost to negative marking", Words.marks(score.thirdsLost)],
          ["Time a question", Words.duration(score.seconds / questions.length)],
        ]),
        h(
          "section.card",
          h("h2", "Questions and solutions"),
          h(
            "ul.rows",
            questions.map((question, index) =>
              questionRow(question, index, variants[index], opened),
            ),
          ),
        ),
        byTopic(questions),
        Ui.link("Take another test", "#/test", ".primary"),
      ),
    };
  });

  function pastTests() {
    const row = ({ id, started, questions }) =>
      h(
        "li",
        h(
          "a.row",
          { href: Router.link(["report", id]) },
          h(
            "span.row-main",
            h("span.row-title", Words.date(started)),
            h("small.muted", Words.count(questions.length, "question")),
          ),
          h("span.row-end", outOf(Mock.score(questions))),
        ),
      );
    const finished = Store.progress.tests.filter((test) => test.submitted).reverse();
    return (
      finished.length > 0 &&
      h("section.card", h("h2", "Past tests"), h("ul.rows", finished.map(row)))
    );
  }

  return { pastTests };
})();
