// The steps of the page: solve, draw, and check a certificate that has been changed.
/* global engine, Stopped, Form, byId, element, fill, terms, showPicture, spoilers, applyEdit,
   verdict, printed, failure, commandBlock, tableOf, downloadLink */
"use strict";

const MOST_EDITED_BYTES = 200e3;
const MOST_SPOILERS = 6;

let form = null;
let task = null; // the step under way
let solved = null; // the question that was last answered, and the text of its certificate

function endTask() {
  if (task) clearInterval(task.clock);
  task = null;
  engine.stop();
  byId("busy").hidden = true;
}

/** Does a step in place of any that is under way, and reports in `place` if it fails or is stopped.
 * The step waits only through `wait`, which ends it if another has taken over meanwhile. */
async function perform(doing, place, step) {
  endTask();
  const began = Date.now();
  const tick = () => fill(byId("busy-time"), `${Math.round((Date.now() - began) / 1000)} s`);
  const own = (task = { clock: setInterval(tick, 1000) });
  const wait = async (promise) => {
    const value = await promise;
    if (task !== own) throw new Stopped();
    return value;
  };
  fill(byId("busy-text"), `${doing}…`);
  fill(byId("busy-time"));
  byId("busy").hidden = false;
  try {
    await step(wait);
  } catch (error) {
    if (task === own)
      fill(place, error instanceof Stopped
        ? verdict("", `${doing} was stopped.`)
        : verdict("bad", error.message));
  }
  if (task === own) endTask();
}

function clearJudgement() {
  for (const id of ["judgement", "checked-picture"]) fill(byId(id));
}

function clearResults(note) {
  endTask();
  solved = null;
  for (const link of byId("downloads").children) URL.revokeObjectURL(link.href);
  for (const id of ["picture", "explanation", "tables", "downloads", "command"]) fill(byId(id));
  fill(byId("outcome"), element("p", { className: "hint" }, note));
  clearJudgement();
  byId("audit").hidden = true;
}

function fileNamed(run, name) {
  return run.files.find((file) => file.name === name);
}

function explain({ problem, example }) {
  fill(byId("explanation"),
    element("h3", {}, example ? "Why this is a proof" : "What is proved"),
    element("p", {}, example ? example.proof : problem.help));
}

function offerAudit(question, certificate) {
  solved = { question, certificate };
  byId("audit").hidden = false;
  byId("too-long").hidden = certificate !== null;
  byId("editor").hidden = certificate === null;
  if (certificate === null) return;
  const { records } = question.problem;
  const used = records.filter(({ pattern }) => certificate.includes(`\n${pattern.split(" ")[0]} `));
  byId("certificate").value = certificate;
  const button = ({ label, edits }) => element("button", { onclick: () => spoil(edits) }, label);
  fill(byId("spoilers"), spoilers(certificate, used).slice(0, MOST_SPOILERS).map(button));
  fill(byId("records"), terms([
    ["p PROBLEM NODES EDGES", "the question, and the size of the graph"],
    ["s STATUS VALUE", "the claim"],
    ...used.map(({ pattern, help }) => [pattern, help]),
  ]));
  fill(byId("check-command"), commandBlock(checkWords(question)));
}

/** Shows the picture that a run with --draw made, or why there is none. Gives its file, if any. */
async function showDrawing(place, run, name, wait) {
  const file = fileNamed(run, name);
  if (!file) {
    fill(place, verdict("", "There is no picture", printed({ ...run, stdout: "" })));
    return null;
  }
  showPicture(place, await wait(file.text()));
  // The page never has Graphviz, so its absence is no news.
  const about = `berge: ${name}: `;
  for (const line of run.stderr.split("\n"))
    if (line.startsWith(about) && !line.includes("Graphviz"))
      place.append(element("p", { className: "hint" }, line.slice(about.length)));
  return file;
}

// The picture has a run of its own, since the command writes no file at all if it cannot draw.
function draw(question, words) {
  const { problem, graph, options, files, picture } = question;
  return perform("Drawing", byId("picture"), async (wait) => {
    const run = await wait(engine.run([problem.name, graph, ...options, "--draw", picture], files));
    const file = await showDrawing(byId("picture"), run, picture, wait);
    if (!file) return;
    byId("downloads").append(downloadLink(file, "the picture"));
    fill(byId("command"), commandBlock([...words, "--draw", picture]));
  });
}

function solve() {
  clearResults("Solving…");
  return perform("Solving", byId("outcome"), async (wait) => {
    const question = form.question();
    const { problem, graph, options, table, certificate } = question;
    const words = [problem.name, graph, "-o", table, "--certificate", certificate, ...options];
    fill(byId("command"), commandBlock(words));
    const run = await wait(engine.run(words, question.files));
    const proof = fileNamed(run, certificate);
    if (!proof) {
      fill(byId("outcome"), run.status === 0 ? printed(run) : failure(run));
      return;
    }
    const others = run.files.filter((file) => file !== proof);
    const isTable = (file) => file.name.endsWith(".csv");
    const tables = await wait(Promise.all(others.filter(isTable).map(tableOf)));
    const text = proof.size > MOST_EDITED_BYTES ? null : await wait(proof.text());
    fill(byId("outcome"), verdict("good", "✓ The checker accepts this answer", printed(run)));
    fill(byId("tables"), tables);
    fill(byId("downloads"), downloadLink(proof, "the certificate"),
      others.map((file) => downloadLink(file, file.name === table ? "the table" : file.name)));
    explain(question);
    offerAudit(question, text);
    draw(question, words);
  });
}

function checkWords({ problem, graph, certificate, options }) {
  return ["check", graph, certificate, "--problem", problem.name, ...options];
}

function runCheck(text, ...more) {
  const { question } = solved;
  const files = [...question.files, new File([text], question.certificate)];
  return engine.run([...checkWords(question), ...more], files);
}

/** The line of the certificate whose number a message gives, if it gives one. */
function citedLine(run, text) {
  const [, after = ""] = run.stderr.split(`${solved.question.certificate}:`);
  const number = parseInt(/^\d*/.exec(after)[0], 10);
  const line = text.split("\n")[number - 1];
  return line && element("p", {}, `Line ${number} reads `, element("code", {}, line));
}

function judgement(run, text) {
  if (run.status > 2) return failure(run);
  if (run.status > 0)
    return verdict("bad", run.status === 1 ? "✗ Rejected" : "✗ Rejected: it breaks the format",
      printed({ ...run, stdout: "" }), citedLine(run, text));
  const changed = text !== solved.certificate;
  return verdict("good", "✓ Accepted", printed(run), changed && element("p", {},
    "This version is a proof too. A question can have many right answers, and an answer many " +
    "proofs."));
}

async function showJudgement(run, text, change, wait) {
  fill(byId("judgement"), change, judgement(run, text));
  byId("judgement").scrollIntoView({ block: "nearest" });
  if (run.status !== 0 || text === solved.certificate) return;
  const { picture } = solved.question;
  const drawn = await wait(runCheck(text, "--draw", picture));
  await showDrawing(byId("checked-picture"), drawn, picture, wait);
}

function check() {
  clearJudgement();
  const text = byId("certificate").value;
  return perform("Checking", byId("judgement"), async (wait) =>
    showJudgement(await wait(runCheck(text)), text, null, wait));
}

/** Makes the first of the edits that the checker rejects, or the last if it accepts them all. */
function spoil(edits) {
  clearJudgement();
  return perform("Checking", byId("judgement"), async (wait) => {
    let edit, text, run;
    for (edit of edits) {
      text = applyEdit(solved.certificate, edit);
      run = await wait(runCheck(text));
      if (run.status !== 0) break;
    }
    const area = byId("certificate");
    area.value = text;
    area.scrollTop = ((edit.at - 3) * area.scrollHeight) / text.split("\n").length;
    const code = (line) => element("code", {}, line);
    await showJudgement(run, text, element("p", {}, edit.to === null
      ? ["Removed the line ", code(edit.from)]
      : ["Changed ", code(edit.from), " to ", code(edit.to)]), wait);
  });
}

async function start() {
  const { version, problems } = await engine.catalogue();
  form = new Form(problems, {
    onExample: solve,
    onEdit: () => clearResults("Press Solve to answer the question as it now stands."),
  });
  byId("question").onsubmit = (event) => {
    event.preventDefault();
    solve();
    byId("answer-title").focus({ preventScroll: true });
    byId("answer-title").scrollIntoView();
  };
  byId("certificate").oninput = clearJudgement;
  byId("check").onclick = check;
  byId("restore").onclick = () => {
    byId("certificate").value = solved.certificate;
    check();
  };
  byId("stop").onclick = engine.stop;
  document.addEventListener("keydown", ({ key }) => key === "Escape" && engine.stop());
  fill(byId("version"), `Berge ${version}, compiled to WebAssembly`);
  byId("loading").hidden = true;
  byId("main").hidden = false;
  form.load(new URLSearchParams(location.search).get("example"));
}

start().catch((error) => fill(byId("loading"), error.message));
