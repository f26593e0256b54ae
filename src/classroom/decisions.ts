// What a teacher has decided about hand-ins. It is keyed by digests, and holds no name and no answer.
import * as v from "valibot";
import type { Format } from "./stored.ts";

const Ruling = v.object({
  /** The parts that are accepted, by their place. An exercise without parts is part 0. */
  accepted: v.optional(v.array(v.number())),
  /** Those that were unclear, and have been looked at and not accepted. */
  declined: v.optional(v.array(v.number())),
  /** Points that stand instead of any that were earned. */
  points: v.optional(v.number()),
});
export type Ruling = v.InferOutput<typeof Ruling>;

const Decision = v.object({
  /** The key of the student whose it is, or APART. */
  owner: v.optional(v.string()),
  /** When it was chosen from among its student's versions. The last chosen counts. */
  chosenAt: v.optional(v.number()),
  /** By exercise id. */
  rulings: v.optional(v.record(v.string(), Ruling)),
});
export type Decision = v.InferOutput<typeof Decision>;

/** The owner of a hand-in that is nobody's on the list, and no version of another. */
export const APART = "apart";

const Decisions = v.object({ handIns: v.record(v.string(), Decision) });
export type Decisions = v.InferOutput<typeof Decisions>;

export const DECISIONS: Format<Decisions> = { name: "eulers-moon-decisions", version: 1, schema: Decisions };
export const NO_DECISIONS: Decisions = { handIns: {} };

/** A field that is given as undefined is forgotten. */
export function decided({ handIns }: Decisions, id: string, change: (decision: Decision) => Decision): Decisions {
  const next = JSON.parse(JSON.stringify({ ...handIns[id], ...change(handIns[id] ?? {}) })) as Decision;
  if (Object.keys(next.rulings ?? {}).length === 0) delete next.rulings;
  const others = Object.entries(handIns).filter(([each]) => each !== id);
  return { handIns: Object.fromEntries(Object.keys(next).length > 0 ? [...others, [id, next]] : others) };
}
