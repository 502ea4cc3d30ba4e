/**
 * The grid editor. The browser owns the text being typed; Python answers each draft with a
 * verdict, and sends a new grid only when the problem changes from elsewhere.
 */

import * as drafts from "app/draft.js";
import { button, element } from "app/elements.js";
import { Grid } from "app/grid.js";
import { cut, isTableau, lay, reach } from "app/paste.js";

const PAUSE_MS = 120;
const FAULTS_LISTED = 2;
const HINT = "Type x to close a route. Paste a block or a whole tableau from a spreadsheet.";

function setText(node, text) {
  // A live region is read out again whenever it is written.
  if (node.textContent !== text) node.textContent = text;
}

class Editor {
  history = new drafts.History();
  faults = [];
  /** Counts drafts, so that the verdict on an older one is not shown on a newer. */
  serial = 0;
  timer = null;

  constructor(model) {
    this.model = model;
    this.grid = new Grid({
      type: (path, text) => this.edit((draft) => drafts.write(draft, path, text), String(path)),
      paste: (path, text) => this.paste(path, text),
      enter: () => {
        this.history.endRun();
        this.listFaults();
      },
      removeRow: (i) => this.edit((draft) => drafts.removeRow(draft, i)),
      removeColumn: (j) => this.edit((draft) => drafts.removeColumn(draft, j)),
    });
    this.element = element("div", { class: "editor" }, this.toolbar(), ...this.body());
    this.element.addEventListener("keydown", (event) => this.shortcut(event));
    // A click elsewhere, such as on the algorithm, must act on all that was typed.
    this.element.addEventListener("focusout", (event) => {
      if (this.timer !== null && !this.element.contains(event.relatedTarget)) this.send();
    });
    model.on("grid", () => this.replace());
    model.on("verdict", () => this.judge());
    model.on("msg:custom", ({ notice }) => setText(this.notice, notice));
    this.replace();
    this.judge();
  }

  toolbar() {
    this.goal = element(
      "select",
      { "aria-label": "Goal" },
      element("option", { value: "min" }, "Minimise cost"),
      element("option", { value: "max" }, "Maximise profit"),
    );
    this.goal.addEventListener("change", () =>
      this.edit((draft) => (draft.maximize = this.goal.value === "max")),
    );
    this.adders = [
      button("+ Source", () => this.add(0), "Add source"),
      button("+ Destination", () => this.add(1), "Add destination"),
    ];
    this.undo = button("Undo", () => this.travel("undo"));
    this.redo = button("Redo", () => this.travel("redo"));
    const clear = button("Start blank", () => this.clear());
    const group = (...controls) => element("div", { class: "group" }, ...controls);
    return element(
      "div",
      { class: "toolbar" },
      group(this.goal, ...this.adders),
      group(this.undo, this.redo, clear),
    );
  }

  body() {
    this.sheet = element("div", { class: "sheet" }, this.grid.element);
    this.summary = element("p", { class: "summary" });
    this.totals = element("p", { "data-testid": "totals" });
    this.notice = element("p", { class: "notice", role: "alert" });
    this.reasons = element("p", { class: "reasons" });
    this.stale = element(
      "div",
      { class: "faults", "data-testid": "faults" },
      this.reasons,
      element("p", { class: "stale" }, "The picture still shows the last valid problem."),
    );
    const status = element("div", { role: "status" }, this.totals, this.stale);
    this.hint = element("p", { class: "hint" }, HINT);
    return [this.sheet, this.summary, this.notice, status, this.hint];
  }

  /** Apply a change to a copy of the draft, so that the old one can come back. */
  edit(change, run = null) {
    const draft = structuredClone(this.history.current);
    change(draft);
    this.history.record(draft, run);
    this.changed(run ? PAUSE_MS : 0);
  }

  add(axis) {
    const size = drafts.shape(this.history.current);
    size[axis] += 1;
    this.edit((draft) => drafts.grow(draft, ...size));
  }

  clear() {
    const draft = this.history.current;
    this.history.record(drafts.blank(...(draft ? drafts.shape(draft) : [3, 3]), draft?.maximize));
    this.changed(0);
    this.grid.focus([0, 0]);
  }

  travel(direction) {
    const held = this[direction].matches(":focus");
    this.history[direction]();
    this.changed(0);
    // A disabled button would drop the focus, and with it the keys.
    if (held && this[direction].disabled) (direction === "undo" ? this.redo : this.undo).focus();
  }

  shortcut(event) {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    this.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  }

  /** Take a paste of several cells. One cell is left to the browser. */
  paste(path, text) {
    const block = cut(text, path[0]);
    if (block.flat().length < 2) return false;
    const { largest } = this.model;
    if (isTableau(block, path[0])) {
      this.send({ tableau: text, maximize: this.history.current.maximize });
    } else if (Math.max(...reach(block, path)) > largest) {
      setText(
        this.notice,
        `That block does not fit: the grid holds ${largest} × ${largest} costs. ` +
          "To solve a larger problem, paste it whole, with its supplies and demands.",
      );
    } else {
      this.edit((draft) => lay(draft, block, path));
    }
    return true;
  }

  changed(pause) {
    this.serial += 1;
    this.draw();
    clearTimeout(this.timer);
    if (pause) this.timer = setTimeout(() => this.send(), pause);
    else if (this.history.current) this.send();
  }

  send(content = { draft: this.history.current }) {
    if (content.draft) {
      clearTimeout(this.timer);
      this.timer = null;
    }
    this.model.send_msg({ revision: this.revision, serial: this.serial, ...content });
  }

  /** Take the grid of a problem that came from elsewhere. What was typed is one undo away. */
  replace() {
    const { revision, draft, summary } = this.model.grid;
    if (revision === this.revision) return;
    clearTimeout(this.timer);
    this.timer = null;
    this.revision = revision;
    this.serial = 0;
    this.history.record(draft ?? null);
    setText(this.summary, summary);
    this.draw();
    this.judge();
  }

  draw() {
    const { current: draft, past, future } = this.history;
    setText(this.notice, "");
    this.undo.disabled = !past.length;
    this.redo.disabled = !future.length;
    this.sheet.hidden = this.hint.hidden = this.goal.hidden = !draft;
    this.summary.hidden = Boolean(draft);
    this.adders.forEach((adder, axis) => {
      adder.disabled = !draft || drafts.shape(draft)[axis] >= this.model.largest;
    });
    if (!draft) return;
    this.goal.value = draft.maximize ? "max" : "min";
    this.grid.show(draft);
  }

  judge() {
    const { revision, serial, totals, faults } = this.model.verdict;
    if (revision !== this.revision || serial !== this.serial) return;
    this.faults = faults;
    setText(this.totals, totals);
    this.grid.mark(faults);
    this.listFaults();
  }

  /** Give the reasons: for the cell in hand first, then for wrong cells, then for empty ones. */
  listFaults() {
    const here = String(this.grid.focused);
    const rank = (fault) => 2 * fault.missing + (String(fault.path) !== here);
    const sorted = [...this.faults].sort((a, b) => rank(a) - rank(b));
    const listed = sorted.filter((fault, k) => k === 0 || (k < FAULTS_LISTED && !fault.missing));
    const lines = listed.map((fault) => fault.text);
    const more = sorted.length - listed.length;
    if (more) lines.push(`${more} more ${more === 1 ? "cell is" : "cells are"} marked.`);
    setText(this.reasons, lines.join("\n"));
    this.stale.hidden = !sorted.length;
    this.stale.classList.toggle("missing", sorted.every((fault) => fault.missing));
  }
}

/** Panel's entry point. */
export function render({ model }) {
  return new Editor(model).element;
}
