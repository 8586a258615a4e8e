// A place for one file, which can be chosen, dropped or typed.
/* global element */
/* exported Slot, sizeText */
"use strict";

const MOST_SHOWN_BYTES = 200e3;

function sizeText(bytes) {
  if (bytes < 1e3) return `${bytes} bytes`;
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The text of a small file in UTF-8, and null for any other. */
async function shownText(file) {
  if (file.size > MOST_SHOWN_BYTES) return null;
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
    return text.includes("\0") ? null : text;
  } catch (error) {
    return null; // the command will say what is wrong with it, if anything
  }
}

/** `file` is null, or has the very bytes that were given until the user edits them. The element
 * sends "input" at every change by the user, and "newfile" before that if a file was given. */
class Slot {
  constructor({ id, title, help, rows, optional }) {
    this.id = id;
    this.optional = optional;
    this.picker = element("input", { id: `${id}-picker`, type: "file", hidden: true });
    this.name = element("span", { id: `${id}-name`, className: "name" });
    this.text = element("textarea", {
      id: `${id}-text`, rows, wrap: "off", spellcheck: false, autocapitalize: "off",
      placeholder: "Type or paste here.",
    });
    this.text.setAttribute("aria-label", `Text of ${title}`);
    const button = (label, onclick) => element("button", { type: "button", onclick }, label);
    this.remover = button(optional ? "Remove" : "Clear", () => this.receive(null));
    this.element = element("fieldset", { id: `${id}-slot`, className: "slot" },
      element("legend", { className: optional ? "code" : "" }, title),
      element("p", { className: "hint" }, help),
      element("div", { className: "row" },
        button("Choose a file", () => this.picker.click()), this.remover, this.name, this.picker),
      this.text);

    this.picker.oninput = (event) => event.stopPropagation();
    this.picker.onchange = () => {
      if (this.picker.files.length > 0) this.receive(this.picker.files[0]);
      this.picker.value = ""; // so that the same file can be chosen again
    };
    this.text.oninput = () => {
      const name = this.file ? this.file.name : `${id}.txt`;
      this.hold(this.text.value ? new File([this.text.value], name) : null);
    };
    this.set(null);
  }

  hold(file) {
    this.file = file;
    this.name.textContent = file ? `${file.name}, ${sizeText(file.size)}` : "";
    this.remover.hidden = !file;
    this.text.classList.toggle("empty", !file && this.optional);
  }

  async set(file) {
    this.hold(file);
    const text = file ? await shownText(file) : "";
    if (this.file !== file) return;
    this.text.value = text || "";
    this.text.hidden = text === null;
  }

  /** Takes a file from the user. */
  receive(file) {
    this.set(file);
    for (const type of ["newfile", "input"])
      this.element.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
