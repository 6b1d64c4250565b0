// Keeps one paper's answers in the browser: {version, student, name, answers, marked}.
(() => {
  "use strict";

  const VERSION = 1;
  const ADVICE = "Answers will be lost if you reload or close the page, so save the answer file first.";
  const BLOCKED = `This browser is not letting the page keep what you type. ${ADVICE}`;
  const NEWER = `What is stored for this paper comes from a newer quizgen, and is left as it is. ${ADVICE}`;

  // `report` is given the trouble to show, or "" once there is none.
  Quizgen.paperStorage = (paper, report) => {
    const key = `quizgen:paper:${paper.exam}:${paper.paper}`;
    let newer = false;

    function read() {
      let text;
      try {
        text = localStorage.getItem(key);
        localStorage.setItem(`${key}:probe`, "");
        localStorage.removeItem(`${key}:probe`);
      } catch {
        report(BLOCKED);
      }
      let stored;
      try {
        stored = JSON.parse(text) ?? {};
      } catch {
        return {};
      }
      newer = stored.version > VERSION;
      if (newer) report(NEWER);
      return newer ? {} : stored;
    }

    function write(state) {
      if (newer) return;
      try {
        localStorage.setItem(key, JSON.stringify({ version: VERSION, ...state }));
        report("");
      } catch {
        report(BLOCKED);
      }
    }

    return { key, read, write };
  };
})();
