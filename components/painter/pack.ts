// Thousands of small arrays are slow to send to a worker, and one long typed array is quick.
type Points = readonly (readonly number[])[];
/** Where a list of points lies among the numbers. */
type Span = readonly [from: number, to: number];

const KEYS = ["points", "inside"] as const;
type Holder = Partial<Record<(typeof KEYS)[number], Points | Span>>;

function changed<Item extends object>(item: Item, change: (points: never) => Points | Span): Item {
  if (!("points" in item)) return item;
  const copy: Holder = { ...item } as Holder;
  for (const key of KEYS) if (copy[key]) copy[key] = change(copy[key] as never);
  return copy as Item;
}

let store = new Float64Array(1024);
let used = 0;

/** A mark or a series, with its points taken out to be sent apart. Each point has `width` numbers. */
export const packed = <Item extends object>(item: Item, width: number): Item =>
  changed(item, (points: Points) => {
    const from = used;
    if (from + points.length * width > store.length) {
      const before = store;
      store = new Float64Array(2 * (from + points.length * width));
      store.set(before);
    }
    const numbers = store;
    for (let index = 0, at = from; index < points.length; index++, at += width) {
      const point = points[index]!;
      numbers[at] = point[0]!;
      numbers[at + 1] = point[1]!;
      if (width === 3) numbers[at + 2] = point[2]!;
    }
    used += points.length * width;
    return [from, used];
  });

/** The points of all that has been packed since the last call. */
export function takeNumbers(): Float64Array {
  const numbers = store.slice(0, used);
  used = 0;
  return numbers;
}

export const unpacked = <Item extends object>(item: Item, width: number, numbers: Float64Array): Item =>
  changed(item, ([from, to]: Span) => {
    const points: number[][] = [];
    for (let at = from; at < to; at += width)
      points.push(width === 2 ? [numbers[at]!, numbers[at + 1]!] : [numbers[at]!, numbers[at + 1]!, numbers[at + 2]!]);
    return points;
  });
