import { expect, test } from "vitest";
import measureAll from "#chapters/19-node-and-apogee/figures/turning.task.ts";
import {
  apogeeStep,
  chase,
  firstRate,
  K,
  monthlyStep,
  nodeStep,
  yearsAt,
} from "#chapters/19-node-and-apogee/models/theory.ts";
import { TURN } from "#orbit/angle.ts";
import { look } from "./look.ts";

const numbersIn = ({ readouts }) => readouts.map(({ value }) => parseFloat(value.replace("−", "-")));
const average = (of) => Array.from({ length: 64 }, (_, index) => of((TURN * index) / 64)).reduce((a, b) => a + b) / 64;

test.each([0, 0.7, 2])("with the Sun at %f the month's average is that of the plotted rate", (sun) => {
  expect(average((sigma) => nodeStep(sigma, sun))).toBeCloseTo(monthlyStep("node", sun), 10);
  expect(average((upsilon) => apogeeStep(upsilon, sun, 0.15))).toBeCloseTo(monthlyStep("apogee", sun), 10);
});

test("the first approximation gives 17.8 years", () => {
  expect(yearsAt(firstRate(K))).toBeCloseTo(17.8, 1);
});

test("the periods measured from the run are within half a day of ELP's", async () => {
  const [node, apogee] = numbersIn(await look("measured-periods", "timing", { t: 37.2 * 365.25 }));
  expect(Math.abs(node - 6794.21)).toBeLessThan(0.5);
  expect(Math.abs(apogee - 3232.8)).toBeLessThan(0.5);
});

test("timing by the first and last places alone is out by days", async () => {
  const [, apogee] = numbersIn(await look("measured-periods", "timing", { t: 37.2 * 365.25, method: "ends" }));
  expect(Math.abs(apogee - 3232.8)).toBeGreaterThan(2);
});

test("in 18.6 years the node goes back one turn, and the apogee forwards a little over two", async () => {
  const [node, apogee] = numbersIn(await look("two-hands", "hands", { t: 18.6 * 365.25 }));
  expect(node).toBeCloseTo(-1, 1);
  expect(Math.abs(apogee - 18.6 / 8.85)).toBeLessThan(0.1);
});

test.each([
  ["apogee", 225 / 32],
  ["node", 9 / 32],
])("the %s's chase solves its equation, and begins as the second approximation", (line, coefficient) => {
  const { betaAt } = chase(line, K);
  for (const phi of [3, 25, 70]) {
    const slope = (betaAt(phi + 1e-4) - betaAt(phi - 1e-4)) / 2e-4;
    expect(slope).toBeCloseTo(K - K * K * monthlyStep(line, betaAt(phi)), 8);
  }
  const k = 1e-4;
  expect((chase(line, k).rate - Math.sign(chase(line, k).rate) * firstRate(k)) / k ** 3).toBeCloseTo(coefficient, 2);
});

test("the first approximation is half the truth for the real Sun, and right for the lightest", async () => {
  expect(numbersIn(await look("lighter-sun", "suns"))[1]).toBeCloseTo(17.8 / 8.85, 1);
  const [, apogee, node] = numbersIn(await look("lighter-sun", "suns", { halvings: 10 }));
  expect(Math.max(Math.abs(apogee - 1), Math.abs(node - 1))).toBeLessThan(0.02);
});

test("the progress of several runs only grows, and ends at 1", () => {
  const told = [];
  measureAll(
    [1, 0.25].map((mass) => ({ mass, years: 0.5, spacing: 5 })),
    (fraction) => told.push(fraction),
  );
  expect(told).toEqual(told.toSorted((a, b) => a - b));
  expect(told.at(-1)).toBeCloseTo(1, 12);
});
