// Thousands of small arrays are slow to send to a worker, and one long typed array is quick.
type Points = readonly (readonly number[])[];

const KEYS = ["points", "inside"] as const;
type Holder = Partial<Record<(typeof KEYS)[number], Points | Float64Array>>;

function changed<Item extends object>(item: Item, change: (points: never) => Points | Float64Array): Item {
  if (!("points" in item)) return item;
  const copy: Holder = { ...item } as Holder;
  for (const key of KEYS) if (copy[key]) copy[key] = change(copy[key] as never);
  return copy as Item;
}

/** A mark or a series, with its lists of points run together. Each point has `width` numbers. */
export const packed = <Item extends object>(item: Item, width: number): Item =>
  changed(item, (points: Points) => {
    if (points.length < 4) return points;
    const numbers = new Float64Array(points.length * width);
    for (let at = 0; at < points.length; at++) {
      for (let axis = 0; axis < width; axis++) numbers[at * width + axis] = points[at]![axis]!;
    }
    return numbers;
  });

export const unpacked = <Item extends object>(item: Item, width: number): Item =>
  changed(item, (numbers: Float64Array | Points) => {
    if (!(numbers instanceof Float64Array)) return numbers;
    const points: number[][] = [];
    for (let at = 0; at < numbers.length; at += width)
      points.push(width === 2 ? [numbers[at]!, numbers[at + 1]!] : [numbers[at]!, numbers[at + 1]!, numbers[at + 2]!]);
    return points;
  });
