// What became of the body, in words.
import { pairs, sum } from "d3";
import type { Ending } from "#drive/changed-run.ts";
import type { RunDrive } from "#drive/drive.ts";
import type { Datum } from "#figure";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed, significant, withUnit } from "#text/number.ts";
import type { Rivals } from "./changed-model.ts";
import { watchedIn, type Curves } from "./watched.ts";

/** Of the orbit's size. A miss below this is the run's own error, and not the equation's. */
const UNSEEN = 1e-5;
/** And below this the two orbits are drawn as one. */
const UNDRAWN = 0.005;

export const bodyOf = ({ setting }: RunDrive): string => (setting === "sun" ? "Sun" : "Moon");

/** To three figures, which is all that a miss is worth. */
export const inKm = (km: number): string =>
  withUnit(km < 1e7 ? fixed(Number(km.toPrecision(3))) : `${significant(km / 1e6, 3)} million`, "km");

const ENDINGS: Readonly<Record<Ending, (body: string) => string>> = {
  struck: (body) => `your ${body} struck the Earth`,
  escaped: (body) => `your ${body} left the Earth behind`,
  unsolved: () => "no motion can make your two sides equal there",
  stalled: () => "a rate there grows without limit",
  hurried: () => "the motion is too fast or too jerky to follow",
};

export function stopOf(drive: RunDrive, { yours, days }: Rivals, day = JULIAN_YEAR): string | undefined {
  const ending = yours.endingBefore(day / days);
  if (!ending) return undefined;
  const last = yours.reach(day / days) * days;
  const when = last < 0.05 ? "at once" : `on day ${fixed(last, last < 10 ? 1 : 0)}`;
  return `The run stopped ${when}: ${ENDINGS[ending](bodyOf(drive))}.`;
}

const STILL = "stands still";

function turned(degrees: number): string {
  if (Math.abs(degrees) < 0.05) return STILL;
  const way = degrees > 0 ? "forwards" : "backwards";
  return `turns ${fixed(Math.abs(degrees), Math.abs(degrees) < 10 ? 1 : 0)}° ${way}`;
}

/**
 * An apogee swings to and fro, every 206 days, by more than it gains in a season. Weights that taper towards the ends
 * of the year, by this power of a sine, average that swing away.
 */
const TAPER = 1.5;

function yearlyTrend(curve: readonly Datum[]): number {
  const weighed = (axis: 0 | 1): number =>
    sum(
      pairs(curve),
      ([from, to]) => Math.sin((Math.PI * (from[0] + to[0])) / (2 * JULIAN_YEAR)) ** TAPER * (to[axis] - from[axis]),
    );
  return (JULIAN_YEAR * weighed(1)) / weighed(0);
}

function leadOf({ yours, newtons }: Curves): string {
  const lead = yours.at(-1)![1] - newtons.at(-1)![1];
  const size = Math.abs(lead);
  if (size < 0.05) return "";
  const amount = size > 360 ? `${fixed(size / 360, 1)} turns` : `${fixed(size, size < 10 ? 1 : 0)}°`;
  return `It ends ${amount} ${lead > 0 ? "ahead" : "behind"}.`;
}

function rangeOf(curve: readonly Datum[], unit: Curves["unit"]): string {
  const number = (value: number): string =>
    unit === "km" ? fixed(Number(value.toPrecision(3))) : significant(value, unit === "°" ? 3 : 2);
  const known = curve.map(([, value]) => value).filter(Number.isFinite);
  const [least, most] = [number(Math.min(...known)), number(Math.max(...known))];
  return withUnit(least === most ? `stays at ${least}` : `runs from ${least} to ${most}`, unit);
}

function compared({ name, unit, turns, yours, newtons }: Curves): string {
  const [own, other] = [yours, newtons].map((curve) => (turns ? turned(yearlyTrend(curve)) : rangeOf(curve, unit)));
  return own === other ? `Its ${name} ${own}, as Newton’s does.` : `Its ${name} ${own}; Newton’s ${other}.`;
}

/** It may pause. */
export function outcomeOf(drive: RunDrive, rivals: Rivals): string {
  const worst = Math.max(...rivals.year().map(({ miss }) => miss));
  const stop = stopOf(drive, rivals);
  if (stop) return worst < 1 ? stop : `${stop} By then it had strayed ${inKm(worst)} from Newton’s.`;
  if (worst < UNSEEN * rivals.size * rivals.km)
    return `Your ${bodyOf(drive)} keeps within ${inKm(Math.ceil(worst) || 1)} of Newton’s for the whole year.`;
  const curves = watchedIn(drive, rivals);
  const hidden = worst < UNDRAWN * rivals.size * rivals.km ? ", which only the plot can show" : "";
  const strays = `In a year your ${bodyOf(drive)} strays up to ${inKm(worst)} from Newton’s${hidden}.`;
  return `${strays} ${drive.watch === "lead" ? leadOf(curves) : compared(curves)}`.trim();
}
