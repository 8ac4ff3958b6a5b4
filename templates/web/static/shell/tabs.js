// A row of tabs, worked by pointer or arrow keys. A tab `tab-x` shows the panel that it controls.

import { byId } from "./dom.js";

export function tabsOf(list, onSelect) {
  const tabs = [...list.querySelectorAll("[role=tab]")];

  function select(name) {
    for (const tab of tabs) {
      const isChosen = tab.id === `tab-${name}`;
      tab.setAttribute("aria-selected", isChosen);
      tab.tabIndex = isChosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")).classList.toggle("unselected", !isChosen);
    }
    onSelect(name);
  }

  for (const tab of tabs) tab.addEventListener("click", () => select(tab.id.slice("tab-".length)));
  list.addEventListener("keydown", (event) => {
    const shown = tabs.filter((tab) => tab.offsetParent);
    const here = shown.indexOf(event.target);
    const there = { ArrowRight: here + 1, ArrowLeft: here - 1, Home: 0, End: -1 }[event.key];
    if (there === undefined) return;
    event.preventDefault();
    const next = shown.at(there % shown.length);
    next.focus();
    next.click();
  });
  return select;
}
