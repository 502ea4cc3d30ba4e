// The words of a step: its sentence, and at the end the result with its proof.

import { byId, element } from "../dom.js";
import { hideTip, showTip } from "../page/popups.js";

const FITS = [1, 0.92, 0.84, 0.76, 0.68];
const SMALLEST_TYPE = 13;

/** Shrink long words until they fit their box; past the smallest type the box scrolls. */
function fit(box) {
  const full = parseFloat(getComputedStyle(box.parentElement).fontSize);
  for (const factor of FITS.filter((f) => f * full >= SMALLEST_TYPE)) {
    box.style.setProperty("--fit", factor);
    if (box.scrollHeight <= box.clientHeight + 1) return;
  }
}

function termElement(words, meaning) {
  const term = element("span", { class: "term", tabindex: 0, "aria-description": meaning }, words);
  const explain = () => showTip(meaning, term.getBoundingClientRect());
  for (const type of ["pointerenter", "focus"]) term.addEventListener(type, explain);
  term.addEventListener("pointerleave", () => term.matches(":focus") || hideTip());
  term.addEventListener("blur", hideTip);
  return term;
}

/** Writes each step's words under the stage. */
export class Story {
  #terms;
  #pattern;
  #shown = null;

  /** `terms` maps each word of the glossary to its meaning. */
  constructor(terms) {
    this.#terms = new Map(
      Object.entries(terms).map(([term, meaning]) => [term.toLowerCase(), meaning]),
    );
    const longestFirst = [...this.#terms.keys()].sort((a, b) => b.length - a.length);
    const choices = longestFirst
      .map((term) => term.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"))
      .join("|");
    this.#pattern = new RegExp(`\\b(${choices})s?\\b`, "gi");
    addEventListener("resize", () => this.#fit());
  }

  /** Show the words of a frame. The same words again are left alone, and not announced twice. */
  show({ sentence = "", result = "", proof = [] }) {
    const words = JSON.stringify([sentence, result, proof]);
    if (words === this.#shown) return;
    this.#shown = words;
    if (byId("narration").querySelector(":hover, :focus")) hideTip();
    byId("narration").replaceChildren(...this.#explained(sentence));
    byId("verdict").hidden = !result;
    byId("result").textContent = result;
    byId("proof").replaceChildren(...proof.map((check) => element("li", {}, check)));
    this.#fit();
  }

  #fit() {
    for (const id of ["narration", "verdict"]) fit(byId(id));
  }

  /** Split a sentence into text and, at its first use, each term of the glossary. */
  #explained(sentence) {
    const [parts, seen] = [[], new Set()];
    let done = 0;
    for (const { 0: words, 1: term, index } of sentence.matchAll(this.#pattern)) {
      const meaning = this.#terms.get(term.toLowerCase());
      if (!meaning || seen.has(meaning)) continue;
      seen.add(meaning);
      parts.push(sentence.slice(done, index), termElement(words, meaning));
      done = index + words.length;
    }
    return [...parts, sentence.slice(done)];
  }
}
