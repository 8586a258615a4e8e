// Showing the command's SVG. Its heading and legend are laid out for paper, and would be too small
// on a phone. So only the graph is scaled to the page, and the legend becomes text of the page.
/* global element, fill */
/* exported showPicture */
"use strict";

const MARGIN = 8;
const MOST_ENLARGEMENT = 1.4;

/** An <svg> that shows `part` within the box, at that scale. */
function cropped(whole, part, { x, y, width, height }, scale) {
  const svg = whole.cloneNode(false);
  svg.setAttribute("viewBox", [x, y, width, height].join(" "));
  svg.setAttribute("width", width * scale);
  svg.setAttribute("height", height * scale);
  svg.append(part);
  return svg;
}

/** The legend is a row of symbols, each a <g> that is followed by the lines of its meaning. */
function legendItems(whole) {
  return [...whole.querySelectorAll(".legend > g")].map((symbol) => {
    const lines = [];
    for (let e = symbol.nextElementSibling; e && e.tagName === "text"; e = e.nextElementSibling)
      lines.push(e.textContent);
    const { x, y, width, height } = symbol.firstElementChild.getBBox();
    const box = { x: x + width / 2 - 22, y: y + height / 2 - 12, width: 44, height: 24 };
    const svg = cropped(whole, symbol.cloneNode(true), box, 1);
    svg.setAttribute("aria-hidden", "true");
    return element("li", {}, svg, element("span", {}, lines.join(" ")));
  });
}

/** Fills `place`, which must be visible, since parts are measured there. */
function showPicture(place, source) {
  const whole = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  fill(place, whole);
  const graph = whole.querySelector(".graph");
  const { x, y, width, height } = graph.getBBox();
  const box = new DOMRect(x - MARGIN, y - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN);
  const legend = element("ul", { className: "legend" }, legendItems(whole));
  graph.removeAttribute("transform");
  const scale = Math.max(1, Math.min(MOST_ENLARGEMENT, place.clientWidth / box.width));
  const svg = cropped(whole, graph, box, scale);
  const claim = whole.querySelector("title").textContent;
  svg.setAttribute("aria-label", `A picture of the answer: ${claim}`);

  const frame = element("div", { className: "frame" }, svg);
  const zoom = element("button", { type: "button" }, "Enlarge");
  zoom.onclick = () => {
    const enlarged = frame.classList.toggle("enlarged");
    frame.tabIndex = enlarged ? 0 : -1; // so that the arrow keys can scroll it
    zoom.textContent = enlarged ? "Fit to the page" : "Enlarge";
  };
  fill(place, element("figure", {}, frame, zoom, element("figcaption", {}, legend)));
  const shown = svg.getBoundingClientRect();
  zoom.hidden = Math.min(shown.width / box.width, shown.height / box.height) > 0.9;
}
