// Puts placed marks into the sources of the Bokeh document from playground/site/canvas.py.

import { arrowOf, outlineOf, pointsOf } from "./marks.js";

const DASHES = { solid: [], dashed: [3, 2], dotted: [1, 1.5] }; // in widths of the line

const path = (points) => ({ xs: points.map(([x]) => x), ys: points.map(([, y]) => y) });

/** Return the [kind of source, row] pairs that draw a mark. */
function rowsOf(mark, colour) {
  const { alpha, width } = mark;
  const dash = DASHES[mark.dash].map((length) => Math.round(length * Math.max(width, 1.5)));
  const style = { alpha, width, dash, fill: colour(mark.fill), stroke: colour(mark.stroke) };
  const [x, y, size] = mark.at;
  switch (mark.kind) {
    case "rect":
      return [["shape", { ...style, ...path(outlineOf(mark)) }]];
    case "polygon":
      return [["shape", { ...style, ...path(pointsOf(mark)) }]];
    case "dot":
      return [["dot", { ...style, x, y, size: 2 * size }]];
    case "line": {
      const { shaft, head } = arrowOf(mark);
      const line = ["line", { ...style, ...path(shaft) }];
      return head ? [line, ["head", { alpha, fill: style.stroke, ...path(head) }]] : [line];
    }
    default: {
      // Bokeh measures each new font size once, so sizes come in quarters of a pixel.
      const font = {
        size: `${Math.max(1, Math.floor(size * 4) / 4)}px`,
        style: mark.bold ? "bold" : "normal",
      };
      return [
        ["text", { alpha, fill: style.fill, x, y, text: mark.text, align: mark.align, ...font }],
      ];
    }
  }
}

/** The one figure that all views are drawn in. */
export class Canvas {
  #view;
  #colours;
  #sources = new Map();
  #resizing = 0;
  /** Whether to draw in the dark theme's colours. */
  dark = false;

  /** Embed the document of canvas.json in the element with this id. */
  static async embed({ item, colours }, id) {
    const views = await window.Bokeh.embed.embed_item(item, id);
    return new Canvas([...views][0], colours);
  }

  constructor(view, colours) {
    this.#view = view;
    this.#colours = colours;
    for (const { data_source: source } of view.model.renderers) {
      this.#sources.set(source.name, { source, columns: Object.keys(source.data), holds: "[]" });
    }
  }

  /** Give the figure this size, with one unit to a pixel. */
  resize(width, height) {
    // Bokeh paints at once when resized, and fails if it is still taking in new data.
    cancelAnimationFrame(this.#resizing);
    this.#resizing = requestAnimationFrame(() => {
      const plot = this.#view.model;
      plot.x_range.setv({ start: 0, end: width });
      plot.y_range.setv({ start: height, end: 0 });
      plot.setv({ width, height });
    });
  }

  /** Replace the marks of one group: "still", "moving" or "light". */
  draw(group, marks) {
    const colour = (name) => this.#colours[name]?.[Number(this.dark)] ?? "#00000000";
    const rows = new Map(
      [...this.#sources.keys()].filter((name) => name.includes(group)).map((name) => [name, []]),
    );
    for (const mark of marks) {
      for (const [kind, row] of rowsOf(mark, colour)) {
        rows.get(group === "light" ? `light-${kind}` : `${mark.layer}-${kind}-${group}`).push(row);
      }
    }
    for (const [name, wanted] of rows) this.#fill(this.#sources.get(name), wanted);
  }

  /** Resolve once what has been drawn is on screen. */
  async painted() {
    await new Promise(requestAnimationFrame);
    await this.#view.ready;
  }

  #fill(entry, rows) {
    const holds = JSON.stringify(rows);
    if (holds === entry.holds) return;
    entry.holds = holds;
    entry.source.data = Object.fromEntries(
      entry.columns.map((name) => [name, rows.map((row) => row[name])]),
    );
  }
}
