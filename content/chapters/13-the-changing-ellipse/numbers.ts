import { MOON_2000 } from "#content/data/moon-2000.ts";
import { startRun } from "#orbit/run.ts";
import { length } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";

const SPACING = 0.05;
const run = startRun(MOON_2000, { form: "cartesian" });
const year = Array.from({ length: Math.floor(JULIAN_YEAR / SPACING) }, (_, index) => run.at(index * SPACING));
const distances = year.map(({ position }) => length(position));
const perigees = distances.filter((v, index) => v < distances[index - 1]! && v < distances[index + 1]!);

const ends = (values: number[]): number[] => [Math.min(...values), Math.max(...values)];

export default {
  perigee: ends(perigees).map((km) => fixed(Math.round(km / 100) * 100)),
  q: ends(year.map(({ elements }) => elements.q)).map((q) => fixed(q, 3)),
};
