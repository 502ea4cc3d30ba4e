/** Make an element. Children that are strings stay text. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Make a button. `label` names it where its text is only a sign. */
export function button(text, onClick, label = "") {
  const named = label ? { "aria-label": label, title: label } : {};
  const made = element("button", { type: "button", ...named }, text);
  made.addEventListener("click", onClick);
  return made;
}
