// What the reader has made of an equation so far: a formula, and the factors that taps have put on its terms.
import { partAt, withPart, type Expression, type Statement } from "#formula/expression.ts";
import { scaled } from "#formula/retouch.ts";
import { termsOf } from "#formula/terms.ts";
import type { Address } from "../card/anatomy.ts";
import type { Change } from "./change.ts";

export type Tap = "flip" | "drop" | "halve" | "double";

interface Touch {
  readonly factor: number;
  readonly isDropped: boolean;
}

const UNTOUCHED: Touch = { factor: 1, isDropped: false };
const FACTORS = { flip: -1, drop: 1, halve: 0.5, double: 2 };

export class Draft {
  readonly base: Change;
  /** By side and place among its terms. A dropped term keeps its place, so that a second tap brings it back. */
  private readonly touches = new Map<string, Touch>();

  constructor(base: Change) {
    this.base = base;
  }

  tap(side: number, term: number, tap: Tap): void {
    const { factor, isDropped } = this.touchOf(side, term);
    this.touches.set(`${side} ${term}`, { factor: factor * FACTORS[tap], isDropped: tap === "drop" && !isDropped });
  }

  touchOf(side: number, term: number): Touch {
    return this.touches.get(`${side} ${term}`) ?? UNTOUCHED;
  }

  /** The sides as they are set on the card, where a dropped term is still to be seen. */
  get shown(): Statement {
    return this.sidesWith(({ factor }) => factor);
  }

  get change(): Change {
    const [left, right] = this.sidesWith(({ factor, isDropped }) => (isDropped ? 0 : factor)) as [
      Expression,
      Expression,
    ];
    return { ...this.base, left, right };
  }

  /** In `shown`. */
  get dropped(): Address[] {
    return this.shown.flatMap((whole, side) =>
      termsOf(whole).flatMap(({ path }, term) => (this.touchOf(side, term).isDropped ? [[0, side, ...path]] : [])),
    );
  }

  /** Which of its side's terms stands at an address of `shown`. */
  termAt([, side, ...path]: Address): number {
    return termsOf(this.shown[side!]!).findIndex((term) => term.path.join() === path.join());
  }

  private sidesWith(factorOf: (touch: Touch) => number): Expression[] {
    return [this.base.left, this.base.right].map((whole, side) =>
      termsOf(whole).reduce((sum, { path }, term) => {
        const factor = factorOf(this.touchOf(side, term));
        return factor === 1 ? sum : withPart(sum, path, scaled(partAt(sum, path), factor));
      }, whole),
    );
  }
}
