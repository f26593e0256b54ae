// The decisions that a teacher can make, as changes to what is stored.
import { APART, type Ruling } from "#classroom/decisions.ts";
import type { Version } from "#classroom/entries.ts";
import type { Exercise } from "#classroom/exercise.ts";
import { handlesOf } from "#classroom/list/finder.ts";
import type { Student } from "#classroom/list/class-list.ts";
import { menu } from "#components/controls/dom.ts";
import { decide } from "./class-store.ts";
import type { Results } from "./results.ts";

export function rule({ id }: Version, exercise: Exercise, change: (ruling: Ruling) => Ruling | undefined): void {
  decide(id, ({ rulings = {} }) => ({
    rulings: { ...rulings, [exercise.id]: change(rulings[exercise.id] ?? {}) as Ruling },
  }));
}

export const decline = (version: Version, exercise: Exercise, part: number): void =>
  rule(version, exercise, (ruling) => ({ ...ruling, declined: [...(ruling.declined ?? []), part] }));

/** It takes the place of any points that were set by hand. */
export const accept = (version: Version, exercise: Exercise, part: number): void =>
  rule(version, exercise, ({ accepted = [], declined }) => ({ accepted: [...accepted, part], declined }));

export const chooseVersion = ({ id }: Version): void => decide(id, () => ({ chosenAt: Date.now() }));

export function giveTo(versions: readonly Version[], owner: string | undefined): void {
  for (const { id } of versions) decide(id, () => ({ owner }));
}

/** A menu of `offered`, which gives the versions to whoever is chosen. */
export function ownerMenu(
  { list, decisions }: Results,
  versions: readonly Version[],
  offered: readonly Student[],
  [label, unchosen]: readonly [label: string, unchosen: string],
): HTMLSelectElement {
  const handles = handlesOf(list.students);
  const options = offered.map((student) => [handles.get(student)!.key, handles.get(student)!.label] as const);
  const apart = list.students.length > 0 ? "Someone who is not on the list" : "Another student of the same name";
  const give = (owner: string): void => giveTo(versions, owner || undefined);
  const chosen = decisions.handIns[versions[0]!.id]?.owner ?? "";
  return menu([["", unchosen], ...options, [APART, apart]], chosen, give, { "aria-label": label });
}
