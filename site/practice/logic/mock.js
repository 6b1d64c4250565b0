// The rules of a mock test: choosing its questions, saving answers, marking it.
const Mock = (() => {
  const SECONDS_A_MARK = 108; // GATE gives 180 minutes for 100 marks
  const STATES = {
    "not-visited": "Not visited",
    "not-answered": "Not answered",
    answered: "Answered",
    marked: "Marked for review",
    "answered-marked": "Answered and marked for review",
  };
  const papers = new Map(); // by test id, for when storage cannot hold them

  const shuffled = (items) =>
    items
      .map((item) => [Math.random(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);

  /** One from each list in turn, until all are used up. */
  function deal(lists) {
    const rounds = Math.max(0, ...lists.map((list) => list.length));
    const round = (_, index) => lists.flatMap((list) => list.slice(index, index + 1));
    return Array.from({ length: rounds }, round).flat();
  }

  /** Spreads evenly over the areas and over each one's topics. One-mark questions come first. */
  function choose(topicIds, count) {
    const ofArea = ({ topics }) =>
      deal(
        shuffled(topics.filter(({ id }) => topicIds.includes(id))).map((t) =>
          shuffled(t.templates),
        ),
      );
    const chosen = deal(shuffled(Bank.outline()).map(ofArea)).slice(0, count);
    return shuffled(chosen).sort((a, b) => a.marks - b.marks);
  }

  async function draw(templates) {
    const loaded = await Promise.all(templates.map(Bank.variants));
    return loaded.map((variants) => Picker.freshVariant(shuffled(variants)));
  }

  const totalMarks = (questions) => questions.reduce((sum, { marks }) => sum + marks, 0);

  const secondsAllowed = (questions) => totalMarks(questions) * SECONDS_A_MARK;

  function start(variants) {
    const started = Date.now();
    const untouched = {
      answer: "",
      visited: false,
      flagged: false,
      status: "",
      thirds: 0,
      seconds: 0,
      at: 0,
    };
    const questions = variants.map(({ template, topic, seed, type, marks, key, fingerprint }) => ({
      template,
      topic,
      seed,
      type,
      marks,
      key,
      fingerprint,
      ...untouched,
    }));
    const ends = started + 1000 * secondsAllowed(questions);
    const id = Records.newId();
    papers.set(id, variants);
    Store.put("tests", { id, started, ends, submitted: 0, current: 0, questions });
    const withoutHelp = variants.map((variant) => ({ ...variant, hints: [], checks: [] }));
    if (!Store.savePaper(id, withoutHelp)) {
      Ui.notice(
        "paper",
        "This browser could not store the test's questions. Finish it before the site is rebuilt.",
      );
    }
  }

  /** The variant in this copy of the site that is exactly a test's question, or null. */
  async function findOnSite({ template, fingerprint }) {
    const variants = Bank.get(template) ? await Bank.variants(Bank.get(template)) : [];
    return variants.find((variant) => variant.fingerprint === fingerprint) ?? null;
  }

  /** A test's variants, with null for any that neither the browser nor the site still has. */
  function paper(test) {
    const kept = papers.get(test.id) ?? Store.readPaper(test.id);
    return Promise.all(
      test.questions.map((question, index) =>
        kept?.[index]?.fingerprint === question.fingerprint
          ? kept[index]
          : findOnSite(question).catch(() => null),
      ),
    );
  }

  const running = () => Store.progress.tests.find((test) => !test.submitted);

  const secondsLeft = (test) => Math.max(0, Math.ceil((test.ends - Date.now()) / 1000));

  function state({ answer, visited, flagged }) {
    if (flagged) return answer ? "answered-marked" : "marked";
    if (answer) return "answered";
    return visited ? "not-answered" : "not-visited";
  }

  /** Applies `edit` to the latest copy of a test, unless it has been submitted. */
  function change(id, edit) {
    Store.update(() => {
      const test = Store.find("tests", id);
      if (!test || test.submitted) return;
      edit(test);
      test.at = Store.stamp(test);
      Store.include({}); // puts the lists back in order of time
    });
  }

  const visit = (id, index) =>
    change(id, (test) => {
      test.current = index;
      test.questions[index].visited = true;
    });

  const spend = (id, index, seconds) =>
    change(id, (test) => (test.questions[index].seconds += seconds));

  /** `fields` has `answer`, and may have `flagged`. */
  const save = (id, index, fields) =>
    change(id, (test) => {
      const question = test.questions[index];
      if (secondsLeft(test)) Object.assign(question, fields, { at: Store.stamp(question) });
    });

  function attemptAt(test, index, variant) {
    const { template, topic, seed, type, seconds, status, answer } = test.questions[index];
    const why = status === "wrong" && variant && Diagnosis.explain(variant, answer);
    return {
      id: `${test.id}-${index}`,
      template,
      topic,
      seed,
      type,
      seconds,
      at: test.submitted,
      result: status === "correct" || status === "wrong" ? status : "skipped",
      hinted: false,
      mistake: why?.name ?? "",
    };
  }

  async function submit(id) {
    const variants = await paper(Store.find("tests", id));
    change(id, (test) => {
      test.submitted = Math.min(Date.now(), test.ends);
      for (const question of test.questions) {
        const { status, thirds } = Diagnosis.mark(question, question.answer);
        Object.assign(question, { status, thirds });
      }
      Store.include({
        attempts: variants.map((variant, index) => attemptAt(test, index, variant)),
      });
    });
    Ui.notice("paper");
  }

  function score(questions) {
    const sum = (value) => questions.reduce((total, question) => total + value(question), 0);
    return {
      thirds: sum(({ thirds }) => thirds),
      thirdsLost: sum(({ thirds }) => Math.max(0, -thirds)),
      outOf: totalMarks(questions),
      correct: sum(({ status }) => status === "correct"),
      wrong: sum(({ status }) => status === "wrong"),
      seconds: sum(({ seconds }) => seconds),
    };
  }

  return {
    STATES,
    choose,
    draw,
    totalMarks,
    secondsAllowed,
    start,
    paper,
    running,
    secondsLeft,
    state,
    visit,
    spend,
    save,
    submit,
    score,
  };
})();
