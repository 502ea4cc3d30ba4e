// The phases of a run, as few enough bands to be read on the slider.

const MOST_BANDS = 30;

/** "Stage 3" and "Stage 4" are of one kind. */
const kindOf = (name) => name.replace(/\s*\d+$/, "");

/**
 * Return [first step, name] for each band. In a long run, each stretch of phases that keep
 * coming back is one band, named after them all.
 */
export function bandsOf(phases) {
  if (phases.length <= MOST_BANDS) return phases;
  const counts = new Map();
  for (const [, name] of phases) counts.set(kindOf(name), (counts.get(kindOf(name)) ?? 0) + 1);
  const bands = [];
  for (const [first, name] of phases) {
    const recurs = counts.get(kindOf(name)) > 1;
    if (!recurs || !bands.at(-1)?.recurs) bands.push({ first, recurs, names: new Set() });
    bands.at(-1).names.add(recurs ? kindOf(name) : name);
  }
  return bands.map(({ first, names }) => [first, [...names].join(" · ")]);
}
