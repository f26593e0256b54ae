import { describe, expect, test } from "vitest";
import { typedFrom } from "#components/equation/card/live-data-of.ts";
import { rivalsUnder } from "#components/equation/change/obedient-run.ts";
import { farPointsOf } from "#content/changed/far-points.ts";
import { equationNamed, EQUATIONS } from "#content/equations.ts";
import { SLIPS } from "#content/errata/index.ts";
import { wrapNear } from "#orbit/angle.ts";
import { elementSystem } from "#orbit/element-system.ts";
import { elementsOf } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { GENERAL } from "#orbit/rates.ts";
import { runSystem, startRun } from "#orbit/run.ts";
import { distance, length } from "#orbit/vector.ts";
import { dataOf, ordersFor } from "./cards.ts";
import { obeying } from "./obeying.ts";

describe("the slips of the text", () => {
  const slips = [
    ...EQUATIONS.filter(({ erratum }) => erratum).map(({ id, erratum }) => ({ id, tex: erratum.tex })),
    ...SLIPS.flatMap(({ spoils }) => spoils ?? []),
  ];

  test.each(slips)("$id can be put back, and then fails", async ({ id, tex }) => {
    const typed = typedFrom(equationNamed(id), tex);
    expect(dataOf(id).tries).toContainEqual(expect.objectContaining({ ...typed, label: "Put the slip back" }));
    const { outcome } = await obeying(dataOf(id), ordersFor(dataOf(id), typed.text, typed));
    expect(outcome).toMatch(
      /strays up to|The run stopped|Your formula gives|sides typically differ by|different sizes/,
    );
  });

  test("the sign of §28 puts the Moon as far out in a month as the engine's own run of it does", () => {
    const data = dataOf("28-anomaly");
    const rivals = rivalsUnder(data, data.drives[0], ordersFor(data, data.tries[0].text));
    const apseRate = (letters) =>
      2 * letters.n * letters.v ** 3 * letters.cosUpsilon * letters.overW3 - GENERAL.apseRate(letters);
    const engine = runSystem(rivals.scenario, elementSystem(rivals.scenario, { ...GENERAL, apseRate }));
    const { yours, miss } = rivals.pairOn(30);
    expect(miss).toBeGreaterThan(1000);
    expect(distance(yours.position, engine.at(yours.time).position)).toBeLessThan(1e-7);
  });
});

describe("a changed run", () => {
  const outcomeOf = async (id, text, options) =>
    (await obeying(dataOf(id), ordersFor(dataOf(id), text, options), options)).outcome;
  const rivalsOf = (id, text, options) =>
    rivalsUnder(dataOf(id), dataOf(id).drives[0], ordersFor(dataOf(id), text, options));

  test.each(["fall-without-sun", "14-central"])(
    "turns the apogee under Clairaut's law as Newton's theorem says: %s",
    async (id) => {
      // An extra c/v⁴ turns a round orbit's apse by c/p² of a turn in each turn.
      const { scenario, days } = rivalsOf(id, dataOf(id).tries[0].text);
      const { p, q } = elementsOf(scenario, scenario.gm);
      const turns = 365.25 / days / (2 * Math.PI * Math.sqrt((p / (1 - q * q)) ** 3 / scenario.gm));
      const expected = (360 * turns * (id === "14-central" ? 0.008 : 34400 ** 2)) / p ** 2;
      const [, degrees] = /apogee turns ([\d.]+)° forwards; Newton’s stands still/.exec(
        await outcomeOf(id, dataOf(id).tries[0].text),
      );
      expect(degrees / expected).toBeCloseTo(1, 1);
    },
  );

  test.each(["-0.9 g X/v", "-2 g X/v"])("keeps its apogee still under any inverse square: %s", async (text) => {
    const { outcome, mark } = await obeying(dataOf("fall-without-sun"), ordersFor(dataOf("fall-without-sun"), text));
    expect(outcome).toContain("Its apogee stands still, as Newton’s does.");
    const farthest = mark("track").points.reduce((a, b) => (length(b) > length(a) ? b : a));
    expect(Math.abs(wrapNear(longitudeOf(farthest) - longitudeOf(mark("apogee").points[1])))).toBeLessThan(0.07);
  });

  test.each([1.9, 2.05, 2.3])("turns the apogee of a pull of 1/v^%d as Newton's theorem says", (power) => {
    // On a nearly round orbit, one apogee is 360°/√(3 − power) beyond the last.
    const { yours } = farPointsOf(rivalsOf("14-central", `-alpha X/v^${power + 1}`));
    const expected = 2 * Math.PI * (1 / Math.sqrt(3 - power) - 1);
    expect(yours.at(-1).turn / (yours.length - 1) / expected).toBeCloseTo(1, 1);
  });

  test("watches the distance of a body that never comes back", async () => {
    const { plots, mark } = await obeying(dataOf("14-central"), ordersFor(dataOf("14-central"), "0"));
    expect([plots[1].title, mark("apogee")]).toEqual(["The distance, km", undefined]);
  });

  test("feels half the torque without the 2 of §20", () => {
    const halfTorque = rivalsOf("19-areas", "-0.5 alpha B v u dt^2 Delta sin nu").pairOn(200);
    const withoutTwo = rivalsOf("20-areas", dataOf("20-areas").tries[0].text).pairOn(200);
    expect(withoutTwo.miss).toBeGreaterThan(10_000);
    expect(withoutTwo.miss / halfTorque.miss).toBeCloseTo(1, 5);
  });

  test.each([
    ["14-force-x", "(A+C) X/v^3 + B (X - u cos theta)/w^3", { form: "cartesian", forces: { indirect: 0 } }, 5],
    ["32-parameter", "0", { form: "lunar", terms: { parameter: 0 } }, 300],
    ["32-latitude", "dphi", { form: "lunar", terms: { latitude: 0 } }, 300],
    ["32-areas", "2 a dtau sqrt(m a p)", { form: "lunar", terms: { areas: 2 } }, 300],
  ])("with %s set to %s is the engine's run with that term changed", (id, text, options, day) => {
    const rivals = rivalsOf(id, text);
    const { yours, miss } = rivals.pairOn(day);
    expect(miss).toBeGreaterThan(500);
    expect(distance(yours.position, startRun(rivals.scenario, options).at(day).position)).toBeLessThan(0.1);
  });

  test("changes one axis alone, if asked", () => {
    const rivals = rivalsOf("14-central", "0", { isAlone: true });
    const { position, velocity } = rivals.scenario;
    const { yours } = rivals.pairOn(3);
    expect(yours.position[0]).toBeCloseTo(position[0] + velocity[0] * yours.time, 8);
    expect(Math.abs(yours.velocity[1] - velocity[1])).toBeGreaterThan(0.1);
  });

  test("carries an integral whose value the formula needs", () => {
    const data = { ...dataOf("28-node"), statements: [...dataOf("28-node").statements, ["P", "D"]] };
    const nodeUnder = (text) => rivalsUnder(data, data.drives[0], ordersFor(data, text)).pairOn(200).yours.elements.psi;
    // p = 2D − 2nP, by §25.
    for (const text of ["-0.02 dphi n P", "-0.02 dphi n int v^3 u dphi sin nu Delta"]) {
      expect(nodeUnder(text)).toBeCloseTo(nodeUnder("0.01 dphi (p - 2D)"), 8);
    }
  });

  test.each([
    ["14-central", "-100 alpha X/v^3", /on day 0\.\d: your Moon struck the Earth/],
    ["14-central", "0", /your Moon left the Earth behind/],
    ["28-clock", "-v^4 dphi^2/p", /at once: no motion can make your two sides equal/],
    ["32-node", "sqrt(30 - t) dt/100", /on day 30: no motion can make/],
    ["32-node", "dt/(t - 40)^2", /on day 40: (a rate there grows|the motion is too fast)/],
    ["32-node", "1e9 dphi", /too fast/],
    ["32-parameter", "1/0", /at once/],
  ])("with %s set to %s stops, and says why", async (id, text, words) => {
    expect(await outcomeOf(id, text)).toMatch(words);
  });

  test("calls a better approximation better, and does not let a letter that is 1 pass unremarked", async () => {
    // The second terms are those of the classical series for the node and the apogee.
    expect(await outcomeOf("node-first-approximation", "-3/4 k^2 + 9/32 k^3")).toContain("Yours is better");
    expect(await outcomeOf("node-first-approximation", "-3/4 k^2 - 9/32 k^3")).toContain("Yours is worse");
    expect(await outcomeOf("apogee-first-approximation", "3/4 k^2 + 225/32 k^3")).toContain("Yours is better");
    expect(await outcomeOf("34-cosine", "1 - omega^2/2 + omega^4/24")).toContain("Yours is better");
    expect(await outcomeOf("4-height", "sin sigma sin omega")).toContain("this figure has $v$ = 1");
  });

  test("says when the size of the instant has come to matter", async () => {
    expect(await outcomeOf("32-node", "0.001")).toContain("taken as an hour");
    expect(await outcomeOf("32-node", "0.001 dphi")).not.toContain("hour");
  });

  test("refuses what it cannot follow, by name", async () => {
    await expect(outcomeOf("32-node", "dmu")).rejects.toThrow("This needs dμ, which the run does not work out.");
    await expect(outcomeOf("14-central", "X = 0")).rejects.toThrow("Only the right side");
  });
});
