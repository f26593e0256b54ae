import { describe, expect, test } from "vitest";
import { lettersAt } from "#chapters/14-variation-of-elements/figures/tide-model.ts";
import { changesBy, pushOf } from "#chapters/14-variation-of-elements/models/gauss.ts";
import { changesBetween, kicked } from "#chapters/14-variation-of-elements/models/kick.ts";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { stateOf } from "#orbit/elements.ts";
import { pulls } from "#orbit/newton.ts";
import * as euler from "#orbit/rates.ts";
import { add, angleBetween, cross, distance, dot, length, scale, subtract, unit } from "#orbit/vector.ts";
import { look } from "./look.ts";

const arm = ({ points }) => subtract(points[1], points[0]);
const orbit = { p: 1, q: 0.4, upsilon: 2.2, psi: 0.5, omega: 0.45, sigma: 0.9 };

describe("one kick", () => {
  test("changes each element as the formulas say, with an error that shrinks with the kick", () => {
    const errorsFor = (size) => {
      const push = [0.7 * size, -size, 0.6 * size];
      const [fact, formula] = [changesBetween(orbit, kicked(orbit, push)), changesBy(push, orbit)];
      return Object.keys(fact).map((key) => Math.abs(fact[key] / formula[key] - 1));
    };
    expect(Math.max(...errorsFor(1e-6))).toBeLessThan(1e-5);
    expect(Math.max(...errorsFor(1e-2))).toBeGreaterThan(1e-3);
  });

  test("forward at pericentre keeps that point, and lifts the far side to where energy puts it", async () => {
    const { mark } = await look("one-kick", "shape");
    const distances = mark("after").points.map(length);
    const [near, speed] = [1 / 1.4, 1.46];
    expect(Math.min(...distances)).toBeCloseTo(near, 9);
    expect(Math.max(...distances)).toBeCloseTo(2 / (2 / near - speed ** 2) - near, 9);
    expect(dot(arm(mark("kick")), mark("body").at)).toBeCloseTo(0, 12);
  });

  test("never opens the ellipse, however it is aimed", () => {
    for (let degrees = 0; degrees < 360; degrees += 10) {
      const start = { ...orbit, q: 0.5, upsilon: degrees * ONE_DEGREE };
      for (const outward of [-0.12, 0.12]) expect(kicked(start, [outward, 0.12, 0.12]).q).toBeLessThan(0.9);
    }
  });

  test("is given at the far end after half a turn of the clock", async () => {
    const { mark } = await look("one-kick", "shape", { t: 0.5 });
    expect(distance(mark("body").at, [-1 / 0.6, 0, 0])).toBeLessThan(1e-9);
  });
});

describe("the tide", () => {
  test("is drawn along Newton's two pulls, in three parts at right angles that add up to it", async () => {
    const { mark, model, state } = await look("rain-of-kicks", "parts");
    const { scenario } = model.run;
    const { direct, indirect } = pulls(scenario, mark("body").at, disturberPosition(scenario, state.t));
    const parts = ["outward", "forward", "upward"].map((name) => arm(mark(name)));
    expect(angleBetween(arm(mark("tide")), add(direct, indirect))).toBeLessThan(1e-9);
    expect(distance(parts.reduce(add), arm(mark("tide")))).toBeLessThan(1e-12);
    for (const index of [0, 1, 2]) expect(dot(parts[index], parts[(index + 1) % 3])).toBeCloseTo(0, 12);
  });

  test("gives, through Gauss's form, the very rates of §28", async () => {
    const { model } = await look("rain-of-kicks", "parts");
    const letters = lettersAt(model.run, orbit, 1);
    const changes = changesBy(pushOf(letters), orbit);
    expect(changes.p).toBeCloseTo(euler.parameterRate(letters), 14);
    expect(changes.q).toBeCloseTo(euler.eccentricityRate(letters), 14);
    expect(changes.apse).toBeCloseTo(euler.apseRate(letters) / orbit.q, 14);
    expect(changes.psi).toBeCloseTo(euler.nodeRate(letters), 14);
    expect(changes.omega).toBeCloseTo(euler.inclinationRate(letters), 14);
  });

  test.each(["totals", "width", "axis", "shape", "apse", "pace", "node", "tilt", "latitude"])(
    "has its dots on its curve in the view %s",
    async (view) => {
      const { series } = (await look("rain-of-kicks", view, { theta: 4, n: 3 })).plots[0];
      const dotted = series.filter(({ style }) => style === "dots");
      expect(dotted.length).toBeGreaterThan(0);
      for (const dots of dotted) {
        const curve = series[series.indexOf(dots) - 1].points;
        const size = Math.max(...curve.map(([, y]) => Math.abs(y)));
        dots.points.forEach(([, y], index) => expect(Math.abs(y - curve[5 * index][1]) / size).toBeLessThan(1e-5));
      }
    },
  );
});

test("the wrong sign puts the Moon 9° off within a month, and the right one keeps it on Newton's", async () => {
  const { euler: wrong, newton } = (await look("one-wrong-sign", "trial")).model;
  const misses = Array.from({ length: 31 }, (_, day) => angleBetween(wrong.at(day).position, newton.at(day).position));
  expect(Math.max(...misses) / ONE_DEGREE).toBeCloseTo(9, 0);
  const { mark } = await look("one-wrong-sign", "trial", { sign: "plus", t: 180 });
  expect(distance(mark("euler").at, mark("newton").at)).toBeLessThan(1e-7);
});

test("each force changes only what Gauss's equations allow, and no flight stops short", async () => {
  const after = async (force) => {
    const { model, figure } = await look("any-force", "engine", { force, strength: 1.2 });
    expect(model.stopBefore(figure.clock.span)).toBeUndefined();
    return model.at(figure.clock.span).elements;
  };
  const [forward, outward, air, upward] = await Promise.all(["forward", "outward", "air", "upward"].map(after));
  expect(forward.p).toBeGreaterThan(1.4);
  expect(outward.p).toBeCloseTo(1, 8);
  expect(air.q).toBeLessThan(0.25);
  expect(air.p / (1 + air.q)).toBeCloseTo(1 / 1.4, 1);
  for (const { omega } of [forward, outward, air]) expect(omega).toBeCloseTo(14 * ONE_DEGREE, 8);
  expect(upward.omega).toBeGreaterThan(60 * ONE_DEGREE);
  expect(upward.q).toBeCloseTo(0.4, 8);
});

test("a steady normal push does not cancel on an ellipse: the apogee's end wins", async () => {
  const { model, figure } = await look("any-force", "upward", { force: "steady" });
  const eachLap = ((2 * Math.PI) / 0.4) * (1 - 1 / Math.sqrt(1 - 0.4 ** 2)) * (0.9 / 50);
  expect(model.at(figure.clock.span).elements.omega).toBeCloseTo(14 * ONE_DEGREE + 6 * eachLap, 2);
});

describe("the eccentricity vector", () => {
  test("has the Moon's climb for its part across the radius", async () => {
    const { mark } = await look("eccentricity-arrow", "parts", { q: 0.23, place: 57 * ONE_DEGREE });
    const { position, velocity } = stateOf({ ...orbit, q: 0.23, upsilon: 57 * ONE_DEGREE }, 1);
    expect(length(arm(mark("across"))) / 4).toBeCloseTo(dot(position, velocity) / length(position), 12);
    expect(length(arm(mark("nearness"))) / 4).toBeCloseTo(1 / length(position) - 1, 12);
  });

  test("is completed by the climb, turned a quarter turn", async () => {
    const { mark } = await look("eccentricity-arrow", "parts", { turned: 1 });
    expect(distance(mark("turned climb").points[1], mark("vector").points[1])).toBeLessThan(1e-12);
  });

  test("comes back after a lap of equal kicks, and is turned forwards by the tide's", async () => {
    const after = async (growth) => arm((await look("lap-of-kicks", "chain", { growth })).mark("vector"));
    const [even, tidal] = [await after(0), await after(3)];
    expect(even[1]).toBeCloseTo(0, 12);
    expect(tidal[0]).toBeCloseTo(even[0], 12);
    expect(tidal[1]).toBeGreaterThan(0.5);
  });

  test("has its tip moved by a radial kick as far as the kick, against the direction of travel", async () => {
    const { mark } = await look("eccentricity-arrow", "kick", { radial: 0.13 });
    const [x, y] = arm(mark("radial kick"));
    expect(distance(arm(mark("radial move")), [y, -x, 0])).toBeLessThan(1e-12);
  });

  test("has its tip moved twice as far by an along-track kick, towards the Moon", async () => {
    const { mark } = await look("eccentricity-arrow", "kick", { q: 0.05, radial: 0, along: 0.01 });
    expect(length(arm(mark("along-track move"))) / length(arm(mark("along-track kick")))).toBeCloseTo(2, 1);
    expect(angleBetween(arm(mark("along-track move")), mark("body").at)).toBeLessThan(2 * ONE_DEGREE);
  });

  test("of the real Moon is Laplace's vector", async () => {
    const { mark, model, state } = await look("wandering-perigee", "arrow");
    const { position, velocity } = model.run.at(state.t);
    const pull = scale(cross(velocity, cross(position, velocity)), 1 / model.run.scenario.gm);
    expect(angleBetween(arm(mark("arrow")), subtract(pull, unit(position)))).toBeLessThan(1e-9);
  });
});

test("the radial tide is a distant Sun's, and its average is the mean of it", async () => {
  const [now, mean] = [await look("radial-tide", "round"), await look("radial-tide", "round", { averaged: 1 })];
  const outward = (mark) => dot(arm(mark), unit(mark.points[0]));
  const pull = (to) => scale(to, length(to) ** -3);
  const S = [1e4, 0, 0];
  const drawn = Array.from({ length: 12 }, (_, count) => now.mark(`push ${count}`));
  for (const mark of drawn) {
    const Z = mark.points[0];
    const tide = dot(subtract(pull(subtract(S, Z)), pull(S)), Z) * 1e12;
    expect((2 * outward(mark)) / outward(drawn[0])).toBeCloseTo(tide, 2);
  }
  expect(outward(mean.mark("push 3"))).toBeCloseTo(drawn.reduce((sum, mark) => sum + outward(mark), 0) / 12, 12);
});

test("the close look at the node shows what σ has really gained on the angle swept", async () => {
  const { mark, model, state } = await look("rain-of-kicks", "latitude");
  const at = (step) => model.run.at((state.t * step) / 2000);
  let gain = 0;
  for (let step = 0; step < 2000; step++) {
    const [before, after] = [at(step), at(step + 1)];
    gain += wrapNear(after.elements.sigma - before.elements.sigma) - angleBetween(before.position, after.position);
  }
  const drawn = length(arm(mark("gain"))) / length(arm(mark("slide")));
  expect(drawn).toBeCloseTo(-gain / wrapNear(at(2000).elements.psi), 1);
});

test("a kick's ring is the gain in the square of distance times along-track speed", async () => {
  for (const [place, v] of [
    [0, 1 / 1.5],
    [Math.PI, 2],
  ]) {
    // prettier-ignore
    const { mark } = await look("lever-rule", "lopsided", { place, kick: 0.03 });
    expect(length(mark("new width").points[0])).toBeCloseTo((v * (1 / v + 0.03)) ** 2, 12);
  }
});

test.each([
  ["radial", 1],
  ["along", 2],
])("a %s kick on a circle makes an arrow a quarter turn clockwise, %i times as long", async (part, times) => {
  const { mark } = await look("spoilt-circle", "born", { [part]: 1e-6 });
  const [x, y] = arm(mark("kick"));
  expect(distance(arm(mark("vector")), [times * y, -times * x, 0]) / Math.hypot(x, y)).toBeLessThan(1e-5);
});

test("the engine's kick is the fraction F of the chord between two velocities on a circle", async () => {
  const { mark } = await look("swung-velocity", "circle", { step: 0.1, push: 0.3 });
  expect(length(arm(mark("engine's kick"))) / length(arm(mark("Earth's kick")))).toBeCloseTo(0.3, 3);
});
