import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import {
  angle,
  arc,
  arrow,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  sunward,
  text,
  towards,
  wedge,
  WEIGHT,
  type StateOf,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import { add, length, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { ellipseTowards, senseOf } from "./apsis-marks.ts";

const Q = 0.25;
/** The eccentricity vector, drawn long. The apogee is on the right. */
const TIP: Vector = [-1.25, 0, 0];
const WIDTH = 1.35;
const APOGEE = WIDTH / (1 - Q);

const parameters = { upsilon: angle({ label: "Moon from apogee", symbol: "upsilon-apogee", initial: 0 }) };
type State = StateOf<typeof parameters, "radial" | "along">;

const moonAt = ({ upsilon }: State): Vector => towards(upsilon, WIDTH / (1 - Q * Math.cos(upsilon)));

/** The kick, and the move that it gives the tip of a nearly round orbit. The along-track kick is that of a Sun on the axis. */
function kickOf({ upsilon, view }: State): { kick: Vector; nudge: Vector; word: string } {
  if (view === "radial")
    return { kick: towards(upsilon, 0.45), nudge: towards(upsilon - TURN / 4, 0.45), word: "kick" };
  const size = -0.27 * Math.sin(2 * upsilon);
  return {
    kick: towards(upsilon + TURN / 4, size),
    nudge: towards(upsilon, 2 * size),
    word: size > 0 ? "hurried" : "braked",
  };
}

function turnOf(state: State): number {
  const [x, y] = add(TIP, kickOf(state).nudge);
  return Math.atan2(-y, -x);
}

export default defineFigure({
  title: "A kick nudges the tip",
  description:
    "The eccentricity vector points at the perigee, away from the apogee. A kick on the Moon nudges its tip, and the long axis turns about the Earth like a see-saw.",
  parameters,
  scene(state) {
    const [Z, { kick, nudge, word }, turn] = [moonAt(state), kickOf(state), turnOf(state)];
    const { hue } = state.view === "radial" ? RADIAL : ALONG_TRACK;
    const rim = add(Z, scale(unit(kick), 0.16));
    const moved = add(TIP, nudge);
    const sense = senseOf(turn);
    const marks = [
      ellipseTowards(0, WIDTH, Q, { hue: "muted", width: WEIGHT.guide, fill: FILL.haze }),
      arc(ORIGIN, towards(1.2, 1.15), NORTH, 0.6, { hue: "muted", head: true }),
      line(ORIGIN, [APOGEE, 0, 0], { hue: "muted", dashed: true }),
      line(ORIGIN, Z, { hue: "muted", width: WEIGHT.guide }),
      state.view === "radial" &&
        wedge(ORIGIN, [0.42, 0, 0], NORTH, state.upsilon, { symbol: "upsilon-apogee", label: "$Υ$" }),
      line(moved, towards(turn, APOGEE), { name: "axis", hue: sense, width: WEIGHT.strong }),
      arrow(ORIGIN, TIP, { symbol: "q", width: WEIGHT.heavy }),
      text([-1.6, 0, 0], "tip", { symbol: "q" }),
      text([1.2, turn > 0 ? -0.17 : 0.17, 0], "old apogee", { hue: "muted" }),
      Math.abs(turn) > 0.05 &&
        arc(ORIGIN, [APOGEE, 0, 0], NORTH, turn, { hue: sense, head: true, width: WEIGHT.thick }),
      length(kick) > 0.04 && [
        arrow(rim, add(rim, kick), { hue, label: word, width: WEIGHT.thick, onTop: true }),
        arrow(TIP, moved, {
          name: "nudge",
          hue: "ink",
          label: "nudge",
          labelFrom: scale(moved, 0.5),
          width: WEIGHT.thick,
        }),
      ],
      state.view === "along" && sunward([1, 0, 0], 2.45, { label: "Sun" }),
      earth(),
      moon(Z, { radius: 7 }),
    ];
    return { marks, flat: true, centre: [0.25, 0, 0], reach: [2.45, 1.7], note: "Vector and nudge magnified" };
  },
  handles: (state) => [{ label: "the Moon", at: moonAt(state), moves: ["upsilon"] }],
  readouts(state) {
    const turn = turnOf(state);
    const value = Math.abs(turn) < 0.01 ? "not at all" : turn > 0 ? "forwards" : "backwards";
    return [{ label: "The axis turns", symbol: "Pi-apogee", value }];
  },
  views: {
    radial: {
      caption: "The nudge is the kick, turned a quarter turn clockwise. Forwards is anticlockwise.",
      controls: ["upsilon"],
    },
    along: {
      caption: "The nudge is the kick, turned a quarter turn clockwise and doubled. Forwards is anticlockwise.",
      state: { upsilon: toRadians(330) },
      controls: ["upsilon"],
    },
  },
});
