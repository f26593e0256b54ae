import type { Expression } from "#formula/expression.ts";
import { randomFrom } from "#formula/random.ts";
import { printed, readExpression, valueOf } from "#formula/typed/expression.ts";
import { letterOf } from "#formula/typed/names.ts";
import { questionAbout, readNumber } from "#formula/typed/number.ts";
import { Unreadable } from "#formula/typed/tidy.ts";
import { unitSign } from "#formula/typed/units.ts";
import { decimalsOf, fixed, significant, withUnit } from "#text/number.ts";
import type {
  ChoiceExercise,
  Draft,
  ExpressionExercise,
  FigureExercise,
  NumberExercise,
  Part,
  PartsExercise,
  Settings,
  Values,
} from "./exercise.ts";
import { answerOfParts, partLetter, partsOfAnswer } from "./parts.ts";
import { shownValue, type Problem } from "./problem.ts";

/** Slips that any exercise can recognise, and what is said of them. */
export const COMMON_MISTAKES = {
  sign: "The size is right, but the sign is not.",
  radians: "That looks like radians, and degrees are wanted. You may also type “rad” after a number.",
  close: "That is close, but not close enough. Keep more figures in the steps along the way.",
};

export interface Mark {
  /** What cannot be read is neither right nor wrong, and costs no attempt. */
  readonly verdict: "right" | "wrong" | "unread";
  /** How the answer was read, or why it could not be. */
  readonly reading: string;
  readonly value?: number;
  /** One of the exercise's own mistakes, by its place in the list, or a common one. */
  readonly mistake?: number | keyof typeof COMMON_MISTAKES;
  readonly parts?: readonly Mark[];
  /** For a problem in parts: the share of its marks that has been earned. */
  readonly credit?: number;
  /** A part that is right only given the student's own earlier answers. */
  readonly followsOn?: true;
}

export const creditOf = ({ credit, verdict }: Mark): number => credit ?? Number(verdict === "right");

/** What marking needs of an exercise: its mistakes need not say anything. */
type Rules<Kind extends { readonly mistakes?: readonly object[] }, Keys extends keyof Kind> = Pick<Kind, Keys> & {
  readonly mistakes?: readonly Omit<NonNullable<Kind["mistakes"]>[number], "says">[];
};

const unread = (reading: string): Mark => ({ verdict: "unread", reading });

function judged(
  reading: string,
  isRight: boolean,
  slips: () => readonly (readonly [Mark["mistake"], boolean])[],
): Mark {
  return isRight
    ? { verdict: "right", reading }
    : { verdict: "wrong", reading, mistake: slips().find(([, made]) => made)?.[0] };
}

/** Marks a raw answer: typed text, an option's key, or a figure's settings. */
export function mark({ exercise, values }: Problem, answer: string): Mark {
  return exercise.kind === "parts" ? markParts(exercise, values, answer) : markOne(exercise, values, answer);
}

function markOne(exercise: Exclude<Draft, PartsExercise> | Part, values: Values, answer: string): Mark {
  if (answer.trim() === "") return unread("There is no answer here yet.");
  switch (exercise.kind) {
    case "number":
      return markNumber(exercise, values, answer);
    case "expression":
      return markExpression(exercise, values, answer);
    case "choice":
      return markChoice(exercise, values, answer);
    case "figure":
      return markFigure(exercise, values, answer);
  }
}

function markParts({ parts }: PartsExercise, values: Values, raw: string): Mark {
  const own = { ...values };
  const marks = parts.map((part, index): Mark => {
    const against = (answer: Values[string]): Mark =>
      markOne(part, { ...values, answer }, partsOfAnswer(raw)[index] ?? "");
    const plain = against(values[part.answer]!);
    const followed = plain.verdict === "wrong" && part.kind === "number" ? part.follows?.(own) : undefined;
    own[part.answer] = plain.value ?? values[part.answer]!;
    // Noughts all the way down follow from each other, and show nothing.
    const followsOn = followed && Number.isFinite(followed) && against(followed).verdict === "right";
    return followsOn ? { ...against(followed), followsOn } : plain;
  });
  const weightOf = (counts: (mark: Mark) => boolean): number =>
    parts.reduce((sum, { marks: weight = 1 }, index) => sum + (counts(marks[index]!) ? weight : 0), 0);
  const credit = weightOf(({ verdict }) => verdict === "right") / weightOf(() => true);
  const readings = marks.map(
    ({ verdict, reading }, index) => `${partLetter(index)} ${verdict === "unread" ? "not read" : reading}`,
  );
  const verdict = credit === 1 ? "right" : marks.every((each) => each.verdict === "unread") ? "unread" : "wrong";
  return { verdict, reading: readings.join("; "), parts: marks, credit };
}

export const toleranceOf = ({ within }: Pick<NumberExercise, "within">, answer: number): number =>
  within ?? 0.01 * Math.abs(answer);

function numberText(value: number, unit?: string): string {
  const short = Number(value.toPrecision(9));
  const isPlain = short === 0 || (Math.abs(short) >= 1e-6 && Math.abs(short) < 1e15);
  return withUnit(isPlain ? fixed(short, decimalsOf(short)) : significant(short, 6), unitSign(unit));
}

export function markNumber(
  exercise: Rules<NumberExercise, "unit" | "within" | "circular">,
  values: Values,
  typed: string,
): Mark {
  const { unit, circular, mistakes = [] } = exercise;
  const reading = readNumber(typed, unit);
  if (reading.kind !== "value") return unread(reading.kind === "ask" ? questionAbout(reading.options) : reading.reason);
  const { value } = reading;
  const answer = values.answer as number;
  const turn = unit === "rad" ? 2 * Math.PI : 360;
  function near(target: number, given = value, slack = 1): boolean {
    const gap = given - target;
    return (
      Math.abs(circular ? gap - turn * Math.round(gap / turn) : gap) <=
      slack * toleranceOf(exercise, target) * (1 + 1e-9)
    );
  }
  const slips = () =>
    [
      // Two small mistakes may both lie within the answer's tolerance, and the nearer is the likelier.
      ...mistakes
        .map((mistake, index) => ({ index, target: mistake.value(values) }))
        .sort((a, b) => Math.abs(a.target - value) - Math.abs(b.target - value))
        .map(({ index, target }) => [index, near(target)] as const),
      ["sign", near(-answer)],
      ["radians", unit?.startsWith("deg") === true && near(answer, (value * 180) / Math.PI)],
      ["close", near(answer, value, 3)],
    ] as const;
  return { ...judged(numberText(value, unit), near(answer), slips), value };
}

const SAMPLES = 12;
/** Loose enough for 0.3333 as a third, and far tighter than any different formula could meet at every sample. */
const SAME_VALUE = 2e-4;

export function samplesOf({ variables }: Pick<ExpressionExercise, "variables">): Record<string, number>[] {
  const random = randomFrom(348);
  return Array.from({ length: SAMPLES }, () =>
    Object.fromEntries(Object.entries(variables).map(([name, [low, high]]) => [name, low + (high - low) * random()])),
  );
}

export function markExpression(exercise: Rules<ExpressionExercise, "variables">, values: Values, typed: string): Mark {
  const names = Object.keys(exercise.variables);
  let formula: Expression;
  try {
    formula = readExpression(typed, names);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const allowed = error.message.startsWith("Unknown") ? ` You may use ${names.map(letterOf).join(", ")}.` : "";
    return unread(error.message + allowed);
  }
  const samples = samplesOf(exercise);
  function equals(other: string, sign = 1): boolean {
    const tree = readExpression(other, names);
    const wanted = samples.map((sample) => sign * valueOf(tree, sample));
    const floor = 1e-3 * Math.max(...wanted.map(Math.abs)) || 1e-9;
    return wanted.every(
      (value, at) => Math.abs(valueOf(formula, samples[at]) - value) <= SAME_VALUE * Math.max(floor, Math.abs(value)),
    );
  }
  const answer = values.answer as string;
  return judged(printed(formula), equals(answer), () => [
    ...(exercise.mistakes ?? []).map((mistake, index) => [index, equals(mistake.formula(values))] as const),
    ["sign", equals(answer, -1)],
  ]);
}

function markChoice({ options }: Pick<ChoiceExercise, "options">, values: Values, key: string): Mark {
  if (!Object.hasOwn(options, key)) return unread("That is not one of the options.");
  return judged(`option ${"ABCDEFGH"[Object.keys(options).indexOf(key)]}`, key === values.answer, () => []);
}

/** A figure's settings as a raw answer: "psi=1.25;node=0". */
export function writeSettings(keys: readonly string[], settings: Settings): string {
  return keys.map((key) => `${key}=${Number(Number(settings[key]).toPrecision(10))}`).join(";");
}

export const readSettings = (raw: string): Record<string, number> =>
  Object.fromEntries(raw.split(";").map((pair) => [pair.split("=")[0]!, parseFloat(pair.split("=")[1] ?? "")]));

function markFigure(exercise: FigureExercise, values: Values, raw: string): Mark {
  const settings = readSettings(raw);
  const keys = Object.keys(exercise.answer(values));
  // A hand-in can hold any number, and a run to a huge one would take for ever.
  if (!keys.every((key) => Math.abs(settings[key]!) < 1e7)) return unread("The figure’s settings are damaged.");
  let miss: number;
  try {
    miss = Math.abs(exercise.miss(settings, values));
  } catch {
    return unread("No orbit has those settings.");
  }
  return judged("the figure as it was set", miss < 1, () => [
    ...(exercise.mistakes ?? []).map((mistake, index) => [index, mistake.when(settings, values)] as const),
    ["close", miss < 2.5],
  ]);
}

/** A raw answer that is right. */
export function modelAnswer({ exercise, values }: Problem): string {
  if (exercise.kind === "parts") return answerOfParts(exercise.parts.map(({ answer }) => String(values[answer])));
  if (exercise.kind !== "figure") return String(values.answer);
  const settings = exercise.answer(values);
  return writeSettings(Object.keys(settings), settings);
}

/** The right answer in words, for a teacher's key. */
export function answerText(problem: Problem): string {
  const { exercise } = problem;
  if (exercise.kind === "number") return withUnit(shownValue(problem, "answer"), unitSign(exercise.unit));
  if (exercise.kind === "parts") {
    const rounded = exercise.parts.map(({ answer }) => shownValue(problem, answer));
    return mark(problem, answerOfParts(rounded)).reading;
  }
  return exercise.kind === "figure" ? "done in the figure" : mark(problem, modelAnswer(problem)).reading;
}
