// What became of the body, in words.
import { sum } from "d3";
import type { Ending } from "#drive/changed-run.ts";
import type { RunDrive } from "#drive/drive.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed, significant, withUnit } from "#text/number.ts";
import type { Pair, Rivals } from "./changed-model.ts";
import { QUANTITIES, valuesOf, type Quantity } from "./watched.ts";

/** Of the orbit's size. A miss below this is the run's own error, and not the equation's. */
const UNSEEN = 1e-5;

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

function turned(degrees: number): string {
  if (Math.abs(degrees) < 0.05) return "not at all";
  return `${fixed(Math.abs(degrees), Math.abs(degrees) < 10 ? 1 : 0)}° ${degrees > 0 ? "forwards" : "backwards"}`;
}

/**
 * An apogee swings to and fro, every 206 days, by more than it gains in a season. Weights that taper towards the ends
 * of the year, by this power of a sine, average that swing away.
 */
const TAPER = 1.5;

function yearlyTrend(year: readonly Pair[], values: readonly number[]): number {
  const days = year.map(({ day }) => day);
  const weightAt = (index: number): number =>
    Math.sin((Math.PI * (days[index]! + days[index + 1]!)) / (2 * JULIAN_YEAR)) ** TAPER;
  const weighed = (series: readonly number[]): number =>
    sum(series.slice(1), (next, index) => weightAt(index) * (next - series[index]!));
  return (JULIAN_YEAR * weighed(values)) / weighed(days);
}

function compared(quantity: Quantity, rivals: Rivals): string {
  const { name, unit, turns } = quantity;
  const [yours, newtons] = (["yours", "newtons"] as const).map((whose) =>
    valuesOf(quantity, rivals, rivals.year(), whose),
  ) as [number[], number[]];
  if (name === "longitude") {
    const lead = yours.at(-1)! - newtons.at(-1)!;
    return Math.abs(lead) < 0.05 ? "" : `It ends ${fixed(Math.abs(lead), 1)}° ${lead > 0 ? "ahead" : "behind"}.`;
  }
  if (turns) {
    const [own, other] = [yours, newtons].map((values) => turned(yearlyTrend(rivals.year(), values)));
    return `Its ${name} turns ${own}, and Newton’s ${other}.`;
  }
  const number = (value: number): string =>
    unit === "km" ? fixed(Number(value.toPrecision(3))) : significant(value, unit === "°" ? 3 : 2);
  function range(values: readonly number[]): string {
    const known = values.filter(Number.isFinite);
    const [least, most] = [number(Math.min(...known)), number(Math.max(...known))];
    return withUnit(least === most ? `stays at ${least}` : `runs from ${least} to ${most}`, unit);
  }
  return `Its ${name} ${range(yours)}; Newton’s ${range(newtons)}.`;
}

/** It may pause. */
export function outcomeOf(drive: RunDrive, rivals: Rivals): string {
  const worst = Math.max(...rivals.year().map(({ miss }) => miss));
  const stop = stopOf(drive, rivals);
  if (stop) return worst < 1 ? stop : `${stop} By then it had strayed ${inKm(worst)} from Newton’s.`;
  const unseen = UNSEEN * rivals.size * rivals.km;
  if (worst < unseen) return `Your ${bodyOf(drive)} keeps within ${inKm(unseen)} of Newton’s for the whole year.`;
  const strays = `In a year your ${bodyOf(drive)} strays up to ${inKm(worst)} from Newton’s.`;
  return `${strays} ${compared(QUANTITIES[drive.watch], rivals)}`.trim();
}
