import { randomFrom } from "#formula/random.ts";
import { decimalsOf, fixed, significant } from "#text/number.ts";
import type { Dice, Exercise, Values } from "./exercise.ts";
import { hashOf } from "./hash.ts";

/** An exercise with one student's numbers in it. */
export interface Problem {
  readonly exercise: Exercise;
  readonly given: Values;
  /** What was drawn, and what was worked from it. */
  readonly values: Values;
}

/** The seed of a reader who has not asked for new numbers. */
export const FIRST_SEED = 1;

function diceFrom(seed: number): Dice {
  const random = randomFrom(seed);
  return {
    between(low, high, step) {
      const count = Math.floor((high - low) / step + 1e-9) + 1;
      return Number(Number((low + step * Math.floor(count * random())).toPrecision(13)).toFixed(10)) + 0;
    },
    pick: (items) => items[Math.floor(items.length * random())]!,
  };
}

export function problemOf(exercise: Exercise, seed: number): Problem {
  const given = exercise.draw?.(diceFrom(hashOf(`${exercise.id}@${exercise.version}:${seed}`))) ?? {};
  return { exercise, given, values: { ...given, ...exercise.work(given) } };
}

/** What is given is shown exactly, and what is worked to five figures. */
export function shownValue({ given, values }: Problem, name: string): string {
  const value = values[name];
  if (value === undefined) throw new Error(`There is no value "${name}" to show.`);
  if (typeof value === "string") return value;
  if (name in given) return fixed(value, decimalsOf(value));
  return significant(value, 5)
    .replace(/(\.\d*?)0+(?=$| ×)/, "$1")
    .replace(/\.(?=$| ×)/, "");
}
