import { describe, expect, test } from "vitest";
import { partsOf } from "#components/equation/change/change.ts";
import { isInKm, rivalsUnder } from "#components/equation/change/obedient-run.ts";
import { EQUATIONS } from "#content/equations.ts";
import { isRun } from "#drive/drive.ts";
import { markOf, sizeOf } from "#figure/redrawn.ts";
import { roundOf } from "#figure/round.ts";
import { scaled } from "#formula/retouch.ts";
import { elementSystem } from "#orbit/element-system.ts";
import { distanceOf, elementsOf } from "#orbit/elements.ts";
import { GENERAL } from "#orbit/rates.ts";
import { runSystem, startRun } from "#orbit/run.ts";
import { distance, dot, scale, subtract } from "#orbit/vector.ts";
import { look } from "../chapters/look.ts";
import { CARDS, dataOf, ordersFor } from "./cards.ts";
import { obeying } from "./obeying.ts";

const PARTS = CARDS.flatMap((data) =>
  partsOf(data).map((part) => ({
    data,
    part,
    drive: data.drives[part.statement],
    name: `${data.id} ${part.statement}.${part.side}`,
  })),
);

const halved = (orders) => ({ ...orders, right: orders.right === 0 ? 0.1 : scaled(orders.right, 0.5) });

/** The engine's run that an unchanged equation must give. Some approximations have none ready made. */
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
  if (id.endsWith("-in-short")) {
    const system = elementSystem(scenario, GENERAL);
    function rates(time, y, into) {
      system.rates(time, y, into);
      // What Gauss's exact equations have and the short forms lack. The along-track kick is dp / 2v.
      const [, qCos, qSin] = y;
      const kick = into[0] / (2 * y[0]);
      const [lengthens, turns] = id.startsWith("eccentricity") ? [qSin * qSin, 0] : [0, qCos * qSin];
      const share = kick / (qCos * qCos + qSin * qSin);
      into[1] -= share * (lengthens * qCos - turns * qSin);
      into[2] -= share * (lengthens * qSin + turns * qCos);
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
