// A run, cut into months: how far the node or the apogee turned in each, and where the Sun stood.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { TURN, wrap } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { SIDEREAL_MONTH } from "#sky/constants.ts";
import type { Line } from "./theory.ts";
import type { Tracks } from "./turning.ts";

/** The Sun passes the apogee's line 15 times in these, and the node's 18, so that no season is counted in part. */
export const MONTHS = { apogee: 113, node: 114 } as const;
/** In days: about the period of the largest tremble within a month. */
const TREMBLE = 32;

export interface Month {
  readonly turn: number;
  /** The Sun's angle from the nearer end of the line, from −45° to 135°, so that neither season is cut in two. */
  readonly sun: number;
}

export const isSunAlong = ({ sun }: Month): boolean => sun < TURN / 8;

/** The line's longitude about a time. Weights that fall evenly to nothing over one tremble take the tremble out. */
function steadied({ spacing }: Tracks, angles: readonly number[], time: number): number {
  let [sum, weights] = [0, 0];
  for (let index = Math.ceil((time - TREMBLE) / spacing); index * spacing < time + TREMBLE; index++) {
    const weight = TREMBLE - Math.abs(index * spacing - time);
    sum += weight * angles[index]!;
    weights += weight;
  }
  return sum / weights;
}

export const monthsOf = (tracks: Tracks, line: Line, count: number = MONTHS[line]): Month[] =>
  Array.from({ length: count }, (_, month) => {
    const start = TREMBLE + month * SIDEREAL_MONTH;
    const from = steadied(tracks, tracks[line], start);
    const to = steadied(tracks, tracks[line], start + SIDEREAL_MONTH);
    const [x, y] = disturberPosition(MOON_2000, start + SIDEREAL_MONTH / 2);
    const sun = Math.atan2(y, x) - (from + to) / 2;
    return { turn: to - from, sun: wrap(2 * sun + TURN / 4) / 2 - TURN / 8 };
  });

export const meanTurn = (months: readonly Month[]): number =>
  months.reduce((sum, { turn }) => sum + turn, 0) / months.length;
