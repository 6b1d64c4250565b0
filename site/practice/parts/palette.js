// The mock test's question palette. Each state has its own shape as well as its own colour.
const Palette = {
  /** The five states. Given `questions`, each shows how many are in it. */
  legend(questions) {
    const count = (state) => questions?.filter((question) => Mock.state(question) === state).length;
    const entry = ([state, label]) => h("li", h(`span.state.${state}`, count(state)), label);
    return h("ul.legend", Object.entries(Mock.STATES).map(entry));
  },

  grid(questions, current, onchoose) {
    function button(question, index) {
      const state = Mock.state(question);
      const attributes = {
        type: "button",
        onclick: () => onchoose(index),
        "aria-label": `Question ${index + 1}: ${Mock.STATES[state]}`,
        "aria-current": String(index === current),
      };
      return h("button", attributes, h(`span.state.${state}`, index + 1));
    }
    return h("div.palette-grid", questions.map(button));
  },
};
