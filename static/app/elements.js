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

/** Set an attribute if it differs; null removes it. */
export function set(node, name, value) {
  if (value === null) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

/** Show a fault on a control, or with none, clear it. */
export function markFault(control, fault) {
  set(control, "aria-invalid", fault ? "true" : null);
  set(control, "title", fault?.text ?? null);
  control.classList.toggle("missing", Boolean(fault?.missing));
}

/** Return a look-up from a cell's path to its own fault, or else to that of its whole list. */
export function faultFinder(faults) {
  const byPath = new Map(faults.map((fault) => [String(fault.path), fault]));
  return (path) => byPath.get(String(path)) ?? byPath.get(path[0]);
}

/** Set a node's text if it differs: a live region is read out again whenever it is written. */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Make a kind of node, as nodes.js lists them, of a class with `element`, `update` and `value`. */
export function kindOf(Field) {
  const fields = new WeakMap();
  return {
    make() {
      const field = new Field();
      fields.set(field.element, field);
      return field.element;
    },
    update: (made, node, changed) => fields.get(made).update(node, changed),
    read: (made) => fields.get(made).value,
  };
}
