import { unitSign } from "#formula/typed/units.ts";
import { withUnit } from "#text/number.ts";
import type { ChoiceExercise, Draft, FigureExercise, Part, PartsExercise, Settings, Values } from "./exercise.ts";
import { markExpression, markNumber } from "./mark-typed.ts";
import { answerOfParts, partLetter, partsOfAnswer } from "./parts.ts";
import { shownValue, type Problem } from "./problem.ts";
import { judged, unread, type Mark } from "./verdict.ts";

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

/** The right answer in words, for a teacher's key. Those of a task in a figure are the figure's to give. */
export function answerText(problem: Problem): string {
  const { exercise } = problem;
  if (exercise.kind === "number") return withUnit(shownValue(problem, "answer"), unitSign(exercise.unit));
  if (exercise.kind === "parts") {
    const rounded = exercise.parts.map(({ answer }) => shownValue(problem, answer));
    return mark(problem, answerOfParts(rounded)).reading;
  }
  return mark(problem, modelAnswer(problem)).reading;
}
