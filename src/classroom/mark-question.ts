import { swapped, operandsOf, operatorOf, symbolsIn, type Expression } from "#formula/expression.ts";
import { randomFrom } from "#formula/random.ts";
import { valueOf } from "#formula/typed/expression.ts";
import { TURN, wrap } from "#orbit/angle.ts";
import type { Settings } from "./exercise.ts";
import { markExpression, markNumber } from "./mark-typed.ts";
import type { Mark } from "./verdict.ts";
import type { ChoiceQuestion, FormulaQuestion, GoalQuestion, NumberQuestion, Region, Slip } from "./question.ts";

type Wordless<Slips extends readonly Slip[]> = readonly Omit<Slips[number], "says">[];

/** A question without its words, which the page holds as HTML. */
export type Key<Kind extends { readonly mistakes: readonly Slip[] }> = Omit<
  Kind,
  "name" | "asks" | "because" | "otherwise" | "mistakes"
> & { readonly mistakes: Wordless<Kind["mistakes"]> };

export const rightOption = ({ options }: ChoiceQuestion): number => options.findIndex(({ says }) => says === undefined);

export const toleranceIn = ({ within, answer }: Key<NumberQuestion>): number => within ?? 0.05 * Math.abs(answer);

export function markTyped(key: Key<NumberQuestion> | Key<FormulaQuestion>, typed: string): Mark {
  if (typed.trim() === "") return { verdict: "unread", reading: "There is no answer here yet." };
  if (key.kind === "number") {
    const mistakes = key.mistakes.map(({ value }) => ({ value: () => value }));
    return markNumber({ ...key, within: toleranceIn(key), mistakes }, { answer: key.answer }, typed);
  }
  const mistakes = key.mistakes.map(({ formula }) => ({ formula: () => formula }));
  return markExpression({ ...key, mistakes }, { answer: key.answer }, typed);
}

/** A figure as the reader has it. */
export interface Sighting {
  readonly state: Settings;
  readonly readouts: readonly { readonly label: string; readonly value: string }[];
  readonly isDirection: (key: string) => boolean;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The first number of a text that the course has printed, such as "−1 204.5 km" or "3.4 × 10⁻¹²". */
export function printedNumber(text: string): number {
  const plain = text.replaceAll("−", "-").replace(/(\d)\s(?=\d{3})/g, "$1");
  const [, digits, power = ""] = /(-?\d+(?:\.\d+)?)(?:\s*×\s*10([⁻⁰¹²³⁴-⁹]+))?/.exec(plain) ?? [];
  const exponent = [...power].map((sign) => (sign === "⁻" ? "-" : SUPERSCRIPTS.indexOf(sign))).join("");
  return Number(`${digits}e${exponent || 0}`);
}

/** A slider that stands on the end of a range is in it, whatever the rounding. */
const SLACK = 1e-9;

function isIn(region: Region, { state, readouts, isDirection }: Sighting): boolean {
  return Object.entries(region).every(([key, allowed]) => {
    if (typeof allowed !== "object") return state[key] === allowed;
    const value =
      key in state ? Number(state[key]) : printedNumber(readouts.find(({ label }) => label === key)?.value ?? "");
    const [low, high] = [allowed[0] - SLACK * Math.abs(allowed[0]), allowed[1] + SLACK * Math.abs(allowed[1])];
    return isDirection(key) ? wrap(value - low) <= Math.min(TURN, high - low) : value >= low && value <= high;
  });
}

function verdictOf(reading: string, isRight: boolean, slips: readonly boolean[]): Mark {
  if (isRight) return { verdict: "right", reading };
  return { verdict: "wrong", reading, mistake: slips.includes(true) ? slips.indexOf(true) : undefined };
}

export function markGoal({ goal, mistakes }: Key<GoalQuestion>, sighting: Sighting): Mark {
  const holds = (regions: readonly Region[]): boolean => regions.some((region) => isIn(region, sighting));
  return verdictOf(
    "",
    holds(goal),
    mistakes.map(({ when }) => holds(when)),
  );
}

export interface Sides {
  readonly left: Expression;
  readonly right: Expression;
}

const SAMPLES = 24;
const SAME_VALUE = 2e-4;

/** Each differential and integral becomes a letter of its own, so that the formula has a value with no orbit. */
const lettered = (expression: Expression): Expression =>
  swapped(expression, (part) => {
    if (operatorOf(part) === "term") return lettered(operandsOf(part)[0]!);
    return operatorOf(part) === "d" || operatorOf(part) === "∫" ? JSON.stringify(part) : undefined;
  });

/** Whether two equations say the same. To halve the left side is as good as to double the right. */
export function saysTheSame(given: Sides, wanted: Sides): boolean {
  const ratios = [given, wanted].map(({ left, right }) => lettered(left === 0 ? right : ["/", right, left]));
  const random = randomFrom(348);
  const pairs = Array.from({ length: SAMPLES }, () => {
    const sample = Object.fromEntries(ratios.flatMap(symbolsIn).map((name) => [name, 0.2 + random()]));
    return ratios.map((ratio) => valueOf(ratio, sample)) as [number, number];
  }).filter(([, value]) => Number.isFinite(value));
  return pairs.length > 0 && pairs.every(([a, b]) => Math.abs(a - b) <= SAME_VALUE * Math.max(1e-6, Math.abs(b)));
}

export function markChange(given: Sides, answer: Sides, mistakes: readonly Sides[]): Mark {
  return verdictOf(
    "",
    saysTheSame(given, answer),
    mistakes.map((mistake) => saysTheSame(given, mistake)),
  );
}
