// The ids of equations and exercises, and the numbers that a seed gives.
import { expect, test } from "vitest";
import { hashOf } from "#classroom/hash.ts";
import { problemOf } from "#classroom/problem.ts";
import { EQUATIONS } from "#content/equations.ts";
import { allExercises } from "#content/exercises.ts";
import { expectPromised, promised, without } from "./ledger.ts";

function fingerprintOf(exercise) {
  const drawn = Array.from({ length: 50 }, (_, seed) => problemOf(exercise, seed).given);
  return `${exercise.id}@${exercise.version} ${hashOf(JSON.stringify(drawn)).toString(16)}`;
}

const OFFERED = {
  equations: EQUATIONS.map(({ id }) => id),
  exercises: (await allExercises()).map(fingerprintOf),
};

test.for(Object.entries(OFFERED))("the course has just the %s that were promised", ([ledger, offered]) => {
  expect(without(promised(ledger), offered), "These were promised, and are gone or changed").toEqual([]);
  expectPromised(ledger, offered);
});
