import { expect, test } from "vitest";
import measureAll from "#chapters/19-node-and-apogee/figures/turning.task.ts";
import {
  apogeeParts,
  apogeeStep,
  chase,
  firstRate,
  K,
  monthlyPart,
  monthlyStep,
  nodeStep,
  yearsAt,
} from "#chapters/19-node-and-apogee/models/theory.ts";
import { addedRate, NEEDED } from "#chapters/19-node-and-apogee/models/clairaut.ts";
import { isSunAlong, monthsOf } from "#chapters/19-node-and-apogee/models/months.ts";
import { LONG_RUN, measureTurning } from "#chapters/19-node-and-apogee/models/turning.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { flatten, onConic } from "#figure";
import { TURN, wrapNear } from "#orbit/angle.ts";
import { elementsOf, pericentreLongitude, stateOf } from "#orbit/elements.ts";
import { startRun } from "#orbit/run.ts";
import { add, angleBetween, distance, dot, scale, subtract, unit } from "#orbit/vector.ts";
import { look } from "./look.ts";

const numbersIn = ({ readouts }) => readouts.map(({ value }) => parseFloat(value.replace("−", "-")));
const average = (of) => Array.from({ length: 64 }, (_, index) => of((TURN * index) / 64)).reduce((a, b) => a + b) / 64;

test.each([0, 0.7, 2])("with the Sun at %f the month's average is that of the plotted rate", (sun) => {
  expect(average((sigma) => nodeStep(sigma, sun))).toBeCloseTo(monthlyStep("node", sun), 10);
  expect(average((upsilon) => apogeeStep(upsilon, sun, 0.15))).toBeCloseTo(monthlyStep("apogee", sun), 10);
});

test.each([
  ["radial", 0.6],
  ["radial", 2.6],
  ["along", 5.32],
  ["along", 0.96],
  ["along", 2.18],
])("the %s kick at %f nudges the tip the way that Euler's equation turns the axis", async (view, upsilon) => {
  const { readouts } = await look("nudged-tip", view, { upsilon });
  const { radial, alongTrack } = apogeeParts(upsilon, 0, 0.05);
  expect(readouts[0].value).toBe((view === "radial" ? radial : alongTrack) > 0 ? "forwards" : "backwards");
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

test("in the race the apogee's run is twice its formula, and the node's nearly level", async () => {
  const { mark } = await look("measured-periods", "timing", { t: 37.2 * 365.25 });
  const ratio = (hand) => mark(`${hand} by run`).points[1][0] / mark(`${hand} by formula`).points[1][0];
  expect(ratio("apogee")).toBeCloseTo(2, 1);
  expect(ratio("node")).toBeCloseTo(17.8 / 18.6, 1);
});

test("Clairaut's term turns a nearly round orbit as Newton's second law says", () => {
  const [extra, dt, sweep] = [NEEDED, 1e-4, Math.sqrt(1 + NEEDED)];
  let [v, climb, turned, wasClimbing] = [1.001, 0, 0, false];
  while (!(wasClimbing && climb <= 0)) {
    wasClimbing = climb > 0;
    climb += (sweep ** 2 / v ** 3 - 1 / v ** 2 - extra / v ** 4) * dt;
    v += climb * dt;
    turned += (sweep / v ** 2) * dt;
  }
  expect(1 - TURN / turned).toBeCloseTo(addedRate(extra), 4);
});

test("with the needed term, the theory's apogee keeps up with the sky's", async () => {
  const { mark } = await look("clairaut-law", "tuning", { extra: 100 * NEEDED, t: 3 });
  expect(angleBetween(mark("theory").points[1], mark("sky").at)).toBeLessThan(1e-6);
});

test.each([0, 2, Math.PI])("a radial push at %f from apogee gives the ellipse that is drawn", async (upsilon) => {
  const { mark } = await look("late-turn", "push", { upsilon, push: 0.8 });
  const before = stateOf({ p: 1, q: 0.5, upsilon: upsilon + Math.PI, psi: 0, omega: 0, sigma: upsilon }, 1);
  const after = elementsOf({ ...before, velocity: add(before.velocity, scale(unit(before.position), 0.16)) }, 1);
  expect(distance(mark("moon").at, before.position)).toBeLessThan(1e-9);
  expect(distance(mark("apogee").at, onConic(after, Math.PI))).toBeLessThan(1e-9);
});

test("the months of the run average to the sky's rates, and follow the formula for a month", async () => {
  for (const [line, years] of [
    ["apogee", 8.85],
    ["node", -18.61],
  ] as const) {
    const [, dots] = numbersIn(await look("timed-months", line));
    expect(dots).toBeCloseTo((360 * 27.3217) / (365.25 * years), 1);
    const misses = monthsOf(measureTurning(LONG_RUN), line).map(
      ({ sun, turn }) => turn / TURN - K * K * monthlyStep(line, sun),
    );
    expect(360 * Math.max(...misses.map(Math.abs))).toBeLessThan(line === "node" ? 0.5 : 2.5);
  }
});

test("over 65 seasons, the Sun is along the axis for the share of the months that stepping through the chase gives", () => {
  let [along, all] = [0, 0];
  for (let beta = -TURN / 8; beta < (3 * TURN) / 8; beta += 1e-3 * (1 - K * monthlyStep("apogee", beta)), all++)
    if (beta < TURN / 8) along++;
  const months = monthsOf(measureTurning(LONG_RUN), "apogee", 490);
  expect(Math.abs(months.filter(isSunAlong).length / months.length - along / all)).toBeLessThan(0.015);
});

test("the row of Moons is smallest where the real Moon was farthest", async () => {
  const run = startRun(MOON_2000);
  const lead = async (day) =>
    Math.PI -
    (await look("row-of-moons", "sky", { t: day / 365.25 })).mark("apogee").points[0][0] -
    pericentreLongitude(run.at(day).elements);
  for (const day of [0, 400, 800]) expect(Math.cos(await lead(day))).toBeLessThan(-0.85);
});

test.each(["radial", "alongTrack"] as const)("the %s share of a month is its rate, summed round the orbit", (part) => {
  for (const beta of [0, 0.6, TURN / 4]) {
    const rates = Array.from({ length: 360 }, (_, degree) => apogeeParts((TURN * degree) / 360, beta, 0.01)[part]);
    expect(rates.reduce((sum, rate) => sum + rate) / 360).toBeCloseTo(monthlyPart(part, beta), 6);
  }
});

test("the surge times the Sun's extra time averages to the term in k³", async () => {
  const gainAt = async (beta: number): Promise<number> =>
    parseFloat((await look("extra-stay", "product", { beta })).readouts.at(-1)!.value);
  expect(((await gainAt(0)) + (await gainAt(TURN / 8))) / 2).toBeCloseTo((360 * 225 * K ** 3) / 32, 1);
});

test("each push times its worth is what Newton's Moon gains under a held tide, the brake's but for a sixth", async () => {
  const [strength, steps] = [1e-7, 720];
  function gainsUnder(beta, part) {
    const S = [Math.cos(beta), Math.sin(beta), 0];
    const turns = Array.from({ length: steps }, (_, step) => {
      const sigma = (TURN * step) / steps;
      const { position, velocity } = stateOf({ p: 1, q: 0.01, upsilon: sigma + Math.PI, psi: 0, omega: 0, sigma }, 1);
      const tide = subtract(scale(S, 3 * dot(S, position)), position);
      const radial = scale(unit(position), dot(tide, unit(position)));
      const push = part === "radial" ? radial : subtract(tide, radial);
      const kick = scale(push, (strength * dot(position, position) * TURN) / steps);
      return wrapNear(pericentreLongitude(elementsOf({ position, velocity: add(velocity, kick) }, 1)) - Math.PI);
    });
    return turns.reduce((sum, turn) => sum + turn) / (0.75 * strength * TURN);
  }
  const shown = async (push) => numbersIn(await look("push-and-worth", "radial", { push }))[0];
  const [along, across] = [gainsUnder(0, "radial"), gainsUnder(TURN / 4, "radial")];
  expect(await shown("steady")).toBeCloseTo((along + across) / 2, 1);
  expect(await shown("radial")).toBeCloseTo((along - across) / 2, 1);
  const [together] = numbersIn(await look("apogee-average", "contest", { alongTrack: true }));
  expect(numbersIn(await look("apogee-average", "contest")).at(-1)).toBeCloseTo(along, 1);
  expect(together).toBeCloseTo(along + gainsUnder(0, "along-track"), 1);
  expect(((await shown("braking")) * 7) / 6).toBeCloseTo(gainsUnder(0, "along-track"), 1);
});

test("the account starts at twice the sky's period, and ends at the sky's", async () => {
  const years = async (pieces) => numbersIn(await look("apogee-account", "account", { pieces }))[1];
  expect(await years(1)).toBeCloseTo(((4 / 3) * 365.256) / 27.3217, 1);
  expect(await years(4)).toBe(8.85);
});

test("the dial's quarters hold as many weeks as stepping through the chase takes", async () => {
  const days = [0, 0];
  for (
    let beta = -TURN / 8;
    beta < (3 * TURN) / 8;
    beta += (0.01 * TURN * (K - K * K * monthlyStep("apogee", beta))) / 27.3217
  )
    days[beta < TURN / 8 ? 0 : 1] += 0.01;
  const { scene } = await look("two-seasons", "seasons", { share: 1 });
  const weeks = flatten(scene.marks)
    .filter(({ label }) => label?.endsWith("weeks"))
    .map(({ label }) => parseInt(label));
  expect(weeks).toEqual([...days, ...days].map((each) => Math.round(each / 7)));
});
