// Where each view goes. Pure geometry: a box is {id, x, y, scale, width}, its title above y.

/** The height of a view's title, in pixels. */
export const TITLE = 28;
const GAP = { row: 24, column: 10 };
const MARGIN = { x: 16, y: 8 };
const NARROWEST = 130; // room for a short title and its buttons
const MINOR_SCALE = 0.8; // what a minor view may claim before the others have grown

/** Every way to cut views `from`..`to`, kept in order, into nested rows and columns. */
function arrangements(from, to) {
  if (from === to) return [from];
  const found = [];
  for (let cut = from; cut < to; cut++) {
    for (const a of arrangements(from, cut)) {
      for (const b of arrangements(cut + 1, to)) {
        for (const way of ["row", "column"]) {
          if (a.way !== way) found.push({ way, parts: [a, ...(b.way === way ? b.parts : [b])] });
        }
      }
    }
  }
  return found;
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function measure(node, views, scales) {
  if (!node.way) {
    const { width, height } = views[node];
    return [Math.max(width * scales[node], NARROWEST), height * scales[node] + TITLE];
  }
  const sizes = node.parts.map((part) => measure(part, views, scales));
  const [widths, heights] = [sizes.map(([w]) => w), sizes.map(([, h]) => h)];
  const gaps = GAP[node.way] * (sizes.length - 1);
  return node.way === "row"
    ? [sum(widths) + gaps, Math.max(...heights)]
    : [Math.max(...widths), sum(heights) + gaps];
}

function largest(low, high, fits) {
  if (fits(high)) return high;
  for (let round = 0; round < 10; round++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Scale all views alike as far as they fit, then let each take what room is left. */
function grow(tree, views, width, height, cap) {
  const fits = (scales) => {
    const [w, h] = measure(tree, views, scales);
    return w <= width && h <= height;
  };
  const alike = (scale) => views.map((view) => (view.minor ? Math.min(scale, MINOR_SCALE) : scale));
  const common = largest(0.02, cap, (scale) => fits(alike(scale)));
  let scales = alike(common);
  for (const minor of [false, true]) {
    const most = minor ? Math.max(1, common * 0.9) : Math.min(cap, Math.max(1, common * 1.2));
    views.forEach((view, i) => {
      if (Boolean(view.minor) !== minor) return;
      scales = scales.with(
        i,
        largest(scales[i], most, (scale) => fits(scales.with(i, scale))),
      );
    });
  }
  return { tree, scales, score: common + (0.3 * sum(scales)) / scales.length };
}

function place(node, views, scales, x, y, room) {
  const [width] = measure(node, views, scales);
  if (!node.way) {
    return [
      { id: views[node].id, x: x + (room - width) / 2, y: y + TITLE, scale: scales[node], width },
    ];
  }
  const spare = (room - width) / (node.parts.length + 1);
  if (node.way === "row") x += spare / 2;
  return node.parts.flatMap((part) => {
    const [w, h] = measure(part, views, scales);
    const boxes = place(part, views, scales, x, y, node.way === "row" ? w + spare : room);
    if (node.way === "row") x += w + spare + GAP.row;
    else y += h + GAP.column;
    return boxes;
  });
}

const capFor = (width, height) => Math.max(1.6, Math.min(width / 900, height / 450));

/**
 * Fit the views on a stage, in the arrangement that draws them largest. The `previous` layout's
 * arrangement is kept while it is nearly as good, so that views do not swap places between steps.
 */
export function fitted(views, width, height, previous) {
  const [w, h] = [width - 2 * MARGIN.x, height - 2 * MARGIN.y];
  const attempt = (tree) => grow(tree, views, w, h, capFor(width, height));
  const ordered = arrangements(0, views.length - 1).map(attempt);
  let best = ordered.reduce((a, b) => (b.score > a.score + 0.005 ? b : a));
  if (previous?.tree && previous.boxes.length === views.length) {
    const kept = attempt(previous.tree);
    if (kept.score > best.score * 0.9) best = kept;
  }
  const top = MARGIN.y + (h - measure(best.tree, views, best.scales)[1]) / 2;
  return {
    width,
    height,
    tree: best.tree,
    boxes: place(best.tree, views, best.scales, MARGIN.x, top, w),
  };
}

/** Put the views one under another at full width, as tall as they need. */
export function stacked(views, width) {
  const room = width - MARGIN.x;
  let y = MARGIN.y;
  const boxes = views.map((view) => {
    const scale = Math.min(room / view.width, 1.3);
    const drawn = Math.max(view.width * scale, NARROWEST);
    const box = { id: view.id, x: (width - drawn) / 2, y: y + TITLE, scale, width: drawn };
    y += TITLE + view.height * scale + GAP.column;
    return box;
  });
  return { width, height: Math.ceil(y), boxes };
}

/** Show one view alone, at no less than `least` scale even if it must then be panned. */
export function alone(view, width, height, least) {
  const [spareX, spareY] = [MARGIN.x, 2 * MARGIN.y + TITLE];
  const fit = Math.min((width - spareX) / view.width, (height - spareY) / view.height, 3);
  const scale = Math.max(fit, least);
  const [w, h] = [view.width * scale, view.height * scale];
  const sheet = { width: Math.max(width, Math.floor(w + spareX)), height: Math.floor(h + spareY) };
  const box = { id: view.id, x: (sheet.width - w) / 2, y: MARGIN.y + TITLE, scale, width: w };
  return { ...sheet, pans: scale > fit, boxes: [box] };
}
