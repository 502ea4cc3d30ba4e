// The Copy link button.

import { byId, element } from "../dom.js";
import { showDialog } from "./popups.js";

/** Plain HTTP has no clipboard API: show the link selected, and try the older way to copy. */
function offerSelected(link) {
  const field = element("textarea", { readonly: "", rows: 4, "aria-label": "Link" }, link);
  showDialog("Copy this link", field);
  field.focus();
  field.select();
  if (document.execCommand("copy")) byId("dialog-title").textContent = "Link copied";
}

/** Make the button copy the page's address. */
export function enableCopy(address) {
  const button = byId("copy");
  const label = button.textContent;
  button.addEventListener("click", async () => {
    address.flush();
    try {
      await navigator.clipboard.writeText(location.href);
    } catch {
      return offerSelected(location.href);
    }
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = label), 1500);
  });
}
