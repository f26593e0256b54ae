import { expect, test } from "vitest";
import { ORDER } from "#common/named-inequalities.ts";
import { wrapNear } from "#orbit/angle.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { look } from "./look.ts";

const numberIn = (text) => parseFloat(text.replace("−", "-").replace(/\s/g, ""));
const missOf = async (...where) => numberIn((await look(...where)).readouts[0].value);

test.each(ORDER)(
  "the drawn cause of the %s makes the Moon early and late in step with the fitted wave",
  async (view) => {
    const { plots } = await look("causes", view);
    const fitted = plots[0].series[0].points.filter((_, day) => day % 7 === 0);
    const drawn = [];
    for (const [t] of fitted) {
      const { points } = (await look("causes", view, { t })).mark("lead");
      drawn.push(wrapNear(longitudeOf(points.at(-1)) - longitudeOf(points[0])));
    }
    const values = fitted.map(([, value]) => value);
    const together = drawn.reduce((sum, lead, index) => sum + lead * values[index], 0);
    expect(together / Math.hypot(...drawn) / Math.hypot(...values)).toBeGreaterThan(0.85);
  },
);

test("the hunt is won by 2D − l, at the published size of the evection", async () => {
  const best = await missOf("sorting", "hunt", { by: "mixed", size: 4586 });
  const rivals = [
    { by: "mixed", size: 4400 },
    { by: "mixed", size: 4800 },
    { by: "twice", size: 2370 },
    { by: "l", size: 0 },
  ];
  for (const rival of rivals) expect(await missOf("sorting", "hunt", rival)).toBeGreaterThan(best);
});

test("each wave that is peeled off leaves less unexplained", async () => {
  let before = Infinity;
  for (let peeled = 0; peeled <= 7; peeled++) {
    const miss = await missOf("peeling", "table", { peeled });
    expect(miss).toBeLessThan(before);
    before = miss;
  }
});

test("with the first term of the tide alone the parallactic inequality goes, and the variation stays", async () => {
  const { mark } = await look("peeling", "table", { firstTermOnly: true });
  expect(Math.abs(numberIn(mark("parallactic").label))).toBeLessThan(0.2);
  expect(Math.abs(numberIn(mark("variation").label) - 2369.91)).toBeLessThan(3);
});

test("the four angles on 1 January 2000 are the almanac's", async () => {
  const { readouts } = await look("mean-moon", "angles", { t: 0 });
  [135, 298, 93, 358].forEach((almanac, index) =>
    expect(Math.abs(numberIn(readouts[index].value) - almanac)).toBeLessThan(1.5),
  );
});

test.each([0.5, 1.3, 2])("the swing drawn for %d pushes a month obeys the spring's equation", async (beats) => {
  const { points } = (await look("shaken-spring", "rhythm", { beats })).mark("distance");
  const step = (4 * Math.PI) / (points.length - 1);
  const pushAt = (at) => (points[at - 1][1] - 2 * points[at][1] + points[at + 1][1]) / step ** 2 + points[at][1];
  for (const at of [3, 41, 77]) expect(pushAt(at)).toBeCloseTo(0.36 * Math.cos(beats * at * step), 2);
});

test.each([0.5, 2.2, 4, 5.5])("with the Sun at %d the pushes are the tide's, and the apogee's wins", async (sun) => {
  const { mark } = await look("swelling", "ends", { sun, wait: 1 });
  const [[x], [, push]] = mark("apogee").points;
  const stretch = x * Math.cos(sun) * Math.sin(sun);
  expect(Math.sign(push)).toBe(Math.sign(stretch));
  // At the left the Moon is heading down the page, so a push up it is a brake.
  expect(-x > 1.4).toBe(push > 0);
});

test.each([0.3, 1.2, 2.5])("with the Sun at %d the green arrow is the way that the tip goes", async (sun) => {
  const pointsOf = async (name, at) => (await look("small-arrow", "tip", { sun: at, follow: true })).mark(name).points;
  const headingOf = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [[, before], [, after]] = [await pointsOf("small", sun - 0.01), await pointsOf("small", sun + 0.01)];
  expect(wrapNear(headingOf(...(await pointsOf("drift", sun))) - headingOf(before, after))).toBeCloseTo(0, 6);
});

test("the fling and the pull balance where Kepler puts the circle of that angular momentum", async () => {
  const { readouts } = await look("fling-and-pull", "balance", { gain: 0.1, x: 0.21 });
  expect(readouts[0].value).toBe(readouts[1].value);
});

test("the extra fling grows at twice the along-track push, and with the radial swing makes the sum", async () => {
  const { mark } = await look("tide-ledger", "month", { rows: 4 });
  const step = (2 * Math.PI) / (mark("extra fling").points.length - 1);
  // An eighth of a month in, a wave in cos 2D is at its mean; at the start, so is one in sin 2D.
  const height = (name, at, mean = 12) => mark(name).points[at][1] - mark(name).points[mean][1];
  for (const at of [5, 30, 70]) {
    const slope = height("extra fling", at + 1, at - 1) / (2 * step);
    expect(slope).toBeCloseTo(2 * height("along-track", at, 0), 2);
    expect(2 * height("extra $h$", at)).toBeCloseTo(height("extra fling", at), 9);
    expect(height("extra fling", at) + height("radial wave", at)).toBeCloseTo(height("whole push", at), 9);
  }
});

test("the Moon's angle past the small arrow is 2D − l", async () => {
  const [l, D, past] = (await look("small-arrow", "waves", { moonAt: 2.5, arcs: true })).readouts.map(({ value }) =>
    parseFloat(value),
  );
  expect(past).toBe(2 * D - l);
});

test("the real tip keeps near the first approximation's circle, at twice the Sun's angle", async () => {
  const { model } = await look("real-tip", "track");
  const hub = model.reduce((sum, { tip }) => sum + tip[0], 0) / model.length;
  // The almanacs' mean eccentricity is that of the largest wave, which differs from this mean by a few k².
  expect(Math.abs(hub / 0.0549 - 1)).toBeLessThan(5 * 0.0748 ** 2);
  for (const { tip, sun } of model) {
    const [x, y] = [tip[0] - hub, tip[1]];
    const share = Math.hypot(x, y) / ((15 / 8) * 0.0748 * hub);
    expect(Math.abs(share - 1)).toBeLessThan(0.25);
    expect(Math.abs(wrapNear(Math.atan2(y, x) - 2 * sun))).toBeLessThan(0.2);
  }
});

test("each arrow's bar is its length times the sine of the Moon's angle from it", async () => {
  const widthAt = async (name, moonAt) => {
    const [from, to] = (await look("small-arrow", "offsets", { moonAt, follow: true })).mark(name).points;
    return to[0] - from[0];
  };
  for (const [name, arrow] of [
    ["steady bar", 0],
    ["small bar", Math.PI / 3],
  ]) {
    // prettier-ignore
    const most = await widthAt(name, arrow + Math.PI / 2);
    expect(most).toBeGreaterThan(0);
    expect((await widthAt(name, arrow + 0.4)) / most).toBeCloseTo(Math.sin(0.4), 9);
  }
});

test("the lead that is drawn grows at the extra pace that is drawn", async () => {
  const { mark } = await look("tide-ledger", "answer", { rows: 4 });
  const [lead, pace] = ["the lead", "extra pace"].map((name) => mark(name).points.map(([, y]) => y));
  const step = (2 * Math.PI) / (lead.length - 1);
  for (const at of [5, 20, 40]) expect((lead[at + 1] - lead[at - 1]) / (2 * step)).toBeCloseTo(pace[at] - pace[12], 2);
});
