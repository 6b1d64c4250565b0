// The instructor's key: finds a paper, and builds its solutions when they are first opened.
(() => {
  "use strict";

  const sheets = [...document.querySelectorAll(".sheet")];

  for (const details of document.querySelectorAll(".sheet > details")) {
    const unpack = () => {
      const packed = details.querySelector("noscript");
      packed.outerHTML = packed.textContent;
    };
    details.addEventListener("toggle", unpack, { once: true });
  }

  document.getElementById("find").addEventListener("input", (event) => {
    const wanted = event.target.value.trim().toLowerCase();
    for (const sheet of sheets) {
      sheet.hidden = !sheet.querySelector("h2").textContent.toLowerCase().includes(wanted);
    }
    const count = sheets.filter((sheet) => !sheet.hidden).length;
    document.getElementById("found").textContent = wanted && `${count} of ${sheets.length} papers`;
  });
})();
