import { describe, expect, test } from "vitest";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { loadEclipses } from "#content/data/tables.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { startRun } from "#orbit/run.ts";
import { cross, length, subtract, unit } from "#orbit/vector.ts";
import { findEclipses, passagesOf } from "#sky/eclipses.ts";
import { dateEclipses, scoreOf } from "#sky/forecast.ts";
import { tuneMonth } from "../../src/index.ts";
import { jplFrom } from "./jpl.ts";

const SPAN = 18.6 * 365.25;
const STARTS = {
  1700: 2341975,
  1768: 2366810,
  1834: 2390920,
  1898: 2414575,
  1971: 2440975,
  2000: 2451545,
  2080: 2480770,
};

async function forecastFrom(epoch) {
  const run = startRun(tuneMonth(jplFrom(epoch).scenario), { form: "lunar" });
  const list = (await loadEclipses(epoch, epoch + SPAN)).filter(({ jd }) => jd >= epoch && jd <= epoch + SPAN);
  return { found: findEclipses(run, 0, SPAN), list };
}

describe.each(Object.entries(STARTS))("18.6 years from %s, with the month tuned", async (_, epoch) => {
  const { found, list } = await forecastFrom(epoch);
  const twinOf = (listed) =>
    found.find(({ kind, time }) => kind === listed.kind && Math.abs(epoch + time - listed.jd) < 1);
  const twins = list.map(twinOf);

  test("no eclipse is missed, and none is invented unless it is marked as grazing", () => {
    expect(list.length).toBeGreaterThan(80);
    expect(twins).not.toContain(undefined);
    expect(found.filter((eclipse) => !twins.includes(eclipse) && eclipse.doubt !== "grazing")).toEqual([]);
  });

  test("every type is right unless it is marked as doubtful, and few are", () => {
    expect(list.filter(({ type }, index) => twins[index].type !== type && !twins[index].doubt)).toEqual([]);
    expect(found.filter(({ doubt }) => doubt).length).toBeLessThan(found.length / 8);
  });

  test("the times are within 60 s rms and 150 s at worst, as the score says", () => {
    const errors = list.map(({ jd }, index) => Math.abs(epoch + twins[index].time - jd) * 86400);
    const [rms, worst] = [Math.hypot(...errors) / Math.sqrt(errors.length), Math.max(...errors)];
    expect(rms).toBeLessThan(60);
    expect(worst).toBeLessThan(150);
    const score = scoreOf(dateEclipses(found, epoch, list), list);
    expect(score).toMatchObject({ matched: list.length, rms: expect.closeTo(rms), worst: expect.closeTo(worst) });
  });
});

test("the score counts what is missed, invented and mistyped", async () => {
  const { found, list } = await forecastFrom(STARTS[2000]);
  const spoiled = list.slice(1).with(0, { ...list[1], type: "total" });
  const score = scoreOf(dateEclipses(found.toSpliced(5, 2), STARTS[2000], spoiled), spoiled);
  expect(score).toMatchObject({ missed: 2, invented: 1, mistyped: 1 });
});

describe("passages", () => {
  const run = startRun(MOON_2000, { form: "lunar" });

  test("are the same from whatever day the search begins", () => {
    const all = [...passagesOf(run, -3, 70)].map(({ time }) => time);
    expect(all).toHaveLength(5);
    for (let from = -3; from < 40; from += 0.37) {
      expect(passagesOf(run, from, 70).next().value.time).toBeCloseTo(
        all.find((time) => time >= from),
        5,
      );
    }
  });

  test("fall when the body is nearest to the shadow's axis", () => {
    for (const { kind, time, offset } of passagesOf(run, 0, 200)) {
      const missAt = (t) => {
        const [moon, sun] = [run.at(t).position, disturberPosition(MOON_2000, t - 499 / 86400)];
        return length(cross(moon, unit(kind === "lunar" ? sun : subtract(sun, moon))));
      };
      expect(length(offset)).toBeCloseTo(missAt(time), 3);
      for (const second of [-1, 1]) expect(missAt(time + second / 86400)).toBeGreaterThan(missAt(time));
    }
  });
});
