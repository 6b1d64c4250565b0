// Building the page. Strings given to `h` are always text; only `built` takes HTML.

/** h("a.button.primary", {href, onclick}, "text", child). Empty children are left out. */
function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, children);
}

/** Replaces an element's children. */
function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

/** An element holding HTML that quizgen built. Never pass it anything typed or imported. */
function built(selector, html) {
  const element = h(selector);
  element.innerHTML = html;
  return element;
}

const Ui = {
  icon: (name) => built("span.icon", `<svg aria-hidden="true"><use href="#icon-${name}"/></svg>`),

  button: (label, onclick, kind = "") => h(`button${kind}`, { type: "button", onclick }, label),

  link: (label, href, kind = "") => h(`a.button${kind}`, { href }, label),

  heading: (title, lead) => h("header.page-head", h("h1", title), lead && h("p.muted", lead)),

  /** `choices` is a list of [value, text], or of [group name, choices]. */
  select(name, label, choices, value, onchange) {
    const option = ([choice, text]) =>
      Array.isArray(text)
        ? h("optgroup", { label: choice }, text.map(option))
        : h("option", { value: choice, selected: choice === value }, text);
    const changed = (event) => onchange(event.target.value);
    return h(
      "div.field",
      h("label", { for: name }, label),
      h("select", { id: name, onchange: changed }, choices.map(option)),
    );
  },

  /** A bar that repeats a figure printed beside it. */
  bar(part, whole) {
    const width = whole ? (100 * part) / whole : 0;
    return h("span.bar", { "aria-hidden": "true" }, h("span", { style: `width:${width}%` }));
  },

  /** `figures` is a list of [label, value]. */
  figures: (figures) =>
    h(
      "dl.figures",
      figures.map(([label, value]) => h("div", h("dt", label), h("dd", value))),
    ),

  /** The first cell of each row is its heading. */
  table: (head, rows) =>
    h(
      "table.listing",
      h(
        "thead",
        h(
          "tr",
          head.map((cell) => h("th", { scope: "col" }, cell)),
        ),
      ),
      h(
        "tbody",
        rows.map(([first, ...rest]) =>
          h(
            "tr",
            h("th", { scope: "row" }, first),
            rest.map((cell) => h("td", cell)),
          ),
        ),
      ),
    ),

  /** A result told by its icon and words as well as its colour: "right", "wrong" or "info". */
  verdict: (kind, title, ...details) =>
    h(`div.outcome.is-${kind}`, Ui.icon(kind), h("div", h("p.outcome-title", title), details)),

  /** Calls `onyes` if the student agrees. */
  confirm({ title, body, yes, onyes }) {
    const agree = () => {
      dialog.close();
      onyes();
    };
    const dialog = h(
      "dialog.card",
      { "aria-labelledby": "dialog-title", onclose: () => dialog.remove() },
      h("h2", { id: "dialog-title" }, title),
      body,
      h(
        "div.actions",
        Ui.button("Cancel", () => dialog.close()),
        Ui.button(yes, agree, ".primary"),
      ),
    );
    document.querySelector("main").append(dialog);
    dialog.showModal();
  },

  download(name, text) {
    const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  /** A banner above every page, one for each `name`. With no `content` it is taken down. */
  notice(name, ...content) {
    const notices = document.getElementById("notices");
    notices.querySelector(`[data-notice="${name}"]`)?.remove();
    if (content.length) {
      notices.append(h("div.notice", { "data-notice": name }, Ui.icon("info"), h("p", content)));
    }
  },
};
