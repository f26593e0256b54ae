import type { Check } from "#check/check.ts";
import type { Drive } from "#drive/drive.ts";

export interface Term {
  /** What it is, in a few plain words. */
  readonly label: string;
  /** The figure's toggle that switches this term off and on. */
  readonly switch?: string;
}

/** One equation, written once. Words may hold $…$. */
export interface EquationRecord {
  /** `<§>-<name>`, or a bare name beyond the paper. It lasts for ever. */
  readonly id: string;
  /** Plain text. */
  readonly title: string;
  readonly tex: string;
  /** What it says, for someone who has read nothing else. */
  readonly meaning: string;
  /** The ids of the equations that it follows from. */
  readonly from: readonly string[];
  /** The figure, and its view, that show it at work. */
  readonly figure: string;
  readonly view: string;
  /** An identity, unless it says otherwise. */
  readonly check?: Check;
  /** Each \term{name}{…} of the TeX. */
  readonly terms?: Readonly<Record<string, Term>>;
  /** The unit of its sides in that figure, or one for each statement. `UNIT_SIZES` lists those that convert. */
  readonly unit?: string | readonly string[];
  /** Second meanings of symbols, by id. */
  readonly reads?: readonly string[];
  /** Euler's own number for it within its §. */
  readonly number?: number;
  /** A chapter's result stands out, and a step on the way to one is quiet. */
  readonly rank?: "main" | "lemma";
  /** How a change to it, or to each of its statements, moves the figure: see `drives.ts`. Without one, its sides are plotted. */
  readonly drives?: Drive | readonly (Drive | null)[];
  /** The figure's slider along which its sides are plotted, if that is not the body's place; "t" for the whole clock. */
  readonly along?: string;
  /** Where a change to it is shown, if its own figure would hide one, as by having no Sun. */
  readonly changeIn?: Cue & { readonly along?: string };
  /** Changes to its first statement that are worth a button. */
  readonly tries?: readonly { readonly label: string; readonly about?: string; readonly tex: string }[];
  /** The wrong formula that the text we work from has in its place. */
  readonly erratum?: { readonly tex: string; readonly note: string };
}

export interface Equation extends EquationRecord {
  /** The slug of the chapter that derives it. */
  readonly chapter: string;
  /** null beyond the paper. */
  readonly section: number | null;
  readonly check: Check;
}

/** The equations of one chapter, in the order of reading. `reads` applies to them all. */
export function defineEquations(
  { chapter, reads = [] }: { chapter: string; reads?: readonly string[] },
  records: readonly (EquationRecord & Cue)[],
): Equation[] {
  return records.map((record) => ({
    check: { kind: "identity" },
    ...record,
    chapter,
    section: /^\d+-/.test(record.id) ? parseInt(record.id) : null,
    reads: [...reads, ...(record.reads ?? [])],
  }));
}

/** Lets TeX be written with single backslashes. */
export const tex = String.raw;
