/** Return the element with this id. */
export const byId = (id) => document.getElementById(id);

/** Make an element. Strings among the children become text, never markup. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Make a button that shows one of the page's icons. */
export function iconButton(icon, onClick) {
  const button = byId("icon-button").content.firstElementChild.cloneNode(true);
  button.addEventListener("click", onClick);
  setIcon(button, icon);
  return button;
}

/** Change the icon of a button. */
export function setIcon(button, icon) {
  button.querySelector("use").setAttribute("href", `#icon-${icon}`);
}

/** Name an icon button, for the eye and for a screen reader. */
export function setLabel(button, label) {
  button.title = label;
  button.setAttribute("aria-label", label);
}
