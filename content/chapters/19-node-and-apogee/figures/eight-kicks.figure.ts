// A month of the tide as four pairs of kicks, and what they do to the apogee, which is on the right.
import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import {
  arc,
  arrow,
  choice,
  defineFigure,
  earth,
  FILL,
  line,
  OPACITY,
  point,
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
import { apogeeParts, MONTHLY, type Part } from "../models/theory.ts";
import { ellipseTowards, senseOf } from "./apsis-marks.ts";

const parameters = {
  sun: choice("Sun", { averaged: "Averaged", along: "Along", across: "Across" }, "averaged"),
  alongTrack: toggle("Count the along-track push", false),
  exact: toggle("Use the exact rule", false),
};
type State = StateOf<typeof parameters, "tally" | "kicks">;

const Q = 0.11;
/** The length of the arrow for a push of k² at the distance p. */
const ARROW = 0.35;
/** The tide is a double wave, so two Suns at right angles have the average of them all. */
const SUNS = { averaged: [0, TURN / 4], along: [0], across: [TURN / 4] } as const;

const placesOf = (...eighths: number[]): number[] => eighths.map((eighth) => (eighth * TURN) / 8);
const [ENDS, DIAGONALS, SIDES] = [placesOf(0, 4), placesOf(1, 3, 5, 7), placesOf(2, 6)];

/** Each group's push is written beside its first place. */
const GROUPS = [
  { label: "Ends", part: "radial", places: ENDS, writtenAt: [1.62, 0.17, 0] },
  { label: "Diagonals", part: "radial", places: DIAGONALS, writtenAt: [1.32, 1.06, 0] },
  { label: "Along-track", part: "alongTrack", places: DIAGONALS.toReversed(), writtenAt: [1.62, -0.82, 0] },
] as const;
type Group = (typeof GROUPS)[number];

const groupsOf = ({ alongTrack }: State): Group[] => GROUPS.filter(({ part }) => alongTrack || part === "radial");

const meanOver = ({ sun }: State, of: (beta: number) => number): number =>
  SUNS[sun].reduce((sum, beta) => sum + of(beta), 0) / SUNS[sun].length;

/** In k², before the distance makes it larger or smaller. */
const pushAt = (state: State, place: number, part: Part): number =>
  meanOver(state, (beta) =>
    part === "radial" ? 3 * Math.cos(place - beta) ** 2 - 1 : -1.5 * Math.sin(2 * (place - beta)),
  );

function turnAt(state: State, place: number, part: Part): number {
  const exact = meanOver(state, (beta) => apogeeParts(place, beta, Q)[part]);
  return part === "radial" || state.exact ? exact : (2 * exact) / (2 + Q * Math.cos(place));
}

const gainsOf = (state: State, { part, places }: Group): number =>
  places.reduce((sum, place) => sum + turnAt(state, place, part), 0) / (8 * MONTHLY.apogee.steady);

const distanceAt = (place: number): number => 1 / (1 - Q * Math.cos(place));
const onOrbit = (place: number): Vector => towards(place, distanceAt(place));

function kick(state: State, place: number, part: Part): Marks {
  const size = ARROW * pushAt(state, place, part) * distanceAt(place) ** 3;
  const tip = add(onOrbit(place), towards(place + (part === "radial" ? 0 : TURN / 4), size));
  const hue = SIDES.includes(place) ? "muted" : senseOf(turnAt(state, place, part));
  return Math.abs(size) > 0.01 && arrow(onOrbit(place), tip, { hue, width: WEIGHT.strong, onTop: true });
}

function inHalves(value: number): string {
  const halves = Math.round(2 * Math.abs(value));
  const whole = halves === 1 ? "" : String(Math.floor(halves / 2));
  return `${value < -0.01 ? "−" : ""}${whole}${halves % 2 ? "½" : ""}`;
}

function pushInWords(state: State, { part, places, writtenAt }: Group): Marks {
  const push = pushAt(state, places[0]!, part);
  const words = part === "radial" ? (push > 0 ? "out" : "in") : "along";
  const { hue } = part === "radial" ? RADIAL : ALONG_TRACK;
  return Math.abs(push) > 0.01 && text(writtenAt, `${inHalves(Math.abs(push))} ${words}`, { hue });
}

export default defineFigure({
  title: "A month in eight kicks",
  description:
    "An ellipse with the tide’s push at its two ends, its two sides and its four diagonals. Opposite places turn the apogee opposite ways, and the farther has the longer arrow.",
  parameters,
  scene(state) {
    const { sun } = state;
    const marks = [
      ellipseTowards(0, 1, Q, { hue: "muted", width: WEIGHT.fine, fill: FILL.haze }),
      placesOf(0, 1, 2, 3).map((place) =>
        line(onOrbit(place), onOrbit(place + TURN / 2), { hue: "muted", dashed: true, opacity: OPACITY.dim }),
      ),
      arc(ORIGIN, towards(1.7, 0.62), NORTH, 0.55, { hue: "muted", head: true }),
      [...ENDS, ...DIAGONALS, ...SIDES].map((place) => [
        point(onOrbit(place), { hue: "ink", radius: 2 }),
        kick(state, place, "radial"),
        state.alongTrack && kick(state, place, "alongTrack"),
      ]),
      groupsOf(state).map((group) => pushInWords(state, group)),
      text([0.72, -0.15, 0], "apogee", { symbol: "Pi-apogee" }),
      text([-1.18, 0.17, 0], "end", { hue: "muted" }),
      text([-1.1, 0.92, 0], "diagonal", { hue: "muted" }),
      text([-0.27, -1.13, 0], "side", { hue: "muted" }),
      sun !== "averaged" && sunward(towards(SUNS[sun][0], 1), sun === "along" ? 2.45 : 2, { label: "" }),
      sun !== "averaged" && text(sun === "along" ? [2.28, -0.2, 0] : [0.3, 1.85, 0], "Sun", { hue: "amber" }),
      earth(),
    ];
    const isAcross = sun === "across";
    return { marks, flat: true, centre: [0.48, isAcross ? 0.15 : 0, 0], reach: [2.05, isAcross ? 1.85 : 1.3] };
  },
  readouts(state) {
    const inAll = { label: "Gains", symbol: "Pi-apogee" };
    if (state.view === "kicks") return [{ ...inAll, value: "?" }];
    const groups = groupsOf(state);
    return [
      ...groups.map((group) => ({ label: group.label, value: inHalves(gainsOf(state, group)) })),
      { ...inAll, value: inHalves(groups.reduce((sum, group) => sum + gainsOf(state, group), 0)) },
    ];
  },
  views: {
    tally: {
      caption: "Orange kicks turn the apogee forwards, and teal ones back. In each pair the farther wins.",
      controls: ["sun", "alongTrack", "exact"],
      still: { sun: "along", alongTrack: true, exact: true },
    },
    kicks: {
      caption: "Orange kicks turn the apogee forwards, and teal ones back. Compare Across with Along.",
      state: { sun: "across", alongTrack: true, exact: true },
      controls: ["sun"],
    },
  },
});
