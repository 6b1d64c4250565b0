// A list of problems to open. A title can give the method away, so unseen problems go by number.
function problemList(templates, { type, note } = {}) {
  const standing = Schedule.standings();

  function row(template) {
    const state = standing(template);
    const siblings = Bank.site.templates.filter(({ topic }) => topic === template.topic);
    const name = state.seen ? template.title : `Problem ${siblings.indexOf(template) + 1}`;
    const facts = [Bank.topicTitle(template.topic), Words.count(template.marks, "mark")];
    if (template.hard) facts.push("Hard");
    if (Store.isBookmarked(template.id)) facts.push("Bookmarked");
    const result = state.solved
      ? h("span.good", Ui.icon("right"), "Solved")
      : h("span.bad", Ui.icon("wrong"), "Missed");
    return h(
      "li",
      h(
        "a.row",
        { href: Router.link(["practise"], { template: template.id, type }) },
        h("span.row-main", h("span.row-title", name), h("small.muted", facts.join(" · "))),
        h("small.row-end", note?.(state) ?? (state.seen ? result : h("span.muted", "New"))),
      ),
    );
  }

  return h("ul.rows", templates.map(row));
}
