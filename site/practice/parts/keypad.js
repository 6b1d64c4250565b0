// The exam's keypad for a numerical answer. It edits `input` at the caret.
function keypad(input) {
  function edit(text, start = input.selectionStart, end = input.selectionEnd) {
    input.setRangeText(text, start, end, "end");
    input.dispatchEvent(new Event("input"));
  }

  function backspace() {
    const { selectionStart: start, selectionEnd: end } = input;
    edit("", start === end ? Math.max(0, start - 1) : start, end);
  }

  function move(by) {
    const caret = Math.max(0, input.selectionStart + by);
    input.focus();
    input.setSelectionRange(caret, caret);
  }

  const negate = () => {
    edit(
      input.value.startsWith("-") ? input.value.slice(1) : `-${input.value}`,
      0,
      input.value.length,
    );
  };
  const key = (label, onclick, spoken) =>
    h(
      spoken ? "button.key" : "button.key.digit",
      { type: "button", onclick, "aria-label": spoken },
      label,
    );
  const digits = (row) => [...row].map((digit) => key(digit, () => edit(digit)));

  input.setSelectionRange(input.value.length, input.value.length);
  return h(
    "div.keypad",
    // Keep the caret in the box while the keys are tapped.
    { role: "group", "aria-label": "Keypad", onmousedown: (event) => event.preventDefault() },
    [digits("789"), key("⌫", backspace, "Backspace")],
    [digits("456"), key("←", () => move(-1), "Move left")],
    [digits("123"), key("→", () => move(1), "Move right")],
    [
      digits("0."),
      key("−", negate, "Minus"),
      key("Clear", () => edit("", 0, input.value.length), "Clear all"),
    ],
  );
}
