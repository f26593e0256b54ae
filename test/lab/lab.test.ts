import { expect, test } from "vitest";
import { RUN } from "#content/lab/settings.ts";
import { writeState } from "#figure/link.ts";
import { readState } from "#figure/read-link.ts";
import { distance, length } from "#orbit/vector.ts";
import { COLUMNS, csvOf, rowCount, rowOf } from "#sky/experiment.ts";
import { look } from "../chapters/look.ts";
import { JPL } from "../sky/jpl.ts";

const SHORT = { span: 0.1, t: 100 };
const endOf = async (changes) => (await look("lab", "moon", { ...SHORT, ...changes })).mark("body").at;

test("the first preset is the real Moon, between the rows of its record too", async () => {
  const { mark } = await look("lab", "moon", { t: (100 * 30) / (18.6 * 365.25) });
  const { position } = JPL.find(({ jd }) => jd === 2451545 + 30);
  expect(distance(mark("body").at, position) / length(position)).toBeLessThan(5e-4);
});

test("impact and escape are told in words", async () => {
  expect((await look("lab", "tipped")).message).toMatch(
    /after 7\.(4[5-9]|5[0-4]) years: the body collided with the centre/,
  );
  expect((await look("lab", "far")).message).toMatch(/the body escaped/);
  expect((await look("lab", "circle", { q: 1.5, span: 3 })).message).toMatch(/the body escaped/);
  for (const view of ["moon", "saturn", "comet", "circle"]) expect((await look("lab", view)).message).toBeUndefined();
});

test("each preset shows what it says to look for", async () => {
  const change = async (view, plot) => {
    const { points } = (await look("lab", view)).plots[plot].series[0];
    return points.at(-1)[1] - points[0][1];
  };
  expect(await change("moon", 0)).toBeCloseTo(-360, -1);
  expect(Math.round((await change("moon", 1)) / 360)).toBe(2);
  expect(await change("comet", 1)).toBeGreaterThan(1);
  expect(Math.abs(await change("saturn", 0))).toBeLessThan(0.1);
  expect((await look("lab", "circle", { t: 100 })).mark("body").at[2]).toBeCloseTo(0, 6);
});

test("the three forms agree", async () => {
  const newton = await endOf({ form: "cartesian" });
  for (const form of ["elements", "lunar"]) expect(distance(await endOf({ form }), newton)).toBeLessThan(1e-3);
});

test.for(Object.keys(RUN).filter((key) => !["form", "contact"].includes(key)))(
  "the setting %s changes the run",
  async (key) => {
    const { kind, initial, options } = RUN[key];
    const base = { ...(/direct$/.test(key) && { form: "cartesian" }), ...(key === "step" && { method: "plain" }) };
    const other = kind === "toggle" ? !initial : kind === "choice" ? Object.keys(options).at(-1) : 0.9 * initial;
    expect(distance(await endOf({ ...base, [key]: other }), await endOf(base))).toBeGreaterThan(1e-3);
  },
);

test("a kept run stays as it was, and the address holds both", async () => {
  const { figure, state, model } = await look("lab", "saturn", { span: 30, q: 0.2 });
  const both = { ...state, ...figure.actions.keep.run(state, model), pull: 0, upper: "apart" };
  const seen = await look("lab", "saturn", readState(writeState("lab", figure, both), figure));
  expect(seen.model.recordings[1].table).toEqual(model.recordings[0].table);
  expect(seen.plots[0].series[0].points.at(-1)[1]).toBeGreaterThan(1e5);
});

test("400 years of the Moon run, and more than the limit is refused with the limit", async () => {
  const [recording] = (await look("lab", "moon", { span: 400 })).model.recordings;
  expect(rowOf(recording, rowCount(recording) - 1).time).toBeCloseTo(400 * 365.25, 6);
  await expect(look("lab", "moon", { span: 2000 })).rejects.toThrow("the limit is 20,000");
  await expect(look("lab", "moon", { method: "plain", step: 0.01 })).rejects.toThrow("the limit is 2,000,000");
  await expect(look("lab", "moon", { q: 3 })).rejects.toThrow("never reaches that anomaly");
  await expect(look("lab", "moon", { p: 2000 })).rejects.toThrow("inside the centre");
});

test("the CSV has a unit in every heading, and starts from the state given", async () => {
  const [heading, first] = csvOf((await look("lab", "moon", SHORT)).model.recordings[0]).split("\r\n");
  expect(heading.split(",").filter((name) => /\(.+\)$/.test(name))).toHaveLength(COLUMNS.length);
  expect(first).toMatch(/^0,-291608.38,-274979.74,36271.2,55601.112,/);
});

test("a length that could be in either unit gets a question", () => {
  expect(RUN.p.read("9.6")).toBe("Is that 9.6 km or 9.6 AU? Add the unit.");
  expect(RUN.p.read("1 au")).toBe(149597870.7);
  expect(RUN.p.read(RUN.p.format(384400))).toBe(384400);
});

test.each([
  ["moon", ["earth", "moon"]],
  ["saturn", ["planet", "planet", "sun"]],
  ["comet", ["planet", "planet", "sun"]],
])("in the preset %s the bodies are drawn as what they are", async (view, looks) => {
  const { marks } = await look("lab", view);
  expect(marks.flatMap(({ look }) => look ?? []).sort()).toEqual(looks);
});
