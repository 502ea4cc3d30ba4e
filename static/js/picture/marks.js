// Marks as scenes send them (playground/scenes/marks.py), turned into marks in the stage's pixels.
// A placed mark keeps all that can glide in `at`: its coordinates, then its sizes.

const DEFAULTS = {
  layer: 1,
  alpha: 1,
  ref: "",
  tip: "",
  fill: "",
  stroke: "",
  width: 1,
  dash: "solid",
};
const OWN_DEFAULTS = {
  rect: { radius: 0 },
  line: { stroke: "ink", head: 0 },
  text: { size: 16, fill: "ink", align: "center", bold: false },
};
const ORDER = { polygon: 0, rect: 1, line: 2, dot: 3, text: 4 };

function placeMark(given, box) {
  const mark = { ...DEFAULTS, ...OWN_DEFAULTS[given.kind], ...given };
  const { scale } = box;
  const point = ([x, y]) => [Math.round(box.x) + x * scale, Math.round(box.y) + y * scale];
  const sizes = { rect: [mark.w, mark.h, mark.radius], dot: [mark.r], text: [mark.size] }[
    mark.kind
  ];
  const at = sizes
    ? [...point([mark.x, mark.y]), ...sizes.map((size) => size * scale)]
    : mark.points.flatMap(point);
  return Object.assign(mark, {
    key: `${box.id} ${mark.kind} ${mark.id}`,
    view: box.id,
    at,
    width: mark.width * scale,
    head: (mark.head ?? 0) * scale,
    route: mark.route?.map(point),
  });
}

/** Return the rectangles that a grid stands for. Any other mark stands for itself. */
function spelledOut(mark) {
  if (mark.kind !== "grid") return mark;
  const { tips, shades, ...grid } = mark;
  const [w, h] = [grid.w / tips[0].length, grid.h / tips.length];
  return tips.flatMap((row, i) =>
    row.map((tip, j) => {
      const ref = `r${i} d${j}`;
      const box = { x: grid.x + j * w, y: grid.y + i * h, w, h };
      const alpha = shades ? shades[i][j] / 100 : (grid.alpha ?? 1);
      return { ...grid, ...box, kind: "rect", id: `${grid.id} ${ref}`, ref, tip, alpha };
    }),
  );
}

/** Return the marks of the views that have a box, in pixels and in painting order. */
export function placeMarks(views, boxes) {
  return boxes
    .flatMap((box) =>
      views
        .find((view) => view.id === box.id)
        .marks.flatMap(spelledOut)
        .map((mark) => placeMark(mark, box)),
    )
    .sort((a, b) => a.layer - b.layer || ORDER[a.kind] - ORDER[b.kind]);
}

/** Return the points of a placed line or polygon, as [x, y] pairs. */
export function pointsOf({ at }) {
  return Array.from({ length: at.length / 2 }, (_, i) => [at[2 * i], at[2 * i + 1]]);
}

/** Return the outline of a placed rectangle, with its corners rounded. */
export function outlineOf({ at: [x, y, w, h, radius] }) {
  const r = Math.min(radius, w / 2, h / 2);
  const centres = [
    [x + w - r, y + h - r],
    [x + r, y + h - r],
    [x + r, y + r],
    [x + w - r, y + r],
  ];
  if (r <= 0) return centres;
  const pieces = r > 8 ? 8 : 4;
  return centres.flatMap(([cx, cy], corner) =>
    Array.from({ length: pieces + 1 }, (_, piece) => {
      const angle = ((corner + piece / pieces) * Math.PI) / 2;
      return [cx + r * Math.cos(angle), cy + r * Math.sin(angle)];
    }),
  );
}

/** Split a placed line into its shaft and, if it has one, the triangle of its arrowhead. */
export function arrowOf(line) {
  const shaft = pointsOf(line);
  const [[x0, y0], [x1, y1]] = shaft.slice(-2);
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!line.head || !length) return { shaft };
  const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
  const back = (along, across) => [x1 - dx * along - dy * across, y1 - dy * along + dx * across];
  const half = Math.max(line.head * 0.42, line.width);
  // The shaft stops inside the head, or its square end would blunt the point.
  shaft[shaft.length - 1] = back(Math.min(line.head * 0.9, length), 0);
  return { shaft, head: [[x1, y1], back(line.head, half), back(line.head, -half)] };
}
