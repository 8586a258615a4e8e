// What a run of the command printed and wrote, as elements.
/* global element, terms, parseCsv, commandLine, sizeText */
/* exported verdict, printed, failure, commandBlock, tableOf, downloadLink */
"use strict";

const MOST_ROWS = 200;
const MOST_TABLE_BYTES = 1e6;

/** A box whose kind is "good", "bad" or "". */
function verdict(kind, title, ...children) {
  return element("div", { className: `verdict ${kind}` }, element("strong", {}, title), children);
}

/** A line of standard error. An option in it is not broken after its dashes. */
function message(line) {
  const parts = line.split(/(--[a-z][a-z-]{0,20})/);
  return element("p", { className: "message" },
    parts.map((part, i) => (i % 2 ? element("span", { className: "option" }, part) : part)));
}

/** The messages of a run, and then its summary: as a list if it has the usual headings. */
function printed({ stdout, stderr }) {
  const linesOf = (text) => text.split("\n").filter(Boolean);
  const pairs = linesOf(stdout).map((line) => /^([A-Z][a-z]+): +(.*)$/s.exec(line));
  return [
    linesOf(stderr).map(message),
    stdout && (pairs.every(Boolean)
      ? element("dl", { className: "summary" }, terms(pairs.map((pair) => pair.slice(1))))
      : element("pre", { className: "scroll", tabIndex: 0 }, stdout)),
  ];
}

/** A run that gave no answer. */
function failure(run) {
  const titles = { 2: "The input or an option is not right", 3: "This is beyond a limit" };
  const outOfRoom = run.status === 3 && /memory|No space| MB$/m.test(run.stderr);
  return verdict("bad", titles[run.status] || "A fault in Berge", printed(run),
    run.status === 2 && / --[a-z]/.test(run.stderr) && element("p", { className: "hint" },
      "An option that has no box of its own goes under “Further options”."),
    outOfRoom && element("p", { className: "hint" },
      "The playground has 2 GB of memory, and room for 500 MB of results. The command on your " +
      "own computer can use all that it has."));
}

function commandBlock(words) {
  return [
    element("h3", {}, "The same on the command line"),
    element("pre", { className: "command" }, commandLine(words)),
  ];
}

/** The first rows of a CSV file that the command wrote. */
async function tableOf(file) {
  const start = await file.slice(0, MOST_TABLE_BYTES).text();
  const [head = [], ...rows] = parseCsv(start, MOST_ROWS + 2);
  const cut = rows.length > MOST_ROWS || file.size > MOST_TABLE_BYTES;
  const shown = rows.slice(0, MOST_ROWS);
  const row = (tag, cells) => element("tr", {}, cells.map((cell) => element(tag, {}, cell)));
  return element("details", {},
    element("summary", {}, `Show ${file.name} as a table`),
    element("div", { className: "scroll", tabIndex: 0 }, element("table", {},
      element("thead", {}, row("th", head)),
      element("tbody", {}, shown.map((cells) => row("td", cells))))),
    cut && element("p", { className: "hint" },
      `These are the first ${shown.length} rows. The download has them all.`));
}

/** The caller revokes the link's address when it takes the link away. */
function downloadLink(file, what) {
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  const title = `${file.name}, ${sizeText(file.size)}`;
  return element("a", { className: "button", href, download: file.name, title },
    `Download ${what}`);
}
