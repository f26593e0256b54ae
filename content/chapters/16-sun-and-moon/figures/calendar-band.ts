import { FILL, polygon, sample, towards, WEIGHT, type Marks, type Style } from "#figure";
import { TURN } from "#orbit/angle.ts";

const HALF_WIDTH = 0.085;

interface Calendar {
  /** The Sun's angle for each day. */
  readonly pace: number;
  readonly radius: number;
  /** The days that the band covers, the days in each piece, and the days gone. */
  readonly span: number;
  readonly month: number;
  readonly now: number;
}

/** A Sun's path as a band with one piece for each month, darker where the Sun has been. It stops at a full turn. */
export function calendarBand({ pace, radius, span, month, now }: Calendar, style: Style): Marks {
  const last = Math.min(span, TURN / pace);
  const edge = (from: number, to: number, reach: number) => sample(from, to, 12, (day) => towards(pace * day, reach));
  const outline = (from: number, to: number) => [
    ...edge(from, to, radius - HALF_WIDTH),
    ...edge(to, from, radius + HALF_WIDTH),
  ];
  return Array.from({ length: Math.ceil(last / month - 1e-9) }, (_, index) => {
    const [from, to] = [index * month, Math.min(last, (index + 1) * month)];
    return [
      polygon(outline(from, to), { ...style, name: `${style.name} ${index}`, fill: FILL.breath }),
      now > from &&
        polygon(outline(from, Math.min(to, now)), { ...style, name: undefined, fill: FILL.tint, width: WEIGHT.none }),
    ];
  });
}
