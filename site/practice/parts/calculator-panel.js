// The calculator on screen. It floats over the page, so the question stays in reach.
const CalculatorPanel = (() => {
  const ROWS = [
    "sin cos tan sin⁻¹ cos⁻¹ tan⁻¹ Deg",
    "sinh cosh tanh tanh⁻¹ MS MR M+",
    "ln log eˣ 10ˣ π e MC",
    "x² x³ ( ) Exp ⌫ C",
    "√ ∛ 7 8 9 ÷ ×",
    "xʸ ʸ√x 4 5 6 − +",
    "1/x |x| 1 2 3 =",
    "± 0 .",
  ];
  const SPOKEN = { "⌫": "Backspace", "±": "Change sign", "√": "Square root", "∛": "Cube root" };
  const TYPED = { "-": "−", "*": "×", "/": "÷", "^": "xʸ", Backspace: "⌫", Delete: "C", e: "Exp" };
  const KEYS = ROWS.flatMap((row) => row.split(" "));

  const calculator = new Calculator();
  let panel = null;
  let opener = null;

  function press(key) {
    calculator.press(key);
    refresh();
  }

  function refresh() {
    const memory = calculator.memory ? "M " : "";
    panel.querySelector(".calc-expression").textContent = memory + calculator.expression;
    panel.querySelector("output").textContent = calculator.display;
    panel.querySelector('[data-key="Deg"]').textContent = calculator.degrees ? "Deg" : "Rad";
  }

  function onkeydown(event) {
    if (event.key === "Escape") return close();
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Enter means "=" unless it is pressing the button that has the focus.
    const key =
      event.key === "Enter" && event.target === panel ? "=" : (TYPED[event.key] ?? event.key);
    if (!KEYS.includes(key)) return;
    event.preventDefault();
    panel.focus();
    press(key);
  }

  function close() {
    panel?.remove();
    panel = null;
    opener?.focus({ preventScroll: true });
    opener = null;
  }

  function open(event) {
    if (panel) return close();
    opener = event.currentTarget;
    const key = (name) =>
      h(
        /^[\d.±]$/.test(name) ? "button.key.digit" : "button.key",
        {
          type: "button",
          "data-key": name,
          "aria-label": SPOKEN[name],
          onclick: () => press(name),
        },
        name,
      );
    panel = h(
      "section.calculator",
      { role: "dialog", "aria-label": "Calculator", tabindex: "-1", onkeydown },
      h(
        "div.calc-head",
        h("span.muted", "Value first, then function"),
        Ui.button("Close", close, ".quiet"),
      ),
      h("div.calc-screen", h("div.calc-expression"), h("output")),
      h("div.calc-keys", KEYS.map(key)),
    );
    document.body.append(panel);
    refresh();
    panel.focus();
  }

  const button = () =>
    Ui.button([Ui.icon("calculator"), h("span.wide-only", "Calculator")], open, ".tool");

  return { button, close };
})();
