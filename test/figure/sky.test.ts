// The view from the Earth, against the almanac and the star catalogue.
import { describe, expect, test } from "vitest";
import { skyOf } from "#common/real-sky.ts";
import { MAPS, studio } from "#components/stage/studio.ts";
import { facingTheSun } from "#content/chapters/22-eclipses/figures/earth-facing.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { paintMap, paintShade } from "#figure/ball.ts";
import { drawChart } from "#figure/draw-chart.ts";
import { moonFromEarth } from "#figure/draw-portrait.ts";
import { widthOf } from "#figure/draw-sky.ts";
import { phaseOf } from "#figure/sky.ts";
import { ONE_DEGREE, toRadians } from "#orbit/angle.ts";
import { directionOf } from "#orbit/longitude.ts";
import { startRun } from "#orbit/run.ts";
import { add, angleBetween, cross, rotate, scale } from "#orbit/vector.ts";

const run = startRun(MOON_2000, { form: "lunar" });
const dayOf = (date) => (Date.parse(`2000-${date}Z`) - Date.parse("2000-01-01T12:00Z")) / 86_400_000;
const skyOn = (date, days) => skyOf(run, dayOf(date), days);
const blank = (side) => ({ width: side, height: side, data: new Uint8ClampedArray(4 * side * side) });

// The times are the US Naval Observatory's. The waxing Moon is lit on its western side, which is the right.
test.each([
  ["01-06T18:14", "New Moon", 0, 0],
  ["01-14T13:34", "First quarter", 0, 1],
  ["01-21T04:40", "Full Moon", 1, 1],
  ["01-28T07:57", "Last quarter", 1, 0],
])("on 2000-%s it is %s, and lit on the side that it should be", (date, name, left, right) => {
  const sky = skyOn(date);
  const shade = blank(100);
  paintShade({ ...moonFromEarth(sky, [0, 0], 50), ambient: 0 }, shade);
  const lightAt = (column) => 1 - shade.data[4 * (50 * 100 + column) + 3] / 255;
  expect(phaseOf(sky)).toBe(name);
  expect([15, 38, 62, 85].map(lightAt)).toEqual([left, left, right, right].map((part) => expect.closeTo(part, 1)));
});

test("the Moon swells from 29.4′ at the apogee of 4 January to 33.2′ at the perigee of the 19th", () => {
  const [far, near] = [skyOn("01-04T12:00"), skyOn("01-19T23:00")];
  expect([widthOf(far), widthOf(near)]).toEqual([expect.closeTo(29.4, 1), expect.closeTo(33.24, 1)]);
  expect(moonFromEarth(near, [0, 0], 50).radius / moonFromEarth(far, [0, 0], 50).radius).toBeCloseTo(33.24 / 29.4, 2);
});

test("the Moon moves to the left, and each crossing of the ecliptic lies about 1.4° to the west of the last", () => {
  const chartOn = (date) => drawChart(skyOn(date, 365), { width: 360, height: 120 });
  const moonOn = (date) => chartOn(date).find(({ kind }) => kind === "ball").at[0];
  expect(moonOn("01-21T04:40")).toBeCloseTo(360 - 120.4, 0);
  expect(moonOn("01-22T04:40")).toBeLessThan(moonOn("01-21T04:40") - 10);
  const { points } = chartOn("12-31T00:00").find(({ kind, tags }) => kind === "dots" && tags.symbol === "psi");
  expect(points).toHaveLength(13);
  // One turn in 18.6 years, in months of 27.2 days.
  expect((points[12][0] - points[0][0]) / 12).toBeCloseTo((360 * 27.21) / (18.61 * 365.25), 0);
});

describe("the stars", () => {
  const { stars, named } = studio.stars;
  const placeOf = ([longitude, latitude]) => directionOf(toRadians(longitude), toRadians(latitude));
  const fromEquator = (hours, degrees) => rotate(placeOf([15 * hours, degrees]), [1, 0, 0], -toRadians(23.4393));

  test.each([
    ["Aldebaran", 4.5987, 16.509],
    ["Regulus", 10.1395, 11.967],
    ["Spica", 13.4199, -11.161],
    ["Antares", 16.4901, -26.432],
  ])("%s is where its right ascension and declination put it", (name, hours, degrees) => {
    const miss = (place) => angleBetween(placeOf(place), fromEquator(hours, degrees)) / ONE_DEGREE;
    expect(miss(named[name])).toBeLessThan(0.1);
    expect(Math.min(...stars.slice(0, 30).map(miss))).toBeLessThan(0.1);
  });

  test("Sirius is the brightest", () =>
    expect(angleBetween(placeOf(stars[0]), fromEquator(6.7525, -16.716)) / ONE_DEGREE).toBeLessThan(0.1));
});

describe("the maps", () => {
  /** The mean colour within about 3° of a place, on a globe that is turned to face it. */
  async function colourAt(body, latitude, longitude) {
    const turned = (direction) =>
      rotate(rotate(direction, [0, 1, 0], -toRadians(longitude)), [1, 0, 0], toRadians(latitude));
    const globe = blank(40);
    paintMap({ front: turned([0, 0, 1]), pole: turned([0, 1, 0]) }, (await MAPS[body])[2], globe);
    const middle = [19 * 40 + 19, 19 * 40 + 20, 20 * 40 + 19, 20 * 40 + 20];
    return [0, 1, 2].map((channel) => middle.reduce((sum, pixel) => sum + globe.data[4 * pixel + channel] / 4, 0));
  }

  test("Mare Crisium is dark, and the highlands across the equator and the meridian from it are not", async () => {
    const [[sea], [highland]] = [await colourAt("moon", 17, 59), await colourAt("moon", -45, 10)];
    expect(sea).toBeLessThan(0.7 * highland);
    expect((await colourAt("moon", 17, 110))[0]).toBeGreaterThan(1.3 * sea);
  });

  test("the Sahara and Australia are land, and their mirror images sea", async () => {
    const isLand = async (...place) => colourAt("earth", ...place).then(([red, , blue]) => red > blue);
    expect([await isLand(23, 10), await isLand(-25, 130)]).toEqual([true, true]);
    expect([await isLand(-23, -10), await isLand(-25, -130), await isLand(25, 135)]).toEqual([false, false, false]);
  });
});

// The points are those of the Swiss Ephemeris. Gamma is NASA's: how far north of the Earth's middle the shadow passes.
test.each([
  ["Romania in 1999", 2451401.96122, 64, 45.055, 24.313, 0.5062],
  ["Kentucky in 2017", 2457987.26853, 69, 36.952, -87.657, 0.4367],
  ["Mexico in 2024", 2460409.26284, 69, 25.285, -104.155, 0.3431],
  ["the Pacific in 2012", 2456245.42564, 67, -39.936, -161.341, -0.3719],
])("the Earth is turned so that the Moon's shadow falls on %s", (_, jd, deltaT, latitude, longitude, gamma) => {
  const [front, pole] = facingTheSun({ jd, deltaT }, 0);
  const [x, y, z] = directionOf(toRadians(longitude), toRadians(latitude));
  const [right, up, out] = add(add(scale(front, x), scale(cross(pole, front), y)), scale(pole, z));
  expect(out).toBeGreaterThan(0);
  expect(up).toBeCloseTo(gamma, 1.7);
  // At greatest eclipse the axis is square to the Moon's path, which slopes by under 6°.
  expect(Math.abs(right)).toBeCloseTo(0.1 * Math.abs(gamma), 1.5);
});
