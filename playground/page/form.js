// The form: a graph, a problem and its options, made from the catalogue.
/* global built, byId, element, fill, terms, Slot, splitWords */
/* exported Form */
"use strict";

/** Options with a control of their own. The others can be typed as further options. */
function hasControl(option) {
  return option.group === "reading" ? option.file || !option.value : option.group !== "other";
}

/** The control of an option has an `element`, and `set` to give it an example's value. That of a
 * file is a Slot; any other has the `words` for the command line. */
function makeControl(option) {
  const id = `option-${option.name}`;
  const title = `--${option.name}`;
  const help = option.help[0].toUpperCase() + option.help.slice(1) + ".";
  if (option.file) return new Slot({ id: option.name, title, help, rows: 4, optional: true });

  const flag = !option.value;
  const type = flag ? "checkbox" : "text";
  const choices = option.choices.map((choice) => new Option(choice));
  const input = choices.length > 0
    ? element("select", { id }, new Option("(not given)", ""), choices)
    : element("input", { id, type, autocapitalize: "off", spellcheck: false });
  input.setAttribute("aria-describedby", `${id}-help`);
  return {
    element: element("div", {},
      flag
        ? element("label", { className: "code flag" }, input, title)
        : [element("label", { className: "code", htmlFor: id }, title), input],
      element("p", { id: `${id}-help`, className: "hint" }, help)),
    set: (value) => (flag ? (input.checked = Boolean(value)) : (input.value = value || "")),
    words: () => (flag ? (input.checked ? [title] : []) : input.value ? [title, input.value] : []),
  };
}

/** `name`, or a like one with the same endings, that is not among `taken`; it is added to them. */
function freeName(name, taken) {
  let free = name;
  for (let i = 2; taken.has(free); i++) free = name.replace(/(?=\.|$)/, `-${i}`);
  taken.add(free);
  return free;
}

class Form {
  /** Calls `onExample` when it is filled from an example, and `onEdit` at any other change. */
  constructor(problems, { onExample, onEdit }) {
    this.problems = problems;
    this.onExample = onExample;
    this.example = null; // where the graph came from, even if it has been edited since
    this.edited = false;
    this.graph = new Slot({
      id: "graph", title: "Graph", rows: 7, optional: false,
      help: "Drop a file anywhere on the page, or edit the text: an edge to a line.",
    });
    fill(byId("graph"), this.graph.element);
    fill(byId("problem"), problems.map((p) => new Option(p.name, p.name)));
    fill(byId("example"), element("option", { value: "", disabled: true }, "Your own graph"),
      built.examples.map((e) => new Option(e.title, e.name)));

    byId("example").onchange = () => this.load(byId("example").value);
    byId("problem").onchange = () => {
      const name = byId("problem").value;
      if (this.example && !this.edited) return this.load(this.exampleOf(name).name);
      this.forgetExample();
      this.showProblem(name);
      return onEdit();
    };
    this.graph.element.addEventListener("newfile", () => {
      if (this.example) this.showProblem(this.problem.name); // those options were the example's
      this.forgetExample();
    });
    byId("question").oninput = ({ target }) => {
      if (target === byId("example") || target === byId("problem")) return;
      this.edited = true;
      onEdit();
    };
    this.acceptDrops();
  }

  exampleOf(problem) {
    return built.examples.find((e) => e.problem === problem);
  }

  forgetExample() {
    this.example = null;
    byId("example").value = "";
    fill(byId("story"));
    fill(byId("try"));
  }

  showProblem(name) {
    this.problem = this.problems.find((p) => p.name === name);
    const { options, summary } = this.problem;
    byId("problem").value = name;
    fill(byId("summary"), `Finds ${summary}. `,
      element("a", { href: `../${this.exampleOf(name).page}.html` }, "Read about it"));
    this.controls = new Map(options.filter(hasControl).map((o) => [o.name, makeControl(o)]));
    const controls = (hints) => options
      .filter((o) => hasControl(o) && hints === (o.group === "hint"))
      .map((o) => this.controls.get(o.name).element);
    fill(byId("options"), controls(false), controls(true).length > 0 &&
      element("details", {}, element("summary", {}, "Hints for the solver"), controls(true)));
    const usedByPage = ["output", "certificate", "draw"];
    fill(byId("further-list"), terms(options
      .filter((o) => !hasControl(o) && !usedByPage.includes(o.name))
      .map((o) => [`--${o.name} ${o.value || ""}`, o.help])));
  }

  /** Fills the form from the example of that name, or else from the first. */
  load(name) {
    const example = built.examples.find((e) => e.name === name) || built.examples[0];
    const asFile = (file) => new File([file.text], file.name);
    this.example = example;
    this.edited = false;
    this.showProblem(example.problem);
    byId("example").value = example.name;
    byId("further").value = "";
    fill(byId("story"), example.story);
    fill(byId("try"), element("strong", {}, "Something to try: "), example.try);
    this.graph.set(asFile(example.graph));
    for (const [option, value] of Object.entries(example.options))
      this.controls.get(option).set(value);
    for (const [option, file] of Object.entries(example.files))
      this.controls.get(option).set(asFile(file));
    this.onExample();
  }

  /** A file goes to the slot that it is dropped on, and from anywhere else to that of the graph. */
  acceptDrops() {
    const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
    const mark = (dragging) => document.body.classList.toggle("dragging", dragging);
    document.ondragleave = () => mark(false);
    document.ondragover = (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      mark(true);
    };
    document.ondrop = (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      mark(false);
      const under = (control) => control instanceof Slot && control.element.contains(event.target);
      ([...this.controls.values()].find(under) || this.graph).receive(event.dataTransfer.files[0]);
    };
  }

  /** What the form asks now: the problem, the files, the graph's path and the words of the options,
   * with names for the outputs that no input has. Throws if that is no command line. */
  question() {
    if (!this.graph.file) throw new Error("There is no graph. Choose a file, or type some edges.");
    const taken = new Set();
    const files = [];
    const pathOf = (file) => {
      const name = freeName(file.name, taken);
      files.push(name === file.name ? file : new File([file], name));
      return name.startsWith("-") ? `./${name}` : name;
    };
    const graph = pathOf(this.graph.file);
    const options = [...this.controls].flatMap(([name, control]) => {
      if (!(control instanceof Slot)) return control.words();
      return control.file ? [`--${name}`, pathOf(control.file)] : [];
    });
    return {
      problem: this.problem, files, graph,
      options: [...options, ...splitWords(byId("further").value)],
      example: this.edited ? null : this.example,
      table: freeName("answer.csv", taken),
      certificate: freeName("answer.cert", taken),
      picture: freeName("answer.svg", taken),
    };
  }
}
