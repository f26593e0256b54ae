import { handInsIn, type HandIn } from "../hand-in.ts";
import { Unusable } from "../stored.ts";

export const MOST_HAND_INS = 5000;
export const LARGEST_HAND_IN_FILE = 20_000_000;
/** Both as it is, and with everything in it unpacked. */
export const LARGEST_ARCHIVE = 200_000_000;

export interface Received {
  /** The file's path, or "pasted text". */
  readonly source: string;
  readonly handIn: HandIn;
}

/** Something that was not marked, and why. */
export interface SetAside {
  readonly source: string;
  readonly reason: string;
}

export interface Pile {
  readonly received: Received[];
  readonly setAside: SetAside[];
}

export const refused = (source: string, reason: string): Pile => ({ received: [], setAside: [{ source, reason }] });

/** The hand-ins in one file or pasted text. */
export function pileFrom(source: string, text: string): Pile {
  if (text.length > LARGEST_HAND_IN_FILE) return refused(source, `it is larger than ${LARGEST_HAND_IN_FILE / 1e6} MB`);
  const found = handInsIn(text);
  if (found.length === 0) return refused(source, text.trim() ? "it holds no hand-in" : "it is empty");
  const named = found.map((each, index) => ({
    each,
    source: found.length > 1 ? `${source}, no. ${index + 1}` : source,
  }));
  return {
    received: named.flatMap(({ each, source }) => (each instanceof Unusable ? [] : [{ source, handIn: each }])),
    setAside: named.flatMap(({ each, source }) => (each instanceof Unusable ? [{ source, reason: each.message }] : [])),
  };
}

export const joined = (piles: readonly Pile[]): Pile => ({
  received: piles.flatMap(({ received }) => received),
  setAside: piles.flatMap(({ setAside }) => setAside),
});
