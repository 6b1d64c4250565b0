// Keeps progress in the browser. If that fails, progress lives in memory and a banner says so.
const Store = (() => {
  const PROGRESS = "quizgen-progress";
  const DAMAGED = "quizgen-progress-damaged";
  const PAPER = "quizgen-paper-";
  const PAPER_VERSION = 1;
  const PAPERS_KEPT = 3;
  const TROUBLES = {
    blocked: "This browser is blocking storage, so your progress lasts only until you leave.",
    full: "This browser's storage is full, so your latest progress is not being saved.",
    newer:
      "Your saved progress comes from a newer version of this site. It is left untouched, " +
      "and what you do here is not being saved.",
  };

  let progress = Records.empty();
  let lastSeen = null; // the stored text that `progress` already includes

  const exportFile = () => Ui.download("quizgen-progress.json", JSON.stringify(progress));

  function setAside(json) {
    const download = () => Ui.download("quizgen-progress-damaged.json", json);
    Ui.notice(
      "damaged",
      "Your saved progress was damaged. Whatever could be read has been kept. ",
      Ui.button("Download the damaged copy", download, ".quiet"),
    );
    localStorage.setItem(DAMAGED, json);
  }

  function absorb(json) {
    if (json === null || json === lastSeen) return;
    try {
      const stored = Records.read(json);
      progress = Records.merge(progress, stored.progress);
      if (stored.damaged) setAside(json);
    } catch (error) {
      if (error.reason !== "damaged") throw error;
      setAside(json);
    }
  }

  function write(json) {
    try {
      localStorage.setItem(PROGRESS, json);
    } catch {
      dropPapers(0);
      localStorage.setItem(PROGRESS, json);
    }
  }

  /** Takes in what other tabs saved, applies `change`, and saves the result. */
  function update(change = () => {}) {
    let trouble, stored;
    try {
      stored = localStorage.getItem(PROGRESS);
      absorb(stored);
    } catch (error) {
      trouble = error;
    }
    change();
    try {
      const json = JSON.stringify(progress);
      if (!trouble) {
        if (json !== stored) write(json);
        lastSeen = json;
      }
    } catch (error) {
      trouble = error;
    }
    if (!trouble) return Ui.notice("storage");
    const reason = trouble.reason ?? (trouble.name === "QuotaExceededError" ? "full" : "blocked");
    const cure = Ui.button("Export it to a file", exportFile, ".quiet");
    Ui.notice("storage", TROUBLES[reason], " ", cure);
  }

  /** `records` has some of the lists of the progress format. */
  function include(records) {
    const { epoch } = progress;
    progress = Records.merge(progress, { ...Records.empty(), ...records, epoch });
  }

  const find = (list, id) => progress[list].find((record) => record.id === id);

  /** A time for a change to `record` that beats its last one, even if the clock was put back. */
  const stamp = (record) => Math.max(Date.now(), (record?.at ?? 0) + 1);

  const put = (list, record) =>
    update(() => include({ [list]: [{ ...record, at: stamp(find(list, record.id)) }] }));

  /** Frees the questions of all but the latest `kept` finished tests. Their marks stay. */
  function dropPapers(kept) {
    const finished = progress.tests.filter((test) => test.submitted).reverse();
    const wanted = [
      ...progress.tests.filter((test) => !test.submitted),
      ...finished.slice(0, kept),
    ];
    for (const name of Object.keys(localStorage)) {
      if (name.startsWith(PAPER) && !wanted.some((test) => name === PAPER + test.id)) {
        localStorage.removeItem(name);
      }
    }
  }

  /** Stores a test's questions, so that they outlive a rebuild of the site. True if it could. */
  function savePaper(id, variants) {
    return [PAPERS_KEPT - 1, 0].some((kept) => {
      try {
        dropPapers(kept);
        localStorage.setItem(PAPER + id, JSON.stringify({ version: PAPER_VERSION, variants }));
        return true;
      } catch {
        return false;
      }
    });
  }

  function readPaper(id) {
    try {
      const { version, variants } = JSON.parse(localStorage.getItem(PAPER + id));
      return version === PAPER_VERSION ? variants : null;
    } catch {
      return null;
    }
  }

  function erase() {
    update(() => (progress = Records.empty(progress.epoch + 1)));
    try {
      dropPapers(0);
      localStorage.removeItem(DAMAGED);
    } catch {
      // Storage is blocked, so there is nothing in it to erase.
    }
  }

  // Two tabs can write at the same moment. Each then hears of the other's write and merges it.
  addEventListener("storage", (event) => {
    if (event.key !== PROGRESS || event.newValue === null) return;
    update();
    dispatchEvent(new Event("othertab"));
  });

  return {
    get progress() {
      return progress;
    },
    update,
    include,
    find,
    stamp,
    put,
    setting: (id) => find("settings", id)?.value ?? "",
    isBookmarked: (id) => Boolean(find("bookmarks", id)?.on),
    savePaper,
    readPaper,
    exportFile,
    erase,
    onOtherTab: (listener, signal) => addEventListener("othertab", listener, { signal }),
  };
})();
