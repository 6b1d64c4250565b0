// What the attempts add up to: where each problem stands, and when a missed one comes back.
const Schedule = (() => {
  const INTERVAL_DAYS = [1, 3, 7, 21];
  const UNSEEN = { seen: false, solved: false, missed: false, level: 0, due: null, lastAt: 0 };

  function midnight(time, daysLater) {
    const date = new Date(time);
    return new Date(date.getFullYear(), date.getMonth(), date.getDate() + daysLater).getTime();
  }

  function after(standing, { result, hinted, at }) {
    const next = { ...standing, lastAt: at };
    if (result === "skipped") return next;
    const solved = result === "correct";
    Object.assign(next, { seen: true, solved, missed: !solved });
    if (!solved) return { ...next, level: 0, due: midnight(at, INTERVAL_DAYS[0]) };
    // Getting it right straight after seeing the solution says little, so only a due review counts.
    if (standing.due === null || at < standing.due) return next;
    const level = standing.level + (hinted ? 0 : 1);
    const due = level < INTERVAL_DAYS.length ? midnight(at, INTERVAL_DAYS[level]) : null;
    return { ...next, level, due };
  }

  /** Returns a function from a template to its standing. `attempts` are in order of time. */
  function standings(attempts = Store.progress.attempts) {
    const byId = new Map();
    for (const attempt of attempts) {
      byId.set(attempt.template, after(byId.get(attempt.template) ?? UNSEEN, attempt));
    }
    return (template) => byId.get(template.id) ?? UNSEEN;
  }

  const isDue = (standing) => standing.due !== null && standing.due <= Date.now();

  const daysUntil = (due) => Math.round((due - midnight(Date.now(), 0)) / 86_400_000);

  /** Accuracy and time count answers only, so a skip or a look at the solution costs nothing. */
  function tally(attempts) {
    const answers = attempts.filter(({ result }) => result === "correct" || result === "wrong");
    return {
      answered: answers.length,
      correct: answers.filter(({ result }) => result === "correct").length,
      seconds: answers.reduce((sum, { seconds }) => sum + seconds, 0),
    };
  }

  /** Each mistake with its count and the last template it was made on, most frequent first. */
  function mistakes(attempts) {
    const byText = new Map();
    for (const { mistake, template, at } of attempts.filter((attempt) => attempt.mistake)) {
      byText.set(mistake, { mistake, template, at, count: (byText.get(mistake)?.count ?? 0) + 1 });
    }
    return [...byText.values()].sort((a, b) => b.count - a.count || b.at - a.at);
  }

  return { INTERVAL_DAYS, standings, isDue, daysUntil, tally, mistakes };
})();
