import { rivalsFor, type Rivals } from "#content/changed/changed-model.ts";
import { CHANGED_ORBIT, changedOrbit } from "#content/changed/changed-orbit.ts";
import { outcomeOf } from "#content/changed/changed-words.ts";
import { NotInRun } from "#drive/binding.ts";
import type { RunDrive } from "#drive/drive.ts";
import { isBalanced } from "#formula/calculus.ts";
import { isSame, type Expression } from "#formula/expression.ts";
import { Unreadable } from "#formula/typed/tidy.ts";
import type { LiveData } from "../card/live-data.ts";
import { tidied } from "./change.ts";
import type { Obedient, Orders } from "./obedient.ts";

const UNBALANCED =
  "Your terms do not all shrink alike with the instant $dt$, so its size matters. It is taken as an hour.";

/** An equation whose figure is the real Moon gives its units. */
export const isInKm = ({ units }: LiveData): boolean => /km|day/.test(units.join());

export function rivalsUnder(data: LiveData, drive: RunDrive, { left, right, original, isAlone }: Orders): Rivals {
  const alikeFrom = isAlone ? undefined : original;
  return rivalsFor({ drive, left, right, alikeFrom, hasConstant: data.kind === "differential" }, isInKm(data));
}

/** A year of the orbit under a changed force or rate. */
export function obedientRun(data: LiveData, statement: number, write: (part: Expression) => string): Obedient {
  const drive = data.drives[statement] as RunDrive;
  let latest: { rivals: Rivals; isBalanced: boolean };
  return {
    name: CHANGED_ORBIT,
    view: "year",
    figure: changedOrbit(drive, () => latest.rivals),
    obey(orders) {
      if ("axis" in drive && !isSame(orders.left, tidied(data.statements[statement]![0]!)))
        throw new Unreadable("Only the right side of a force can be changed.");
      try {
        latest = { rivals: rivalsUnder(data, drive, orders), isBalanced: isBalanced(orders.left, orders.right) };
      } catch (error) {
        if (!(error instanceof NotInRun)) throw error;
        throw new Unreadable(`This needs ${write(error.part)}, which the run does not work out.`);
      }
    },
    outcome: () => `${outcomeOf(drive, latest.rivals)}${latest.isBalanced ? "" : ` ${UNBALANCED}`}`,
  };
}
