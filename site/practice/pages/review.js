// Review: missed problems, and when each comes back.
Router.add("review", () => {
  const standing = Schedule.standings();
  const waiting = Bank.templates()
    .filter((template) => standing(template).due !== null)
    .sort((a, b) => standing(a).due - standing(b).due);
  const due = waiting.filter((template) => Schedule.isDue(standing(template)));
  const later = waiting.slice(due.length);

  function when(state) {
    const days = Schedule.daysUntil(state.due);
    return days === 1 ? "Tomorrow" : `In ${days} days`;
  }

  const [first, ...others] = Schedule.INTERVAL_DAYS;
  const lead =
    `A problem you miss comes back with new numbers after ${Words.count(first, "day")}. ` +
    `Keep solving it without hints, and the gap grows to ${others.join(", then ")} days.`;
  const today = due.length
    ? h(
        "section.card",
        h(
          "header.card-head",
          h("h2", `Due today: ${due.length}`),
          Ui.link("Start review", "#/practise?status=due", ".primary"),
        ),
        problemList(due),
      )
    : h(
        "section.card.empty",
        h("h2", "Nothing is due today"),
        Ui.link("Practise something new", "#/practise", ".primary"),
      );

  return {
    title: "Review",
    section: "review",
    live: true,
    content: h(
      "div.narrow",
      Ui.heading("Review", lead),
      today,
      later.length > 0 &&
        h("section.card", h("h2", "Coming up"), problemList(later, { note: when })),
    ),
  };
});
