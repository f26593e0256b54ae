import type { Statement } from "#formula/expression.ts";

/** What an equation carries in the page, so that it can be evaluated there. */
export interface LiveData {
  /** The very trees that the tests evaluate. */
  readonly statements: readonly Statement[];
  /** One for each statement. */
  readonly units: readonly string[];
  readonly figure: string;
  /** The figure's toggle for each term that has one. */
  readonly switches: Readonly<Record<string, string>>;
  readonly approximate: boolean;
}
