import { readdirSync, readFileSync } from "node:fs";
import { parseMoonRows } from "#sky/ephemeris.ts";
import { moonScenario } from "../../src/index.ts";

const folder = new URL("../../content/data/moon/", import.meta.url);

export const JPL = readdirSync(folder)
  .sort()
  .flatMap((name) => parseMoonRows(readFileSync(new URL(name, folder), "utf8")));

/** The Moon at the first row on or after a date, and JPL's rows for some days from there. */
export function jplFrom(jd: number, days = 0) {
  const first = JPL.findIndex((row) => row.jd >= jd);
  const rows = JPL.slice(first, first + Math.floor(days / 5) + 1);
  const { jd: start, position, velocity } = rows[0];
  return { scenario: moonScenario(start, position, velocity), rows, times: rows.map((row) => row.jd - start) };
}
