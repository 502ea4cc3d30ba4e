// Spares Bokeh's views the work that our figure has no use for: it is never zoomed, selected or
// hit-tested by Bokeh, and its texts are single plain lines. This overrides methods of the pinned
// Bokeh's views, in this figure only; tests/browser/test_lean.py compares it with the stock ones.

const UNUSED_GLYPHS = ["decimated_glyph", "selection_glyph", "nonselection_glyph", "muted_glyph"];
const DIGESTING = ["set_data", "set_visuals", "after_visuals", "after_lazy_visuals", "map_data"];
const MOST_MEASURED = 4000;

const nothing = () => {};

/** Return a function that gives the distance from a text's middle down to its baseline. */
function baselines(TextBox) {
  const known = new Map();
  return (text, font) => {
    // Bokeh centres numbers by their capitals, and other texts by their whole height.
    const box = new TextBox({ text });
    const key = box.infer_text_height() + font;
    if (!known.has(key)) {
      if (known.size >= MOST_MEASURED) known.clear();
      box.font = font;
      const { ascent, height } = box._text_line(box._size().metrics);
      known.set(key, ascent - height / 2);
    }
    return known.get(key);
  };
}

/** Stock Bokeh measures each text at every change and every paint, and strokes it unseen. */
function leanText(glyph, source, baseline) {
  const family = glyph.model.text_font.value;
  let lines = [];
  glyph._set_lazy_data = glyph.set_visuals = nothing;
  glyph.after_visuals = () => {
    const { text, style, size, fill, alpha, align } = source.data;
    lines = text.map((words, i) => {
      const font = `${style[i]} ${size[i]} ${family}`;
      const drop = baseline(words, font);
      return { words, font, drop, fill: fill[i], alpha: alpha[i], align: align[i] };
    });
  };
  glyph.paint = (context) => {
    let last = {};
    context.textBaseline = "alphabetic";
    context.textRendering = "geometricPrecision"; // the widths that the scenes reckon with
    lines.forEach((line, i) => {
      if (line.font !== last.font) context.font = line.font;
      if (line.fill !== last.fill) context.fillStyle = line.fill;
      if (line.alpha !== last.alpha) context.globalAlpha = line.alpha;
      if (line.align !== last.align) context.textAlign = line.align;
      context.fillText(line.words, glyph.sx[i], glyph.sy[i] + line.drop);
      last = line;
    });
  };
}

function leanRenderer(renderer) {
  const { glyph, model } = renderer;
  for (const name of UNUSED_GLYPHS) {
    if (renderer[name] === glyph) continue;
    for (const method of DIGESTING) renderer[name][method] = nothing;
  }
  glyph.index_data = renderer.update_position = nothing;
  renderer._update_masked_indices = () => model.view.indices;

  const paint = renderer._paint.bind(renderer);
  renderer._paint = (context) => glyph.data_size && paint(context);

  // New data is announced twice: by its source, and by the source's view.
  const update = renderer.update_data.bind(renderer);
  let due = null;
  renderer.update_data = () =>
    (due ??= Promise.resolve().then(() => {
      due = null;
      return update();
    }));
}

/** Make the view of a plot from playground/site/canvas.py quick to change and to paint. */
export async function makeLean(plot) {
  let baseline;
  for (const model of plot.model.renderers) {
    const renderer = plot.renderer_views.get(model);
    leanRenderer(renderer);
    if (model.glyph.type !== "Text") continue;
    baseline ??= baselines((await renderer.glyph._build_labels([""]))[0].constructor);
    leanText(renderer.glyph, model.data_source, baseline);
  }
}
