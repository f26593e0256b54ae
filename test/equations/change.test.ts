import { describe, expect, test } from "vitest";
import { typedFrom } from "#components/equation/card/live-data-of.ts";
import { notationOf } from "#components/equation/card/notation.ts";
import { partsOf } from "#components/equation/change/change.ts";
import { obedientFigure } from "#components/equation/change/obedient-figure.ts";
import { isInKm, obedientRun, rivalsUnder } from "#components/equation/change/obedient-run.ts";
import { farPointsOf } from "#content/changed/far-points.ts";
import { equationNamed, EQUATIONS } from "#content/equations.ts";
import { SLIPS } from "#content/errata/index.ts";
import { isRun } from "#drive/drive.ts";
import { flatten } from "#figure/marks.ts";
import { markOf, sizeOf } from "#figure/redrawn.ts";
import { roundOf } from "#figure/round.ts";
import { stateOfView } from "#figure/state.ts";
import { svgOf } from "#figure/svg.ts";
import { scaled } from "#formula/retouch.ts";
import { wrapNear } from "#orbit/angle.ts";
import { elementSystem } from "#orbit/element-system.ts";
import { distanceOf, elementsOf } from "#orbit/elements.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { GENERAL } from "#orbit/rates.ts";
import { runSystem, startRun } from "#orbit/run.ts";
import { distance, dot, length, scale, subtract } from "#orbit/vector.ts";
import { look } from "../chapters/look.ts";
import { panelsOf, PHONE } from "../chapters/pictures.ts";
import { CARDS, dataOf, ordersFor } from "./cards.ts";

const PARTS = CARDS.flatMap((data) =>
  partsOf(data).map((part) => ({
    data,
    part,
    drive: data.drives[part.statement],
    name: `${data.id} ${part.statement}.${part.side}`,
  })),
);

/** What the stage shows for some orders. */
async function obeying(own, orders, { statement = 0, changes } = {}) {
  const data = { ...own, ...own.changeIn };
  const { write } = notationOf(data, false);
  const base = await look(data.figure, data.view, changes);
  const drives = isRun(data.drives[statement]);
  const obedient = drives
    ? obedientRun(data, statement, write)
    : obedientFigure(base.figure, { data, statement, write, refresh() {} });
  obedient.obey(orders);
  const { figure, view } = obedient;
  const state = drives ? stateOfView(figure, view) : base.state;
  const model = drives ? figure.model.build() : base.model;
  const scene = figure.scene(state, model);
  const shown = {
    figure,
    state,
    model,
    scene,
    plots: figure.plots(state, model),
    readouts: figure.readouts(state, model),
    handles: [],
  };
  const marks = flatten(scene?.marks);
  expect(
    /.{0,60}(NaN|Infinity|undefined)/.exec(svgOf(panelsOf(shown, PHONE)) + JSON.stringify(shown.readouts))?.[0],
  ).toBeUndefined();
  return {
    ...shown,
    base,
    marks,
    mark: (name) => marks.find((each) => each.name === name),
    outcome: obedient.outcome([state, model]),
  };
}

const halved = (orders) => ({ ...orders, right: orders.right === 0 ? 0.1 : scaled(orders.right, 0.5) });

/** The engine's run that an unchanged equation must give. Two approximations have none ready made. */
function enginesOwn({ id }, { setting }, scenario) {
  if (id === "29-held-constant") {
    const system = elementSystem(scenario, GENERAL);
    const first = elementsOf(scenario, scenario.gm);
    function rates(time, y, into) {
      const { p, q, upsilon } = system.snapshot(y).elements;
      system.rates(time, y, into);
      into[0] *= (distanceOf({ ...first, upsilon }) / distanceOf({ p, q, upsilon })) ** 3;
    }
    return runSystem(scenario, { ...system, rates });
  }
  if (id === "30-round-sun") {
    const first = elementsOf(scenario, scenario.gm);
    const system = elementSystem(scenario, GENERAL);
    const rates = (_, y, into) => into.set([0, -y[2], y[1], 0, 0, 1]);
    expect(first.p / (1 - first.q ** 2) / scenario.gm).toBeCloseTo(1, 12);
    return runSystem(scenario, { ...system, rates });
  }
  return startRun(scenario, setting === "series" ? { form: "lunar", seriesTerms: 2 } : { form: "cartesian" });
}

describe.each(PARTS)("$name", ({ data, part, drive }) => {
  const orders = ordersFor(data, undefined, part);

  test("is read back as it is written, in either letters", () => {
    for (const isModern of [false, true]) {
      const { right, original } = ordersFor(data, undefined, { ...part, isModern });
      expect(right).toEqual(original);
    }
  });

  if (isRun(drive)) {
    test("typed in unchanged, gives the engine's own year", () => {
      for (const isModern of [false, true]) {
        const rivals = rivalsUnder(data, drive, ordersFor(data, undefined, { ...part, isModern }));
        const engine = enginesOwn(data, drive, rivals.scenario);
        const year = rivals.year();
        expect(year.at(-1).day).toBeCloseTo(365.25, 9);
        const misses = year.map(({ yours }) => distance(yours.position, engine.at(yours.time).position));
        expect(Math.max(...misses) / rivals.size).toBeLessThan(2e-7);
      }
    });

    test("changed, moves the body, in its figure's units", async () => {
      const { model, base, outcome, mark } = await obeying(data, halved(orders), part);
      expect(isInKm(data)).toBe(base.figure.motion(base.state, base.model).units?.length === "km");
      expect(outcome).toMatch(/strays up to|The run stopped/);
      if (!outcome.includes("stopped")) expect(Math.max(...model.year().map(({ miss }) => miss))).toBeGreaterThan(500);
      expect([mark("body"), mark("ghost"), mark("track")]).not.toContain(undefined);
    });
    return;
  }

  test("has sides that lie together on its plot until it is changed", async () => {
    const gapOf = async (given) => {
      const [{ series, y }] = (await obeying(data, given, part)).plots;
      const gaps = series[0].points
        .map(([, left], at) => Math.abs(left - series[1].points[at][1]))
        .filter(Number.isFinite);
      expect(gaps.length).toBeGreaterThan(60);
      return gaps.reduce((sum, gap) => sum + gap) / gaps.length / (y.domain[1] - y.domain[0]);
    };
    const [before, after] = [
      await gapOf(orders),
      await gapOf({ ...orders, right: orders.right === 0 ? 0.1 : scaled(orders.right, -1) }),
    ];
    const { figure, state, model } = await look(data.figure, data.view);
    if (data.kind !== "approximation" && !figure.motion(state, model).stepIsFinite) expect(before).toBeLessThan(1e-4);
    expect(after).toBeGreaterThan(0.05);
  });

  if (!drive) return;

  test("draws the figure's own mark when unchanged, all round the orbit, and another when changed", async () => {
    const base = await look(data.figure, data.view);
    const isExact = data.kind === "identity" && data.id !== "3-step-out-and-round";
    const round = roundOf(base.figure, base.state, false, data.along);
    for (const changes of [base.state, ...[0.13, 0.39, 0.61, 0.87].map((fraction) => round.at(fraction)[1])]) {
      const { mark, base } = await obeying(data, orders, { ...part, changes });
      const own = markOf(base.scene.marks, drive.draws);
      expect(own, "the figure's mark").toBeDefined();
      if (isExact) expect(distance(mark("predicted").points.at(-1), own.points.at(-1))).toBeLessThan(1e-6);
    }
    const { mark, readouts, outcome } = await obeying(data, halved(orders), part);
    const own = markOf(base.scene.marks, drive.draws);
    expect(outcome).toMatch(/^Your formula gives/);
    expect(mark("predicted").points[0]).toEqual(own.points[0].map((value) => expect.closeTo(value, 9)));
    const [predicted, truth] = [readouts.at(-1).value, outcome.split("value is")[1]].map((text) =>
      parseFloat(text.replace("−", "-").replace(/\s/g, "")),
    );
    expect(sizeOf(mark("predicted")) / sizeOf(own) / Math.abs(predicted / truth)).toBeCloseTo(1, 2);
  });
});

test("at least 80 equations drive their figure, among them every one that the course turns on", () => {
  const driving = EQUATIONS.filter(({ drives }) => drives).map(({ id }) => id);
  expect(driving.length).toBeGreaterThanOrEqual(80);
  const isRate = ({ tex }) => /(^|[^a-z\\])d(\\?[a-zA-Z]|\()/.test(tex.replaceAll("\\right", ""));
  const wanted = EQUATIONS.filter(
    (each) =>
      [4, 14].includes(each.section) ||
      (isRate(each) && [19, 22, 26, 27, 28, 29, 30, 31, 32, 33].includes(each.section)),
  );
  // One swaps a constant for another, and one says what a step of any rate is.
  expect(wanted.map(({ id }) => id).filter((id) => !driving.includes(id))).toEqual(["22-trade", "29-small-step"]);
});

test.each([
  ["4-height", "-v sin sigma sin omega", ([x, y, z]) => [x, y, -z]],
  ["4-along-nodes", "0", (at, node) => subtract(at, scale(node, dot(at, node)))],
  ["3-distance", "4 (X^2 + Y^2 + Z^2)", (at) => scale(at, 2)],
])("%s set to %s puts the body where geometry says", async (id, text, moved) => {
  const { mark, marks, state } = await obeying(dataOf(id), ordersFor(dataOf(id), text));
  const body = marks.find(({ look }) => look === "moon").at;
  expect(distance(mark("predicted body").at, moved(body, [Math.cos(state.psi), Math.sin(state.psi), 0]))).toBeLessThan(
    1e-9,
  );
});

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
