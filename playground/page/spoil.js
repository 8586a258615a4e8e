// Ways to spoil a certificate, found from the patterns of its records, such as "cover NODE LABEL".
/* exported spoilers, applyEdit */
"use strict";

const MOST_EDITS = 12;

function wordsOf(line) {
  return line.match(/"(?:[^"\\]|\\.)*"|[^ \t]+/g) || [];
}

/** The line with the whole part of word `at` raised by one; null if that is no number. */
function raised(line, at) {
  const words = wordsOf(line);
  if (!/^-?\d/.test(words[at] || "")) return null;
  words[at] = words[at].replace(/^-?\d+/, (whole) => String(BigInt(whole) + BigInt(1)));
  return words.join(" ");
}

/** Each spoiler has a label and some edits to choose from, since not every change makes a proof
 * wrong. An edit puts the text `to` in the place of line `at`, or removes that if `to` is null. */
function spoilers(certificate, records) {
  const lines = certificate.split("\n");
  const edits = (name, change) => lines
    .map((from, at) => ({ from, at }))
    .filter(({ from }) => from.startsWith(`${name} `) && from !== `${name} 0`) // 0 may be left out
    .slice(0, MOST_EDITS)
    .map((edit) => ({ ...edit, to: change(edit.from) }));
  const raising = (name, at) => edits(name, (line) => raised(line, at)).filter(({ to }) => to);

  const found = [{ label: "Claim another value", edits: raising("s", 2) }];
  for (const { pattern } of records) {
    const words = pattern.split(" ");
    const number = words.indexOf("NUMBER");
    found.push(number > 0
      ? { label: `Change one “${words[0]}”`, edits: raising(words[0], number) }
      : { label: `Remove one “${words[0]}”`, edits: edits(words[0], () => null) });
  }
  return found.filter((spoiler) => spoiler.edits.length > 0);
}

function applyEdit(certificate, { at, to }) {
  const lines = certificate.split("\n");
  lines.splice(at, 1, ...(to === null ? [] : [to]));
  return lines.join("\n");
}
