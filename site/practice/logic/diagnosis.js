// Marking an entry, and saying what went wrong with it.
const Diagnosis = (() => {
  const NEAR_MISS = 0.05;
  const ZERO_CELSIUS = 273.15;
  // A slip's name is what the progress page counts.
  const SIGN = { name: "A slip of sign", text: "The size is right, but the sign is not." };

  function mark({ type, key, marks = 1, unit, is_difference }, typed) {
    const question = { type: type.toUpperCase(), key, marks, unit, is_difference };
    return Quizgen.markAnswer({ ...question, negative_marking: true }, typed, Bank.site.units);
  }

  /** The common slip that turns `value` into one in the range, if there is one. */
  function slip(value, [low, high], { unit, is_difference }) {
    const fits = (candidate) => candidate >= low && candidate <= high;
    if (fits(-value)) return SIGN;
    for (let power = -9; power <= 9 && low * high > 0; power++) {
      if (!fits(value / 10 ** power)) continue;
      const factor = (10 ** Math.abs(power)).toLocaleString("en");
      return {
        name: "A slip of a power of ten",
        text:
          `The digits are right, but your value is ${factor} times too ` +
          `${power > 0 ? "large" : "small"}. Check your unit conversions, ` +
          `such as mm to m or kW to W.`,
      };
    }
    const inDegrees = /^(K|degC|deltaK|deltaC)$/.test(unit);
    if (!inDegrees || !(fits(value + ZERO_CELSIUS) || fits(value - ZERO_CELSIUS))) return null;
    const cure = is_difference
      ? "A temperature difference is the same number in °C and in K."
      : `This temperature is asked for in ${unit === "K" ? "K" : "°C"}.`;
    return { name: "Mixing up °C and K", text: `Your value is off by 273. ${cure}` };
  }

  function nearMiss(value, variant) {
    const off = Math.abs((value - variant.value) / variant.scale);
    if (!(off <= NEAR_MISS)) return null;
    return {
      name: "A near miss",
      text:
        `A near miss: you are ${(100 * off).toFixed(1)}% away. ` +
        "Keep four significant figures until the last step, and check each number you copied.",
    };
  }

  /** For a wrong entry: {name, html} of a named mistake, {name, text} of a slip, or null. */
  function explain(variant, typed) {
    const named = variant.mistakes.find(
      ({ key }) => mark({ ...variant, key }, typed).status === "correct",
    );
    if (named) return named;
    const { value, letters } = mark(variant, typed);
    if (variant.type === "nat") {
      const range = variant.key.split(" to ").map(Number);
      return slip(value, range, variant) ?? nearMiss(value, variant);
    }
    const chosen = variant.options.find(({ letter }) => letter === letters);
    return variant.type === "mcq" && chosen?.why ? { name: "", html: chosen.why } : null;
  }

  /** Judges a student's own value of a step: "blank", "invalid", "correct" or "wrong". */
  function checkStep(step, typed) {
    const { status, reason, value } = mark({ ...step, type: "nat", key: "0 to 0" }, typed);
    if (status === "blank" || status === "invalid") return { status, reason };
    if (value >= step.fair[0] && value <= step.fair[1]) return { status: "correct" };
    return { status: "wrong", slip: slip(value, step.fair, step) };
  }

  const paragraph = (why) => why && (why.html ? built("div", why.html) : h("p", why.text));

  return { mark, explain, checkStep, paragraph };
})();
