// Making elements. Every string becomes a text node, so that no name is ever taken for markup.
/* exported byId, element, fill, terms */
"use strict";

function byId(id) {
  return document.getElementById(id);
}

/** Replaces the children of `parent`. Lists are flattened, and children that are false left out. */
function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

function element(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), children);
}

/** The children of a <dl>, from pairs of a term and its meaning. */
function terms(pairs) {
  return pairs.map(([term, meaning]) => [element("dt", {}, term), element("dd", {}, meaning)]);
}
