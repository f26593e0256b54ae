import type { Figure } from "#figure/figure.ts";
import type { Frame } from "#components/stage/session.ts";
import type { Expression } from "#formula/expression.ts";

/** A change, in the symbols as they are measured. */
export interface Orders {
  readonly left: Expression;
  readonly right: Expression;
  /** The right side as the record has it. */
  readonly original: Expression;
  /** A force is changed along its own axis alone. */
  readonly isAlone: boolean;
}

/** A figure that follows the changes to one statement. */
export interface Obedient {
  /** The figure's name and view, on the stage and in a link. */
  readonly name: string;
  readonly view: string;
  readonly figure: Figure;
  /** Throws an Unreadable, and keeps its last orders, if it cannot follow these. */
  obey(orders: Orders): void;
  /** What has come of them, with $…$. It may pause. */
  outcome(frame: Frame | undefined): string;
}
