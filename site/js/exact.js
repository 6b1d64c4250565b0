// Exact fractions, so that a range's ends compare as decimals and never as floats.
(() => {
  "use strict";

  const size = (n) => (n < 0n ? -n : n);

  class Exact {
    constructor(top, bottom = 1n) {
      let [divisor, rest] = [size(top), size(bottom)];
      while (rest) [divisor, rest] = [rest, divisor % rest];
      if (bottom < 0n) divisor = -divisor;
      this.top = top / divisor;
      this.bottom = bottom / divisor;
    }

    // From an integer, or text such as "-2.5" or "5/9".
    static of(written) {
      const [decimal, divisor = "1"] = String(written).split("/");
      const [whole, decimals = ""] = decimal.split(".");
      return new Exact(BigInt(whole + decimals), 10n ** BigInt(decimals.length) * BigInt(divisor));
    }

    plus(other) {
      const top = this.top * other.bottom + other.top * this.bottom;
      return new Exact(top, this.bottom * other.bottom);
    }

    minus(other) {
      return this.plus(other.negated());
    }

    times(other) {
      return new Exact(this.top * other.top, this.bottom * other.bottom);
    }

    over(other) {
      return new Exact(this.top * other.bottom, this.bottom * other.top);
    }

    negated() {
      return new Exact(-this.top, this.bottom);
    }

    // To a BigInt power.
    raised(power) {
      const [top, bottom] = [this.top ** size(power), this.bottom ** size(power)];
      return power < 0n ? new Exact(bottom, top) : new Exact(top, bottom);
    }

    exceeds(other) {
      return this.top * other.bottom > other.top * this.bottom;
    }

    toString() {
      return this.bottom === 1n ? `${this.top}` : `${this.top}/${this.bottom}`;
    }

    // By way of 40 digits, since either part alone may be too large for a Number.
    toNumber() {
      const shift = Math.max(0, 40 + String(this.bottom).length - String(this.top).length);
      return Number(`${(this.top * 10n ** BigInt(shift)) / this.bottom}e-${shift}`);
    }
  }

  (globalThis.Quizgen ??= {}).Exact = Exact;
})();
