// The points that answers earn, with the teacher's rulings.
import { totalOf, type Assignment } from "./assignment.ts";
import type { Decisions, Ruling } from "./decisions.ts";
import type { Entry, Version } from "./entries.ts";
import type { Exercise } from "./exercise.ts";
import type { HandIn } from "./hand-in.ts";
import { mark } from "./marking.ts";
import { partsOfAnswer } from "./parts.ts";
import { problemOf } from "./problem.ts";
import { seedFor } from "./student.ts";
import { hasRightReading, type Mark } from "./verdict.ts";

export interface Score {
  readonly mark: Mark;
  /** Before any ruling. */
  readonly earned: number;
  readonly points: number;
  readonly ruling?: Ruling;
  /** The parts that have an answer which could not be read, and on which there is no ruling. */
  readonly unread: readonly number[];
}

export interface Scored {
  readonly scores: readonly Score[];
  readonly total: number;
}

export interface Row extends Entry {
  /** Of the version that counts. */
  readonly scores: readonly Score[];
  readonly total?: number;
}

/** Each part's share of an exercise's points. */
function sharesOf(exercise: Exercise): number[] {
  const weights = exercise.kind === "parts" ? exercise.parts.map(({ marks = 1 }) => marks) : [1];
  return weights.map((weight) => weight / totalOf(weights));
}

/** The points of the parts that are right, or that `counts` lets through. */
function pointsFor(
  exercise: Exercise,
  mark: Mark,
  worth: number,
  counts?: (part: Mark, at: number) => boolean,
): number {
  const shares = sharesOf(exercise);
  const earned = (mark.parts ?? [mark]).map((part, at) =>
    part.verdict === "right" || counts?.(part, at) ? shares[at]! : 0,
  );
  return totalOf(earned.map((share) => share * worth));
}

/** Where no teacher will look at it, a doubtful answer has the benefit of the doubt. */
export const pointsUnseen = (exercise: Exercise, mark: Mark, worth: number): number =>
  pointsFor(exercise, mark, worth, hasRightReading);

function scoreOf(exercise: Exercise, mark: Mark, answer: string, worth: number, ruling?: Ruling): Score {
  const parts = mark.parts ?? [mark];
  const isAccepted = (at: number): boolean => ruling?.accepted?.includes(at) ?? false;
  const earned = pointsFor(exercise, mark, worth);
  const typed = partsOfAnswer(answer);
  const unread = parts.flatMap(({ verdict }, at) =>
    verdict === "unread" &&
    typed[at]?.trim() &&
    !isAccepted(at) &&
    !ruling?.declined?.includes(at) &&
    ruling?.points === undefined
      ? [at]
      : [],
  );
  return {
    mark,
    earned,
    points: ruling?.points ?? pointsFor(exercise, mark, worth, (_, at) => isAccepted(at)),
    ruling,
    unread,
  };
}

const marked = new WeakMap<HandIn, Mark[]>();

/** Marks afresh from the raw answers, once for each hand-in. `exercises` are its assignment's, in their order. */
export function scored({ id, handIn }: Version, exercises: readonly Exercise[], decisions: Decisions): Scored {
  const { assignment, name, answers } = handIn;
  if (!marked.has(handIn)) {
    const seed = seedFor(assignment, name);
    marked.set(
      handIn,
      exercises.map((exercise) => mark(problemOf(exercise, seed), answers[exercise.id] ?? "")),
    );
  }
  const rulings = decisions.handIns[id]?.rulings;
  const scores = exercises.map((exercise, at) =>
    scoreOf(
      exercise,
      marked.get(handIn)![at]!,
      answers[exercise.id] ?? "",
      assignment.items[at]![2],
      rulings?.[exercise.id],
    ),
  );
  return { scores, total: totalOf(scores.map(({ points }) => points)) };
}

export const rowFor = (entry: Entry, exercises: readonly Exercise[], decisions: Decisions): Row => ({
  ...entry,
  ...(entry.counted ? scored(entry.counted, exercises, decisions) : { scores: [] }),
});

/** By the student's clock, in the teacher's time zone. A day with no time is due at its end. */
export const isLate = ({ at }: HandIn, { due }: Assignment): boolean =>
  due !== undefined && at > new Date(due.includes("T") ? `${due}:59` : `${due}T23:59:59`).getTime();
