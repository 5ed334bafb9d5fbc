"use strict";
const byId = (id) => document.getElementById(id);
const search = byId("search"), shape = byId("shape"), cause = byId("cause"), unfold = byId("unfold");
const failures = Array.from(byId("list").children, (element) => ({
  element,
  text: element.textContent.toLowerCase(),
  causes: element.dataset.causes.split(" "),
}));

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  let shown = 0;
  for (const { element, text, causes } of failures) {
    const fits = words.every((word) => text.includes(word)) &&
      (!shape.value || element.dataset.shape === shape.value) &&
      (!cause.value || causes.includes(cause.value));
    element.hidden = !fits;
    shown += fits;
  }
  byId("count").textContent = `${shown} of ${failures.length} shown`;
}

function toggleAll() {
  const open = unfold.textContent === "Unfold all";
  for (const { element } of failures) element.open = open && !element.hidden;
  unfold.textContent = open ? "Fold all" : "Unfold all";
}

function offerCause(card) {
  const name = `${card.querySelector(".rank").textContent} ${card.querySelector(".title").textContent}`;
  cause.add(new Option(name.slice(0, 120), card.dataset.cause));
  const button = card.appendChild(document.createElement("button"));
  button.textContent = "Show its failures";
  button.addEventListener("click", () => {
    search.value = shape.value = "";
    cause.value = card.dataset.cause;
    filter();
    byId("failures").scrollIntoView();
    cause.focus();
  });
}

for (const name of new Set(failures.map(({ element }) => element.dataset.shape)))
  shape.add(new Option(name, name));
document.querySelectorAll(".cause").forEach(offerCause);
for (const control of [search, shape, cause]) control.addEventListener("input", filter);
unfold.addEventListener("click", toggleAll);
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
});
byId("filters").hidden = false;
filter();
