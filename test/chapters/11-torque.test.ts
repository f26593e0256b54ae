import { describe, expect, test } from "vitest";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import { add, cross, dot, length, subtract } from "#orbit/vector.ts";
import { look } from "./look.ts";

const along = ({ points }) => subtract(points.at(-1), points[0]);

describe("tipping-arrow", () => {
  test("the torque is square to the lever and the stretch, and the tipped plane still holds the body", async () => {
    const { mark } = await look("tipping-arrow", "lever");
    const [Z, torque] = [mark("stretch").points[0], along(mark("torque"))];
    expect(length(torque)).toBeGreaterThan(0.1);
    expect(dot(torque, Z)).toBeCloseTo(0, 12);
    expect(dot(torque, along(mark("stretch")))).toBeCloseTo(0, 12);
    const { points } = mark("new plane");
    expect(dot(cross(points[0], points[20]), Z)).toBeCloseTo(0, 12);
  });

  test("its three moves end at the torque's tip, and at the node only the upright one is left", async () => {
    const { mark } = await look("tipping-arrow", "axes");
    const sum = ["about X", "about Y", "about Z"].map((name) => along(mark(name))).reduce(add);
    expect(length(subtract(sum, along(mark("torque"))))).toBeCloseTo(0, 12);
    const [x, y, z] = along((await look("tipping-arrow", "axes", { sigma: 0 })).mark("torque"));
    expect(Math.hypot(x, y)).toBeCloseTo(0, 12);
    expect(Math.abs(z)).toBeGreaterThan(0.05);
  });

  test("with the Sun 90° from the node the shadow only swings; with it at the node there is no nod", async () => {
    const above = await look("tipping-arrow", "above", { fromNode: 90 * ONE_DEGREE });
    expect(length(along(above.mark("along")))).toBeCloseTo(0, 12);
    expect(dot(along(above.mark("across")), along(above.mark("shadow")))).toBeCloseTo(0, 12);
    const endOn = await look("tipping-arrow", "end-on", { fromNode: 0 });
    expect(length(along(endOn.mark("nod")))).toBeCloseTo(0, 12);
    expect(length(along(endOn.mark("growth")))).toBeGreaterThan(0.1);
  });
});

describe("held-sun", () => {
  /** What has changed after some days: the angles in degrees, and p as a ratio. */
  async function changesAfter(days, fromNode, more = {}) {
    const { run } = (await look("held-sun", "node", { fromNode: fromNode * ONE_DEGREE, ...more })).model;
    const [start, end] = [run.at(0).elements, run.at(days).elements];
    return {
      psi: wrapNear(end.psi - start.psi) / ONE_DEGREE,
      omega: (end.omega - start.omega) / ONE_DEGREE,
      p: end.p / start.p,
    };
  }

  test.each([90, 270])("a Sun at %d° turns the node back by (3/2)(month/year)² cos ω of a turn a month", async (at) => {
    const expected = -1.5 * (27.32 / 365.26) ** 2 * Math.cos(25 * ONE_DEGREE) * 360;
    expect((await changesAfter(27.32, at)).psi / expected).toBeCloseTo(1, 1);
  });

  test("the plane stands still with the Sun at the node, or without the sideways part", async () => {
    for (const { psi, omega } of [await changesAfter(60, 0), await changesAfter(60, 60, { sideways: false })]) {
      expect(Math.hypot(psi, omega)).toBeLessThan(1e-7);
    }
  });

  test("the tilt sinks with the Sun at 45° and climbs with it at 135°", async () => {
    expect((await changesAfter(82, 45)).omega).toBeLessThan(-1);
    expect((await changesAfter(82, 135)).omega).toBeGreaterThan(1);
  });

  test("without the forward part the areas stay equal while the plane turns", async () => {
    const { psi, p } = await changesAfter(20, 90, { forward: false });
    expect(p).toBeCloseTo(1, 9);
    expect(psi).toBeLessThan(-1);
  });
});
