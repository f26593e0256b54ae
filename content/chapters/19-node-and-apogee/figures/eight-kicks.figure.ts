// A month of the tide as eight kicks, and a tally of what they do to the apogee, which is on the right.
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import {
  arc,
  arrow,
  choice,
  defineFigure,
  earth,
  FILL,
  line,
  point,
  polygon,
  sunward,
  text,
  toggle,
  towards,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { TURN } from "#orbit/angle.ts";
import { add, NORTH, ORIGIN, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { apogeeParts, MONTHLY, type Part } from "../models/theory.ts";
import { ellipseTowards } from "./apsis-marks.ts";

const parameters = {
  sun: choice("Sun", { averaged: "Averaged", along: "Along", across: "Across" }, "averaged"),
  alongTrack: toggle("Count the along-track push", false),
};
type State = StateOf<typeof parameters, "tally" | "kicks">;

const Q = 0.13;
/** The length of the arrow for a push of k² at the distance p. */
const ARROW = 0.3;
/** The tide is a double wave, so two Suns at right angles have the average of them all. */
const SUNS = { averaged: [0, TURN / 4], along: [0], across: [TURN / 4] } as const;

const placesOf = (...eighths: number[]): number[] => eighths.map((eighth) => (eighth * TURN) / 8);
const [ENDS, DIAGONALS, SIDES] = [placesOf(0, 4), placesOf(1, 3, 5, 7), placesOf(2, 6)];

const SIZED: Record<Part, Map<number, Vector>> = {
  radial: new Map([
    [ENDS[0]!, [1.72, 0.24, 0]],
    [DIAGONALS[0]!, [1.5, 1.08, 0]],
  ]),
  alongTrack: new Map([[DIAGONALS[3]!, [1.75, -0.72, 0]]]),
};

const ROWS = [
  { name: "ends", part: "radial", places: ENDS, hue: RADIAL.hue },
  { name: "diagonals", part: "radial", places: DIAGONALS, hue: RADIAL.hue },
  { name: "along-track", part: "alongTrack", places: DIAGONALS, hue: ALONG_TRACK.hue },
] as const;
type Row = (typeof ROWS)[number];

const meanOver = ({ sun }: State, of: (beta: number) => number): number =>
  SUNS[sun].reduce((sum, beta) => sum + of(beta), 0) / SUNS[sun].length;

const rowsOf = ({ alongTrack }: State): Row[] => ROWS.filter(({ part }) => alongTrack || part === "radial");

const gainsOf = (state: State, { part, places }: Row): number =>
  meanOver(state, (beta) => places.reduce((sum, place) => sum + apogeeParts(place, beta, Q)[part], 0)) /
  (8 * MONTHLY.apogee.steady);

const distanceAt = (place: number): number => 1 / (1 - Q * Math.cos(place));

function kick(state: State, place: number, part: Part): Marks {
  const [v, isRadial] = [distanceAt(place), part === "radial"];
  const push = meanOver(state, (beta) =>
    isRadial ? 3 * Math.cos(place - beta) ** 2 - 1 : -1.5 * Math.sin(2 * (place - beta)),
  );
  const at = towards(place, v);
  const tip = add(at, towards(place + (isRadial ? 0 : TURN / 4), ARROW * push * v ** 3));
  const hue = SIDES.includes(place) ? "muted" : (isRadial ? RADIAL : ALONG_TRACK).hue;
  // One arrow of each kind carries its size, before the distance lengthens it.
  const size = SIZED[part].get(place);
  return (
    Math.abs(push) > 0.01 && [
      arrow(at, tip, { hue, width: WEIGHT.strong, onTop: true }),
      size && text(size, `push ${inHalves(Math.abs(push))}`, { hue }),
    ]
  );
}

function inHalves(gains: number): string {
  const halves = Math.round(2 * Math.abs(gains));
  const whole = halves === 1 ? "" : String(Math.floor(halves / 2));
  return `${gains < -0.01 ? "−" : ""}${whole}${halves % 2 ? "½" : ""}`;
}

/** Each row's bar begins where the last one ended. */
function tally(state: State): Marks {
  const at = (gains: number, row: number): Vector => [0.85 + 0.27 * gains, -1.72 - 0.3 * row, 0];
  let total = 0;
  const bars = rowsOf(state).map((row, index) => {
    const [from, gains] = [total, gainsOf(state, row)];
    total += gains;
    const corners = [at(from, index - 0.36), at(total, index - 0.36), at(total, index + 0.36), at(from, index + 0.36)];
    return [
      polygon(corners, { name: row.name, hue: row.hue, fill: FILL.dense }),
      text(at(-8.6, index), row.name, { hue: row.hue }),
      text(at(-5.2, index), inHalves(gains), { name: `${row.name} gains`, hue: row.hue }),
    ];
  });
  const rules = [-4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6].map((gains) => [
    line(at(gains, -0.5), at(gains, 2.5), { hue: "muted", width: gains === 0 ? WEIGHT.plain : WEIGHT.guide }),
    gains % 2 === 0 && text(at(gains, 3), fixed(gains), { hue: "muted" }),
  ]);
  return [rules, bars];
}

export default defineFigure({
  title: "A month in eight kicks",
  description:
    "An ellipse with the tide’s push at its two ends, its two sides and its four diagonals. Bars below it add up how far each group of kicks turns the apogee, in steady gains.",
  parameters,
  scene(state) {
    const { sun, view } = state;
    const places = [...ENDS, ...DIAGONALS, ...SIDES];
    const marks = [
      ellipseTowards(0, 1, Q, { hue: "muted", width: WEIGHT.guide, fill: FILL.haze }),
      line([-distanceAt(TURN / 2), 0, 0], [distanceAt(0), 0, 0], { symbol: "Pi-apogee", width: WEIGHT.fine }),
      arc(ORIGIN, towards(1.9, 0.5), NORTH, 0.9, { hue: "muted", head: true }),
      places.map((place) => [
        point(towards(place, distanceAt(place)), { hue: "ink", radius: 2.5 }),
        kick(state, place, "radial"),
        state.alongTrack && kick(state, place, "alongTrack"),
      ]),
      text([0.62, -0.18, 0], "apogee", { symbol: "Pi-apogee" }),
      text([-1.25, 0.25, 0], "end", { hue: "muted" }),
      text([-1.35, 0.95, 0], "diagonal", { hue: "muted" }),
      text([-0.42, -1.25, 0], "side", { hue: "muted" }),
      sun !== "averaged" && sunward(towards(SUNS[sun][0], 1), sun === "along" ? 2.6 : 1.6, { label: "Sun" }),
      view === "tally" && tally(state),
      earth(),
    ];
    return view === "tally"
      ? { marks, flat: true, centre: [0.35, -0.62, 0], reach: [2.5, 2.15] }
      : { marks, flat: true, centre: [0.35, 0.1, 0], reach: [2.5, 1.65] };
  },
  readouts(state) {
    const total = rowsOf(state).reduce((sum, row) => sum + gainsOf(state, row), 0);
    const value = state.view === "tally" ? inHalves(total) : "?";
    return [{ label: "The month’s turn, in steady gains", symbol: "Pi-apogee", value }];
  },
  views: {
    tally: {
      caption: "Arrows are pushes, and are longer in the far half. The bars add up the apogee’s turn.",
      controls: ["sun", "alongTrack"],
      still: { sun: "along", alongTrack: true },
    },
    kicks: {
      caption: "Switch between Along and Across, and see which arrows change.",
      state: { sun: "across", alongTrack: true },
      controls: ["sun"],
    },
  },
});
