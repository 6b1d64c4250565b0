// The progress format, and how two copies of it are merged.
//
// Merging gives the same result in any order and any number of times, so two tabs, or a file
// imported twice, neither lose nor double anything.
const Records = (() => {
  const FORMAT = "quizgen-progress";
  const VERSION = 1;

  /** `reason` is "damaged" or "newer". */
  class Unreadable extends Error {
    constructor(reason) {
      super(`${reason} progress`);
      this.reason = reason;
    }
  }

  const text = (value) => typeof value === "string";
  const flag = (value) => typeof value === "boolean";
  const amount = (value) => typeof value === "number" && value >= 0 && value < 8e15;
  const oneOf =
    (...choices) =>
    (value) =>
      choices.includes(value);
  const listOf = (shape) => (value) =>
    Array.isArray(value) && value.length > 0 && value.every((item) => fits(item, shape));
  const fits = (record, shape) =>
    Object.entries(shape).every(([name, isValid]) => record && isValid(record[name], record));

  const RANGE = /^-?\d+(\.\d+)? to -?\d+(\.\d+)?$/;
  const LETTERS = /^[A-D](;[A-D])*$/;
  const QUESTION = {
    template: text,
    topic: text,
    seed: amount,
    type: oneOf("nat", "mcq", "msq"),
    seconds: amount,
    at: amount,
  };
  const TEST_QUESTION = {
    ...QUESTION,
    fingerprint: text,
    marks: oneOf(1, 2),
    key: (key, { type }) => text(key) && (type === "nat" ? RANGE : LETTERS).test(key),
    answer: text,
    visited: flag,
    flagged: flag,
    status: oneOf("", "correct", "wrong", "blank", "invalid"),
    thirds: Number.isInteger,
  };
  const SHAPES = {
    attempts: {
      ...QUESTION,
      id: text,
      result: oneOf("correct", "wrong", "revealed", "skipped"),
      hinted: flag,
      mistake: text,
    },
    bookmarks: { id: text, on: flag, at: amount },
    settings: { id: text, value: text, at: amount },
    tests: {
      id: text,
      started: amount,
      ends: amount,
      submitted: amount, // 0 while the test is running
      current: (value) => Number.isInteger(value) && value >= 0,
      at: amount,
      questions: listOf(TEST_QUESTION),
    },
  };

  /** Erasing progress raises `epoch`, so that a tab with the old copy cannot bring it back. */
  function empty(epoch = 0) {
    const lists = Object.keys(SHAPES).map((name) => [name, []]);
    return { format: FORMAT, version: VERSION, epoch, ...Object.fromEntries(lists) };
  }

  /** Returns the sound records of untrusted JSON, and how many others there were. */
  function read(json) {
    let data;
    try {
      data = JSON.parse(json);
    } catch {
      throw new Unreadable("damaged");
    }
    if (data?.format !== FORMAT || !amount(data.version)) throw new Unreadable("damaged");
    if (data.version > VERSION) throw new Unreadable("newer");
    const progress = empty(amount(data.epoch) ? data.epoch : 0);
    let damaged = 0;
    for (const [name, shape] of Object.entries(SHAPES)) {
      const records = Array.isArray(data[name]) ? data[name] : [null];
      progress[name] = records.filter((record) => fits(record, shape));
      damaged += records.length - progress[name].length;
    }
    return { progress, damaged };
  }

  function later(a, b) {
    if (a.at !== b.at) return a.at > b.at ? a : b;
    return a === b || JSON.stringify(a) >= JSON.stringify(b) ? a : b;
  }

  function mergeTests(a, b) {
    if (Boolean(a.submitted) !== Boolean(b.submitted)) return a.submitted ? a : b;
    if (a.submitted || a.questions.length !== b.questions.length) return later(a, b);
    const questions = a.questions.map((question, index) => {
      const other = b.questions[index];
      return {
        ...later(question, other),
        visited: question.visited || other.visited,
        seconds: Math.max(question.seconds, other.seconds),
      };
    });
    return { ...later(a, b), questions };
  }

  function merge(a, b) {
    if (a.epoch !== b.epoch) return a.epoch > b.epoch ? a : b;
    const merged = empty(a.epoch);
    for (const name of Object.keys(SHAPES)) {
      const choose = name === "tests" ? mergeTests : later;
      const byId = new Map();
      for (const record of [...a[name], ...b[name]]) {
        byId.set(record.id, byId.has(record.id) ? choose(byId.get(record.id), record) : record);
      }
      merged[name] = [...byId.values()].sort((x, y) => x.at - y.at || (x.id < y.id ? -1 : 1));
    }
    return merged;
  }

  const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

  return { Unreadable, empty, read, merge, newId };
})();
