// A scientific calculator that works like the exam's: enter the value, then press the function.
class Calculator {
  static #BINARY = {
    "+": [1, (a, b) => a + b],
    "−": [1, (a, b) => a - b],
    "×": [2, (a, b) => a * b],
    "÷": [2, (a, b) => a / b],
    xʸ: [3, (a, b) => a ** b],
    "ʸ√x": [3, (a, b) => (a < 0 && b % 2 === 1 ? -((-a) ** (1 / b)) : a ** (1 / b))],
  };
  static #UNARY = {
    "x²": (x) => x * x,
    "x³": (x) => x ** 3,
    "√": Math.sqrt,
    "∛": Math.cbrt,
    "1/x": (x) => 1 / x,
    "|x|": Math.abs,
    ln: Math.log,
    log: Math.log10,
    eˣ: Math.exp,
    "10ˣ": (x) => 10 ** x,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
    "tanh⁻¹": Math.atanh,
  };
  static #OF_ANGLE = {
    sin: (angle) => Calculator.#snap(Math.sin(angle), angle),
    cos: (angle) => Calculator.#snap(Math.cos(angle), angle),
    tan: (angle) => Calculator.#OF_ANGLE.sin(angle) / Calculator.#OF_ANGLE.cos(angle),
  };
  static #TO_ANGLE = { "sin⁻¹": Math.asin, "cos⁻¹": Math.acos, "tan⁻¹": Math.atan };

  /** sin 180° is 0, not the 1e-16 that rounding π leaves. */
  static #snap = (value, angle) => (Math.abs(value) < 1e-15 * Math.abs(angle) ? 0 : value);

  static #format = (x) => (Number.isFinite(x) ? String(Number(x.toPrecision(12))) : "Error");

  degrees = true;
  memory = 0;
  #value = 0;
  #typed = null; // the number being keyed in
  #pending = []; // "(" or {left, operator}, innermost last
  #awaitsOperand = false;

  get display() {
    return this.#typed ?? Calculator.#format(this.#value);
  }

  get expression() {
    const words = { xʸ: "^", "ʸ√x": "root" };
    const part = ({ left, operator }) =>
      `${Calculator.#format(left)} ${words[operator] ?? operator}`;
    return this.#pending.map((item) => (item === "(" ? item : part(item))).join(" ");
  }

  press(key) {
    const radians = this.degrees ? Math.PI / 180 : 1;
    const x = this.#value;
    if (/^[0-9.]$/.test(key) || key === "Exp" || key === "⌫") this.#edit(key);
    else if (key === "±") this.#negate();
    else if (key in Calculator.#BINARY) this.#operate(key);
    else if (key in Calculator.#UNARY) this.#show(Calculator.#UNARY[key](x));
    else if (key in Calculator.#OF_ANGLE) this.#show(Calculator.#OF_ANGLE[key](x * radians));
    else if (key in Calculator.#TO_ANGLE) this.#show(Calculator.#TO_ANGLE[key](x) / radians);
    else this.#command(key);
  }

  #command(key) {
    if (key === "π" || key === "e") this.#show(key === "π" ? Math.PI : Math.E);
    else if (key === "Deg") this.degrees = !this.degrees;
    else if (key === "MR") this.#show(this.memory);
    else if (key === "MC") this.memory = 0;
    else if (key === "MS" || key === "M+") {
      this.memory = this.#value + (key === "M+" ? this.memory : 0);
      this.#typed = null;
    } else if (key === "(") {
      // 2(3 + 4) means a product.
      if (this.#typed !== null) this.#operate("×");
      this.#pending.push("(");
      this.#show(0);
    } else if (key === ")") this.#close();
    else if (key === "=") {
      do this.#close();
      while (this.#pending.length);
    } else if (key === "C") {
      this.#pending = [];
      this.#show(0);
    }
  }

  #show(value, typed = null) {
    this.#value = value;
    this.#typed = typed;
    this.#awaitsOperand = false;
  }

  #type(typed) {
    this.#show(Number(typed.replace(/e[+-]$/, "")), typed);
  }

  #edit(key) {
    const typed = this.#typed ?? "0";
    const hasExponent = typed.includes("e");
    if (key === "⌫") {
      if (this.#typed !== null) this.#type(typed.replace(/(e[+-]|.)$/, "").replace(/^-?$/, "0"));
    } else if (key === "Exp") {
      const mantissa = this.#typed ?? (this.#awaitsOperand || !this.#value ? "1" : this.display);
      if (/^[-\d.]+$/.test(mantissa)) this.#type(`${mantissa}e+`);
    } else if (key === ".") {
      if (!hasExponent && !typed.includes(".")) this.#type(`${typed}.`);
    } else if (typed.length < 20) this.#type(typed.replace(/^(-?)0$/, "$1") + key);
  }

  #negate() {
    const typed = this.#typed ?? (this.#awaitsOperand || !this.#value ? "0" : null);
    if (typed === null) this.#show(-this.#value);
    else if (typed.includes("e"))
      this.#type(typed.replace(/e./, (e) => (e === "e+" ? "e-" : "e+")));
    else this.#type(typed.startsWith("-") ? typed.slice(1) : `-${typed}`);
  }

  /** Works out the pending operations that bind at least as tightly as `precedence`. */
  #reduce(precedence) {
    let value = this.#value;
    while (Calculator.#BINARY[this.#pending.at(-1)?.operator]?.[0] >= precedence) {
      const { left, operator } = this.#pending.pop();
      value = Calculator.#BINARY[operator][1](left, value);
    }
    this.#show(value);
  }

  #close() {
    this.#reduce(0);
    this.#pending.pop();
  }

  #operate(operator) {
    // A second operator in a row replaces the first.
    if (this.#awaitsOperand) this.#value = this.#pending.pop().left;
    this.#reduce(Calculator.#BINARY[operator][0]);
    this.#pending.push({ left: this.#value, operator });
    this.#awaitsOperand = true;
  }
}
