// The notations that the page shares with the command: command lines and CSV.
/* exported splitWords, commandLine, parseCsv */
"use strict";

/** Splits options as a shell would, with quotes and backslashes, and expands nothing. */
function splitWords(text) {
  const part = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)|(.)/gs;
  const words = [];
  let inWord = false;
  for (const [, space, single, double, escaped, plain, stray] of text.matchAll(part)) {
    if (stray === "\\") throw new Error("The further options end in a backslash.");
    if (stray) throw new Error(`The further options have a ${stray} that is never closed.`);
    if (!space) {
      if (!inWord) words.push("");
      words[words.length - 1] +=
        single || escaped || plain || (double || "").replace(/\\(["\\$`])/g, "$1");
    }
    inWord = !space;
  }
  return words;
}

/** The line that gives the command these words in a POSIX shell. */
function commandLine(words) {
  const quoted = (word) =>
    /^[\w.,:/=+@%-]+$/.test(word) ? word : `'${word.replace(/'/g, "'\\''")}'`;
  return ["berge", ...words].map(quoted).join(" ");
}

/** Takes off the apostrophe that hides a name from spreadsheets: see src/files/csv_field.h. */
function unguarded(field) {
  const rest = field.replace(/^'+/, "");
  const formula = /^[=+\-@]/.test(rest) && !/^-\d+$/.test(rest);
  const padded = /^[ \t-\r\xa0\ufeff]|[ \t-\r\xa0\ufeff]$/.test(rest);
  return rest !== field && (formula || padded) ? field.slice(1) : field;
}

/** The whole rows, `most` at most, at the start of a table that the command wrote. */
function parseCsv(text, most) {
  const field = /(?:"((?:[^"]|"")*)"|([^",\n]*))(,|\n)/gy;
  const rows = [];
  let row = [];
  for (const [, quoted, bare, end] of text.matchAll(field)) {
    row.push(quoted === undefined ? bare : unguarded(quoted.replace(/""/g, '"')));
    if (end === ",") continue;
    if (rows.push(row) === most) break;
    row = [];
  }
  return rows;
}
