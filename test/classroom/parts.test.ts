import { expect, test } from "vitest";
import { NO_DECISIONS } from "#classroom/decisions.ts";
import { handInsIn, handInText } from "#classroom/hand-in.ts";
import { answerText, mark } from "#classroom/marking.ts";
import { problemOf } from "#classroom/problem.ts";
import { scored } from "#classroom/scores.ts";
import { exerciseNamed } from "#content/exercises.ts";

const exercise = await exerciseNamed("torque.space-station", 1);
const problem = problemOf(exercise, 1);
const { tilt, laps } = problem.given;
// The textbook's rate for an oblate planet: (3/2) J₂ (R/r)² cos i of a turn in each lap.
const eachLap = 1.5 * 0.00096 * Math.cos((tilt * Math.PI) / 180) * 360;
const verdictsOf = (lines) => mark(problem, lines.join("\n")).parts.map(({ verdict }) => verdict);

test("each line of a derivation is marked by its value, however it is written", () => {
  const lines = ["-1.5 k sin(2ω) sin σ", "-1.5 k cos ω (1 - cos(2σ))", eachLap, 360 / (eachLap * laps), "east"];
  expect(mark(problem, lines.join("\n"))).toMatchObject({ verdict: "right", credit: 1 });
});

test("a slip costs once, if what comes after it follows from it", () => {
  expect(verdictsOf(["", "", 2 * eachLap, 180 / (eachLap * laps)])).toEqual([
    "unread",
    "unread",
    "wrong",
    "right",
    "unread",
  ]);
  expect(verdictsOf(["", "", 2 * eachLap, 90 / (eachLap * laps)])[3]).toBe("wrong");
  expect(verdictsOf(["", "", 0, 1e9])[3]).toBe("wrong");
});

test("a hand-in with six long parts is read, and earns its share of the points", () => {
  const assignment = { title: "Parts", hints: true, items: [[exercise.id, 1, 10]] };
  const answers = { [exercise.id]: [...Array(4).fill("1+".repeat(149) + "1"), "east"].join("\n") };
  const [handIn] = handInsIn(handInText({ assignment, name: "A", answers, at: 0 }));
  expect(scored({ handIn }, [exercise], NO_DECISIONS).total).toBe(1.67);
});

test("the teacher's key has every part", () => {
  expect(answerText(problem)).toMatch(/^\(a\) .*sin.*; \(b\) .*; \(c\) 0\.\d+°; \(d\) [\d.]+.days; \(e\) option C$/);
});
