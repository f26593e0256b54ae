import { describe, expect, test } from "vitest";
import { samplesOf, toleranceOf } from "#classroom/mark-typed.ts";
import { mark, modelAnswer, writeSettings } from "#classroom/marking.ts";
import { problemOf, shownValue } from "#classroom/problem.ts";
import { exerciseMarkup } from "#components/exercise/markup.ts";
import { allExercises } from "#content/exercises.ts";
import { loadFigure } from "#content/figures.ts";
import { allows, confine } from "#figure/parameters.ts";
import { parametersOf, stateOfView } from "#figure/state.ts";
import { readExpression, valueOf } from "#formula/typed/expression.ts";
import { unitNamed } from "#formula/typed/units.ts";

const SEEDS = 100;
const exercises = await allExercises();

describe.each(exercises)("$id", (exercise) => {
  let drawn;
  const problems = () => (drawn ??= Array.from({ length: SEEDS }, (_, seed) => problemOf(exercise, seed)));
  const verdict = (problem, answer) => mark(problem, String(answer)).verdict;
  const about = (problem) => JSON.stringify(problem.values);

  test("typesets, with hints in stages and a solution, and keeps the solution out of an assignment", () => {
    expect(exercise.name).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
    expect(exercise.hints.length).toBeGreaterThanOrEqual(2);
    expect(exerciseMarkup(exercise, "practice")).toContain("Worked solution");
    for (const { answer } of exercise.parts ?? [])
      expect(exerciseMarkup(exercise, "assignment")).not.toContain(`data-fill="${answer}"`);
    expect(exerciseMarkup(exercise, "assignment")).not.toMatch(
      /class="(fold solution|why|feedback)"|data-fill="answer"/,
    );
  });

  test("is well posed, and accepts its own solution", () => {
    for (const problem of problems()) {
      expect(
        Object.values(problem.values).filter((value) => typeof value !== "string" && !Number.isFinite(value)),
      ).toEqual([]);
      expect(verdict(problem, modelAnswer(problem)), about(problem)).toBe("right");
    }
    if (exercise.draw) expect(new Set(problems().map(modelAnswer)).size).toBeGreaterThan(1);
  });

  if (exercise.kind === "number") {
    test("accepts the answer as the solution prints it, and rejects a near miss and zero", () => {
      if (exercise.unit) expect(unitNamed(exercise.unit)).toBeDefined();
      for (const problem of problems()) {
        const { answer } = problem.values;
        const tolerance = toleranceOf(exercise, answer);
        expect(verdict(problem, shownValue(problem, "answer")), about(problem)).toBe("right");
        for (const sign of [1, -1])
          expect(verdict(problem, answer + 1.5 * sign * tolerance), about(problem)).toBe("wrong");
        expect(tolerance, about(problem)).toBeLessThanOrEqual(exercise.circular ? 5 : 0.1 * Math.abs(answer));
      }
    });

    test.for(exercise.mistakes ?? [])("names the mistake: $says", (mistake) => {
      const marks = problems().map((problem) => mark(problem, String(mistake.value(problem.values))));
      expect(marks.filter((each) => each.mistake === exercise.mistakes.indexOf(mistake)).length).toBeGreaterThan(
        0.75 * SEEDS,
      );
    });
  }

  if (exercise.kind === "expression") {
    test("has a value at every sample, rejects a near miss, and names its mistakes", () => {
      for (const problem of problems().slice(0, 20)) {
        const tree = readExpression(problem.values.answer, Object.keys(exercise.variables));
        expect(samplesOf(exercise).every((sample) => Number.isFinite(valueOf(tree, sample)))).toBe(true);
        expect(verdict(problem, `1.002 * (${problem.values.answer})`)).toBe("wrong");
        (exercise.mistakes ?? []).forEach((mistake, index) =>
          expect(mark(problem, mistake.formula(problem.values)).mistake).toBe(index),
        );
      }
    });
  }

  if (exercise.kind === "choice") {
    test("has three options or more, and just one right", () => {
      const keys = Object.keys(exercise.options);
      expect(keys.length).toBeGreaterThanOrEqual(3);
      for (const key of keys) expect(key).toMatch(/^[a-zA-Z][\w-]*$/);
      for (const problem of problems()) expect(keys.filter((key) => verdict(problem, key) === "right")).toHaveLength(1);
    });
  }

  if (exercise.kind === "parts") {
    const { parts } = exercise;
    const total = parts.reduce((sum, { marks = 1 }) => sum + marks, 0);
    const withPart = (problem, index, answer) =>
      mark(problem, modelAnswer(problem).split("\n").with(index, answer).join("\n"));

    test("has two to six parts, and gives each its own marks", () => {
      expect(parts.length).toBeGreaterThanOrEqual(2);
      expect(parts.length).toBeLessThanOrEqual(6);
      parts.forEach(({ marks = 1 }, index) => {
        expect(withPart(problems()[0], index, "")).toMatchObject({ verdict: "wrong", credit: (total - marks) / total });
      });
    });

    test.for(parts.map((part, index) => ({ ...part, index })))(
      "part $index rejects a near miss, and names its mistakes",
      (part) => {
        const some = problems().slice(0, 30);
        const markOf = (problem, answer) => withPart(problem, part.index, String(answer)).parts[part.index];
        for (const problem of some) {
          const answer = problem.values[part.answer];
          if (part.kind === "expression") expect(markOf(problem, `1.002 * (${answer})`).verdict).toBe("wrong");
          if (part.kind === "choice")
            expect(Object.keys(part.options).filter((key) => markOf(problem, key).verdict === "right")).toHaveLength(1);
          if (part.kind !== "number") continue;
          const tolerance = toleranceOf(part, answer);
          if (part.unit) expect(unitNamed(part.unit)).toBeDefined();
          expect(markOf(problem, shownValue(problem, part.answer)).verdict, about(problem)).toBe("right");
          expect(markOf(problem, answer + 1.5 * tolerance).verdict, about(problem)).toBe("wrong");
          expect(tolerance, about(problem)).toBeLessThanOrEqual(part.circular ? 5 : 0.1 * Math.abs(answer));
          if (part.follows) expect(part.follows(problem.values) / answer, about(problem)).toBeCloseTo(1, 6);
        }
        (part.mistakes ?? []).forEach((mistake, index) => {
          const named = some.filter(
            (problem) => markOf(problem, (mistake.value ?? mistake.formula)(problem.values)).mistake === index,
          );
          expect(named.length, mistake.says).toBeGreaterThan(0.75 * some.length);
        });
      },
    );
  }

  if (exercise.kind === "figure") {
    test("is not done as it is set up, can be done with the figure's own steps, and rejects a miss", async () => {
      const figure = await loadFigure(exercise.figure);
      const parameters = parametersOf(figure, exercise.view);
      for (const problem of problems().slice(0, 30)) {
        const [start, answer] = [exercise.start(problem.values), exercise.answer(problem.values)];
        const keys = Object.keys(answer);
        const outside = [start, answer]
          .flatMap(Object.entries)
          .filter(([key, value]) => !allows(parameters[key], value));
        expect(outside, about(problem)).toEqual([]);
        const verdictAt = (settings) => verdict(problem, writeSettings(keys, settings));
        expect(verdictAt({ ...stateOfView(figure, exercise.view), ...start }), about(problem)).toBe("wrong");

        const moved = (move) =>
          Object.fromEntries(
            keys.map((key) => [
              key,
              parameters[key].kind === "slider"
                ? confine(parameters[key], move(answer[key], parameters[key]))
                : answer[key],
            ]),
          );
        const onSteps = moved((value, { min, step, log }) =>
          log ? value : min + step * Math.round((value - min) / step),
        );
        expect(verdictAt(onSteps), about(problem)).toBe("right");
        const misses = [0.15, -0.15].map((part) => moved((value, { min, max }) => value + part * (max - min)));
        expect(misses.map(verdictAt), about(problem)).toContain("wrong");
      }
    });
  }
});

test("no id serves twice in one version", () => {
  expect(new Set(exercises.map(({ id, version }) => `${id}@${version}`)).size).toBe(exercises.length);
});

test("at least half of the exercises are seeded", () => {
  const current = exercises.filter(({ retired }) => !retired);
  expect(current.filter(({ draw }) => draw).length).toBeGreaterThanOrEqual(current.length / 2);
});
