// The boxes round the marked factors, and the words on them.
import type { Mark, Seen } from "./remark.ts";

export interface Badge {
  readonly box: DOMRect;
  readonly mark: Mark;
  /** Empty where it would lie over its neighbour's. */
  readonly tag: string;
}

/** In pixels: about the room that a tag takes. */
const TAG_WIDTH = { zero: 22, flipped: 36 };

/** `boxes` are by a factor's address, and a factor that runs over lines has several. */
export function badgesOf(seen: readonly Seen[], boxes: ReadonlyMap<string, readonly DOMRect[]>): Badge[] {
  const badges: Badge[] = [];
  for (const { factor, mark, value } of seen.flatMap(({ marked }) => marked)) {
    for (const box of boxes.get(factor.address.join()) ?? []) {
      const isCrowded = badges.some(
        ({ box: other, tag }) =>
          tag && Math.abs(other.top - box.top) < 12 && Math.abs(other.right - box.right) < TAG_WIDTH[mark],
      );
      badges.push({ box, mark, tag: isCrowded ? "" : mark === "zero" ? "≈ 0" : value < 0 ? "now −" : "now +" });
    }
  }
  return badges;
}
