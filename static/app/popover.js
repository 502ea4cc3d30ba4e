/** A button that opens a small sheet of Panel widgets under itself. */

import { element } from "app/elements.js";

const GAP = 6;

/** Panel's entry point. */
export function render({ model }) {
  const sheet = element("div", { popover: "auto", role: "group", "aria-label": model.label });
  sheet.append(model.get_child("content"));
  const opener = element("button", { type: "button" }, model.label);
  opener.popoverTargetElement = sheet;
  sheet.addEventListener("beforetoggle", () => {
    const { left, bottom } = opener.getBoundingClientRect();
    sheet.style.top = `${bottom + GAP + window.scrollY}px`;
    sheet.style.setProperty("--left", `${left}px`);
  });
  const follow = () => (opener.disabled = model.empty);
  model.on("empty", follow);
  follow();
  return element("div", {}, opener, sheet);
}
