// Choosing the next question.
// A `filter` has any of: topic, type, marks, status, relation, template.
const Picker = (() => {
  const STATUSES = new Map([
    ["unseen", (standing) => !standing.seen],
    ["wrong", (standing) => standing.missed],
    ["due", (standing) => Schedule.isDue(standing)],
    ["bookmarked", (_, template) => Store.isBookmarked(template.id)],
  ]);

  function matching({ topic, type, marks, status, relation, template }) {
    const standing = Schedule.standings();
    // A link to one problem or formula works whichever paper is chosen.
    return (template || relation ? Bank.site.templates : Bank.templates()).filter(
      (t) =>
        (!template || t.id === template) &&
        (!topic || `${t.topic}/`.startsWith(`${topic}/`)) &&
        (!type || t.types.includes(type)) &&
        (!marks || t.marks === Number(marks)) &&
        (!relation || t.relations.includes(relation)) &&
        (!STATUSES.has(status) || STATUSES.get(status)(standing(t), t)),
    );
  }

  /** Due reviews first, then new problems in the catalogue's order, then the longest untouched. */
  function nextTemplate(filter) {
    const standing = Schedule.standings();
    const rank = (template) => {
      const state = standing(template);
      const skippedSinceDue = state.lastAt > state.due;
      return Schedule.isDue(state) && !skippedSinceDue ? -1 : state.lastAt;
    };
    return matching(filter).sort((a, b) => rank(a) - rank(b))[0];
  }

  /** The variant met longest ago or never, of `type` if there is one, and other than `current`. */
  function freshVariant(variants, type, current) {
    const { template } = variants[0];
    const attempts = Store.progress.attempts.filter((attempt) => attempt.template === template);
    const lastMet = new Map(attempts.map(({ seed, at }) => [seed, at]));
    const rank = (variant) =>
      variant === current ? Number.MAX_SAFE_INTEGER : (lastMet.get(variant.seed) ?? 0);
    const ofType = variants.filter((variant) => variant.type === type);
    return [...(ofType.length ? ofType : variants)].sort((a, b) => rank(a) - rank(b))[0];
  }

  return { matching, nextTemplate, freshVariant };
})();
