import { expect, test } from "vitest";
import { lapsMean } from "#chapters/17-eight-equations/figures/whole-lap.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import { add, angleBetween, distance, dot, length, scale, subtract, unit } from "#orbit/vector.ts";
import { JPL } from "../sky/jpl.ts";
import { look } from "./look.ts";

test("unexaggerated, the Moon is drawn where JPL has it", async () => {
  for (const t of [0, 30]) {
    const { mark } = await look("moon", "all", { exaggeration: 1, t });
    const { position } = JPL.find(({ jd }) => jd === 2451545 + t);
    expect(distance(unit(mark("moon").at), unit(position))).toBeLessThan(5e-5);
  }
});

test("the Moon is on its ellipse, the nodes are in the ecliptic, and the apsides are the ellipse's ends", async () => {
  const { mark } = await look("moon", "all", { t: 211 });
  const ellipse = mark("ellipse").points;
  expect(Math.min(...ellipse.map((at) => distance(at, mark("moon").at)))).toBeLessThan(0.05);
  for (const end of mark("nodes").points) expect(end[2]).toBeCloseTo(0, 12);
  const [perigee, apogee] = mark("apsides").points;
  expect(length(perigee)).toBeCloseTo(Math.min(...ellipse.map(length)), 6);
  expect(length(apogee)).toBeCloseTo(Math.max(...ellipse.map(length)), 6);
  expect(dot(unit(perigee), unit(apogee))).toBeCloseTo(-1, 12);
});

test("the Moon stays in Newton's ring with all eight equations, and leaves it without any one", async () => {
  const gap = async (changes) => {
    const { mark } = await look("moon", "all", { t: 440, ...changes });
    return distance(mark("moon").at, mark("ghost").at);
  };
  expect(await gap({})).toBeLessThan(1e-8);
  expect(await gap({ strength: 2 })).toBeLessThan(1e-8);
  for (const name of ["areas", "parameter", "eccentricity", "distance", "anomaly", "node", "inclination", "latitude"]) {
    expect(await gap({ [name]: false }), name).toBeGreaterThan(1e-3);
  }
});

test("a Moon with its node frozen keeps pace, and one without no. 8 falls behind", async () => {
  const { mark } = await look("leave-one-out", "sky", { t: 90 });
  expect(Math.abs(mark("node").at[0])).toBeLessThan(0.1);
  expect(mark("latitude").at[0]).toBeLessThan(-1);
});

test("without no. 8 the Moon lags by about the node's retreat", async () => {
  const { mark, plots } = await look("moon", "latitude", { t: 365, exaggeration: 1 });
  const retreat = plots[0].series[0].points.at(-1)[1];
  expect(Math.abs(angleBetween(mark("dragged").at, mark("moon").at) / ONE_DEGREE / retreat - 1)).toBeLessThan(0.15);
});

test("two-ends: a kicked ellipse still passes through the kick, and the far end outdoes the near one", async () => {
  const axisAfter = async (view, kick) => (await look("two-ends", view, { kick })).mark("axis").points;
  const [perigee, apogee] = await axisAfter("along", "neither");
  const [deeper, sameApogee] = await axisAfter("along", "apogee");
  expect(distance(sameApogee, apogee)).toBeLessThan(1e-9);
  expect(length(deeper)).toBeLessThan(length(perigee));
  const [forwards, backwards] = [await axisAfter("radial", "apogee"), await axisAfter("radial", "perigee")];
  expect(backwards[1][1]).toBeGreaterThan(0);
  expect(-forwards[1][1]).toBeGreaterThan(backwards[1][1]);
});

test("the eccentricity's monthly average peaks with the Sun on the long axis", async () => {
  const [{ rules, series }] = (await look("moon", "eccentricity")).plots;
  const near = series[0].points.filter(([day]) => Math.abs(day - rules[1].x) < 80);
  const [peak] = near.reduce((best, each) => (each[1] > best[1] ? each : best));
  expect(Math.abs(peak - rules[1].x)).toBeLessThan(15);
});

test("the eclipsed full Moons of 2003 and 2004 are those of the almanacs", async () => {
  const monthsIn = async (year) => {
    const { marks } = await look("full-moons", "year", { year });
    return marks.filter(({ label }) => label === "eclipse").map(({ labelFrom }) => Math.ceil(labelFrom[0]));
  };
  expect([await monthsIn(2003), await monthsIn(2004)]).toEqual([[5, 11], [5, 10]]); // prettier-ignore
});

test("two-pieces: the arrows and readouts add up to the difference of Newton's two pulls", async () => {
  const { mark, readouts, state } = await look("two-pieces", "shares");
  const arm = (name) => subtract(mark(name).points[1], mark(name).points[0]);
  const [Z, S] = [[Math.cos(state.age), Math.sin(state.age), 0], [389, 0, 0]]; // prettier-ignore
  const pull = (to) => scale(to, 328900 / length(to) ** 3);
  const tide = subtract(pull(subtract(S, Z)), pull(S));
  const [squeeze, stretch] = readouts.map(({ value }) => parseFloat(value) / 100);
  expect(distance(tide, add(scale(Z, -squeeze), [stretch, 0, 0]))).toBeLessThan(1e-4);
  expect(angleBetween(tide, add(arm("squeeze"), arm("stretch")))).toBeLessThan(1e-4);
  expect(dot(arm("radial"), arm("along"))).toBeCloseTo(0, 12);
});

test("a lap's arrows add up to the averaged equation's 15/4 q sin 2β", () => {
  for (const sun of [0.3, 1.2, 2.5])
    expect(lapsMean("dq", sun, 1e-4) / 1e-4 / Math.sin(2 * sun)).toBeCloseTo(-15 / 4, 3);
});

test("a lap's arrows turn the axis by the averaged equation's 3/4 (1 + 5 cos 2β)", () => {
  for (const sun of [0.3, 1.2, 2.5])
    expect(lapsMean("turn", sun, 1e-4)).toBeCloseTo(0.75 + 3.75 * Math.cos(2 * sun), 3);
});
