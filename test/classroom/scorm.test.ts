import fc from "fast-check";
import { expect, test } from "vitest";
import { modelAnswer } from "#classroom/marking.ts";
import { problemOf } from "#classroom/problem.ts";
import { laterOf, readBookmark, writeBookmark } from "#classroom/scorm/bookmark.ts";
import { allExercises } from "#content/exercises.ts";

const assignmentOf = (count) => ({
  title: "Forty",
  hints: true,
  items: Array.from({ length: count }, (_, at) => [`a.b${at}`, 1, 1]),
});
const bookmarkOf = (answers, at = 1.8e12) => ({ answers, at, floor: 0 });

test("the forty exercises with the longest answers fit, unrounded and in Greek letters", async () => {
  const GREEK = { sigma: "σ", omega: "ω", psi: "ψ", phi: "φ", mu: "μ", beta: "β", sqrt: "√", "^2": "²", "-": "−" };
  const answers = (await allExercises())
    .map((exercise) => modelAnswer(problemOf(exercise, 1)).replace(/[a-z]+|\^2|-/g, (word) => GREEK[word] ?? word))
    .sort((a, b) => b.length - a.length)
    .slice(0, 40);
  const { text, leftOut } = writeBookmark(assignmentOf(40), bookmarkOf(answers));
  expect(leftOut).toEqual([]);
  expect(text.length).toBeLessThanOrEqual(4096);
});

test("any answers come back whole or are named as left out, in at most 4,096 plain characters", () => {
  const answer = fc.oneof(
    fc.string({ unit: "binary", maxLength: 300 }),
    fc.string({ unit: fc.constantFrom(..."~|%a0 \nσ."), size: "max", maxLength: 150 }),
  );
  const holds = (answers) => {
    const assignment = assignmentOf(answers.length);
    const { text, leftOut } = writeBookmark(assignment, bookmarkOf(answers));
    expect(text).toMatch(/^[^\P{ASCII}\p{Cc}'"\\<>&]{0,4096}$/u);
    expect(readBookmark(assignment, text).answers).toEqual(
      answers.map((each, at) => (leftOut.includes(at) ? null : each)),
    );
  };
  fc.assert(fc.property(fc.array(answer, { minLength: 1, maxLength: 40, size: "max" }), holds), {
    seed: 348,
    numRuns: 300,
  });
});

test("the longest answers are the ones left out, and the browser's copy supplies them", () => {
  const [assignment, answers] = [assignmentOf(3), ["1", "ж".repeat(900), "2".repeat(300)]];
  const { text, leftOut } = writeBookmark(assignment, bookmarkOf(answers));
  expect(leftOut).toEqual([1]);
  expect(laterOf(bookmarkOf(answers), readBookmark(assignment, text)).answers).toEqual(answers);
});

test("work from two computers is joined, and the later answer stands", () =>
  expect(laterOf(bookmarkOf(["1", "", "3"], 9), bookmarkOf(["", "2", "old"], 5)).answers).toEqual(["1", "2", "3"]));

test.for([
  [(text) => text.slice(0, -3), /cut short/],
  [(text) => text.replace(/^1/, "2"), /newer version/],
  [() => writeBookmark(assignmentOf(3), bookmarkOf(["1"])).text, /other numbers/],
])("suspend data that cannot be used says why (%#)", ([spoil, cause]) => {
  const { text } = writeBookmark(assignmentOf(2), bookmarkOf(["12", "345"]));
  expect(() => readBookmark(assignmentOf(2), spoil(text))).toThrow(cause);
});
