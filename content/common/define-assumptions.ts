import type { Check } from "#check/check.ts";
import type { Moment } from "#check/motion.ts";
import type { Measure } from "#check/world.ts";
import type { Quantity } from "./measures/averages.ts";

/** A letter or a word that only a derivation uses. It is measured by plain geometry, never by the line under test. */
export interface LocalLetter extends Measure {
  readonly value: Quantity;
  /** The letter stands for the differential of its `value`. */
  readonly isDifferential?: true;
}

/** What a displayed line takes for granted. The line names it after its opening $$, and the prose says it in words. */
export interface Assumption {
  /** An identity, unless it says otherwise. */
  readonly check?: Check;
  /** By their TeX. They come before the chapter's letters, so `dv` may be a finite step. */
  readonly letters?: Readonly<Record<string, LocalLetter>>;
  /** Second meanings of symbols, by id, beyond the chapter's. */
  readonly reads?: readonly string[];
  /** What ⟨…⟩ means. Unless given, it is the mean round the orbit with all else held still. */
  readonly average?: (moment: Moment, of: Quantity) => number;
}

export type Assumptions = Readonly<Record<string, Assumption>>;

/** Only the tests read these. */
export const defineAssumptions = (assumptions: Assumptions): Assumptions => assumptions;
