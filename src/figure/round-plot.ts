import { ONE_DEGREE, wrap } from "#orbit/angle.ts";
import { sample, type Plot, type Series } from "./index.ts";

export interface Curve extends Omit<Series, "points"> {
  readonly at: (angle: number) => number;
}

/** Quantities through one turn of an angle, with a rule where it stands now. */
export function roundPlot(
  heading: Pick<Plot, "title" | "says">,
  angleName: string,
  now: number,
  curves: readonly Curve[],
): Plot {
  return {
    ...heading,
    x: { label: angleName, domain: [0, 360], ticks: [0, 90, 180, 270, 360], format: (angle) => `${angle}°` },
    series: curves.map(({ at, ...style }) => ({
      ...style,
      points: sample(0, 360, 90, (angle) => [angle, at(angle * ONE_DEGREE)] as const),
    })),
    rules: [{ y: 0 }, { x: wrap(now) / ONE_DEGREE }],
  };
}
