import type { Check } from "#check/check.ts";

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
  /** The unit of its sides in that figure, or one for each statement. One that starts with ° or ″ converts from radians. */
  readonly unit?: string | readonly string[];
  /** Second meanings of symbols, by id. */
  readonly reads?: readonly string[];
  /** Euler's own number for it within its §. */
  readonly number?: number;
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
