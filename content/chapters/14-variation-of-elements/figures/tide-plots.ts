import { integralsAt } from "#common/measures/integrals.ts";
import { DOT, motionOfRun, sample, WEIGHT, type Datum, type Plot, type Series } from "#figure";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { distanceOf, type Elements } from "#orbit/elements.ts";
import { advanceRate } from "#orbit/rates.ts";
import type { Run } from "#orbit/run.ts";
import { angleBetween } from "#orbit/vector.ts";
import { changesBy, inverseAxisOf, type Changes, type Push } from "../models/gauss.ts";
import { changesBetween } from "../models/kick.ts";
import { QUANTITIES, shownSize } from "./quantities.ts";
import { PERIOD, pushAt, SPAN } from "./tide-model.ts";

const INSTANT = 1e-4;
const [LINE, DOTS] = [140, 28];

type Reading = (orbit: Elements, time: number) => number;

const along = (run: Run, count: number, read: Reading): Datum[] =>
  sample(0, SPAN, count, (time) => [time / PERIOD, read(run.at(time).elements, time)]);

const plotOf = (title: string, series: Series[]): Plot => ({ title, x: { label: "turns", domain: [0, 2] }, series });

const newtons = (run: Run, read: Reading): Series => ({
  label: "Newton",
  hue: "ink",
  style: "dots",
  width: DOT.plain,
  points: along(run, DOTS, read),
});

/** The ellipses just before and after a time, and the angle dφ between the two places. */
function instantAt(run: Run, time: number): { changes: Changes; dPhi: number } {
  const [before, after] = [run.at(time - INSTANT), run.at(time + INSTANT)];
  return {
    changes: changesBetween(before.elements, after.elements),
    dPhi: angleBetween(before.position, after.position),
  };
}

/** An element's change for each radian of dφ: by §28, in its parts, and as measured on Newton's motion. */
export function ratePlot(run: Run, key: keyof Changes): Plot {
  const { name, symbol, isAngle } = QUANTITIES[key];
  const from = (keep: (push: Push) => Push): Datum[] =>
    along(run, LINE, (orbit, time) => shownSize(key, changesBy(keep(pushAt(run, orbit, time)), orbit)[key]));
  const part = { width: WEIGHT.guide, style: "area" } as const;
  const parts: Series[] = [
    { ...part, label: "out", term: "outward", symbol: "push-outward", points: from(([out]) => [out, 0, 0]) },
    { ...part, label: "fwd", term: "forward", symbol: "push-forward", points: from(([, on]) => [0, on, 0]) },
  ];
  const isSplit = ["inverseAxis", "q", "apse"].includes(key);
  return plotOf(key === "apse" ? "Turn, °/rad" : `Rate of ${name}${isAngle ? ", °/rad" : ""}`, [
    ...(isSplit ? parts : []),
    { label: "Euler", symbol, hue: isSplit ? "ink" : undefined, width: WEIGHT.plain, points: from((push) => push) },
    newtons(run, (_, time) => {
      const { changes, dPhi } = instantAt(run, time);
      return shownSize(key, changes[key]) / dPhi;
    }),
  ]);
}

/** What σ gains beyond dφ. */
export function slipPlot(run: Run): Plot {
  const byEuler: Reading = (orbit, time) => -changesBy(pushAt(run, orbit, time), orbit).psi * Math.cos(orbit.omega);
  return plotOf("Rate of $σ$ − $φ$, °/rad", [
    { label: "Euler", symbol: "sigma", points: along(run, LINE, (orbit, time) => byEuler(orbit, time) / ONE_DEGREE) },
    newtons(run, (_, time) => {
      const { dPhi } = instantAt(run, time);
      const dSigma = wrapNear(run.at(time + INSTANT).elements.sigma - run.at(time - INSTANT).elements.sigma);
      return (dSigma / dPhi - 1) / ONE_DEGREE;
    }),
  ]);
}

export function pacePlot(run: Run): Plot {
  const tick = meanMotion(run.scenario);
  const byEuler: Reading = (orbit) => advanceRate({ p: orbit.p, v: distanceOf(orbit) }, run.scenario.gm) / tick;
  return plotOf("Pace $dφ$/$dτ$", [
    { label: "Euler", symbol: "phi", points: along(run, LINE, byEuler) },
    newtons(run, (_, time) => instantAt(run, time).dPhi / (2 * INSTANT * tick)),
  ]);
}

/** The changes of p and 1/r since the start, and the integrals that account for them. */
export function totalsPlot(run: Run): Plot {
  const motion = motionOfRun(run, 0);
  const n = run.scenario.disturber.gm;
  const first = run.at(0).elements;
  const dots = (read: (P: number, Q: number, R: number) => number) =>
    ({ style: "dots", points: along(run, DOTS, (_, time) => read(...integralsAt(motion, time))) }) as const;
  return plotOf("Change of", [
    { label: "$p$", symbol: "p", points: along(run, LINE, ({ p }) => p - first.p) },
    { label: "−2$nP$", symbol: "P", ...dots((P) => -2 * n * P) },
    { label: "1/$r$", symbol: "r", points: along(run, LINE, (orbit) => inverseAxisOf(orbit) - inverseAxisOf(first)) },
    { label: "2$n$($Q$ − $R$)", symbol: "Q", also: ["R"], ...dots((_, Q, R) => 2 * n * (Q - R)) },
  ]);
}

export const PARTS = [
  { label: "outward", term: "outward", symbol: "push-outward" },
  { label: "forward", term: "forward", symbol: "push-forward" },
  { label: "upward", term: "upward", symbol: "push-upward" },
] as const;

export const pushPlot = (run: Run): Plot =>
  plotOf(
    "Push, %",
    PARTS.map((part, axis) => ({
      ...part,
      points: along(run, LINE, (orbit, time) => 100 * pushAt(run, orbit, time)[axis]!),
    })),
  );
