import { afterEach, describe, expect, test, vi } from "vitest";
import { loadEclipses, loadMoonRows } from "#content/data/tables.ts";
import { FIRST_DAY, LAST_DAY, LAST_ROW } from "#sky/table-range.ts";
import { JPL } from "./jpl.ts";

test("the decades join into the whole table, with no row lost or repeated", async () => {
  expect(await loadMoonRows(FIRST_DAY, 500 * 365)).toEqual(JPL);
  expect(JPL.at(-1).jd).toBe(LAST_ROW);
  expect(await loadEclipses(FIRST_DAY, LAST_DAY + 1000)).toHaveLength(1912);
});

test("every day finds its nearest row, at the ends of the table and of each decade", async () => {
  const newYears = Array.from({ length: 40 }, (_, index) => Date.UTC(1710 + 10 * index, 0, 1, 12) / 864e5 + 2440587.5);
  for (const day of [FIRST_DAY, LAST_DAY, ...newYears, ...newYears.map((day) => day - 1)]) {
    const rows = await loadMoonRows(day);
    expect(rows).toHaveLength(1);
    expect(Math.abs(rows[0].jd - day)).toBeLessThanOrEqual(day === LAST_DAY ? 4 : 2);
  }
});

describe("in a browser", () => {
  function serve(answer) {
    const fetch = vi.fn(answer);
    vi.stubEnv("SSR", false);
    vi.stubGlobal("fetch", fetch);
    return fetch;
  }
  afterEach(() => void vi.unstubAllEnvs().unstubAllGlobals());

  test("only the decades of the span are fetched", async () => {
    const fetch = serve(async () => new Response("jd,x,y,z,vx,vy,vz\n"));
    await loadMoonRows(2366809, 18.6 * 365.25);
    expect(fetch.mock.calls.map(([address]) => /moon\/(\d+)\.csv/.exec(address)[1])).toEqual(["1760", "1770", "1780"]);
  });

  test.each([
    ["no connection", () => Promise.reject(new TypeError("Failed to fetch"))],
    ["a missing file", async () => new Response("jd,", { status: 404 })],
    ["some other page", async () => new Response("<!doctype html>")],
  ])("%s is reported in words", async (_, answer) => {
    serve(answer);
    await expect(loadMoonRows(2366809)).rejects.toThrow(/table for the 1760s could not be loaded/);
  });
});
