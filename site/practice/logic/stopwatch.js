// Counts the seconds for which the page is on show, up to the time `until`.
class Stopwatch {
  #since = Date.now();
  #visible = !document.hidden;
  #until;

  constructor(until = Infinity) {
    this.#until = until;
  }

  /** The seconds since the last lap. Take one whenever the page is hidden or shown. */
  lap() {
    const now = Math.min(Date.now(), this.#until);
    const milliseconds = this.#visible ? Math.max(0, now - this.#since) : 0;
    this.#since = now;
    this.#visible = !document.hidden;
    return Math.round(milliseconds / 100) / 10;
  }
}
