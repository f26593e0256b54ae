// The along-track kick of a Sun on the long axis, and the turn that it gives the apogee, which is on the right.
import { ALONG_TRACK } from "#common/push-parts.ts";
import { turnInWords } from "#common/turn-in-words.ts";
import {
  angle,
  arc,
  arrow,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  point,
  sunward,
  text,
  towards,
  wedge,
  WEIGHT,
  type StateOf,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import { add, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { ellipseTowards, senseOf } from "./apsis-marks.ts";

const Q = 0.2;
const APOGEE = 1 / (1 - Q);
/** For a push of k² at the distance p: the length of its arrow, and its kick in circle speeds. */
const [ARROW, KICK] = [0.18, 0.014];

const parameters = { upsilon: angle({ label: "Moon from apogee", symbol: "upsilon-apogee", initial: toRadians(70) }) };
type State = StateOf<typeof parameters>;

const distanceAt = ({ upsilon }: State): number => 1 / (1 - Q * Math.cos(upsilon));
const moonAt = (state: State): Vector => towards(state.upsilon, distanceAt(state));
const pushOn = (state: State): number => -1.5 * Math.sin(2 * state.upsilon) * distanceAt(state) ** 3;
const turnOf = (state: State): number => (-2 * KICK * pushOn(state) * Math.sin(state.upsilon)) / Q;

export default defineFigure({
  title: "A brake draws the apogee",
  description:
    "An ellipse with the Sun on its long axis. Where the tide brakes the Moon, the apogee swings towards that place. Where it hurries the Moon, the apogee swings away.",
  parameters,
  scene(state) {
    const [Z, push, turn] = [moonAt(state), pushOn(state), turnOf(state)];
    const kick = towards(state.upsilon + TURN / 4, ARROW * push);
    const hue = senseOf(turn);
    const marks = [
      ellipseTowards(0, 1, Q, { hue: "muted", dashed: true }),
      ellipseTowards(turn, 1, Q, { hue: "ink", width: WEIGHT.plain, fill: FILL.haze }),
      arc(ORIGIN, towards(1.75, 0.5), NORTH, 0.9, { hue: "muted", head: true }),
      line([-1 / (1 + Q), 0, 0], [APOGEE, 0, 0], { hue: "muted", dashed: true }),
      Math.abs(turn) > 0.02 && [
        wedge(ORIGIN, [APOGEE, 0, 0], NORTH, turn, { hue, fill: FILL.shade, width: WEIGHT.none }),
        arc(ORIGIN, [APOGEE + 0.12, 0, 0], NORTH, turn, { hue, head: true, width: WEIGHT.thick }),
      ],
      line(towards(turn, -1 / (1 + Q)), towards(turn, APOGEE), { name: "axis", hue, width: WEIGHT.heavy }),
      point(towards(turn, APOGEE), { hue, radius: 4, label: "apogee" }),
      text([0.7, turn < 0 ? 0.14 : -0.14, 0], "old axis", { hue: "muted" }),
      Math.abs(push) > 0.1 &&
        arrow(add(Z, scale(unit(kick), 0.1)), add(Z, add(kick, scale(unit(kick), 0.1))), {
          name: "kick",
          hue: ALONG_TRACK.hue,
          label: push > 0 ? "hurried" : "braked",
          labelAt: add(scale(Z, 1.1), scale(kick, 0.5)),
          labelFrom: ORIGIN,
          width: WEIGHT.heavy,
          onTop: true,
        }),
      sunward([1, 0, 0], 1.85, { label: "Sun" }),
      earth(),
      moon(Z, { radius: 8 }),
    ];
    return { marks, flat: true, centre: [0.35, 0, 0], reach: [1.9, 1.3], note: "Forwards is anticlockwise" };
  },
  handles: (state) => [{ label: "the Moon", at: moonAt(state), moves: ["upsilon"] }],
  readouts: (state) => [{ label: "The axis turns", symbol: "Pi-apogee", value: turnInWords(turnOf(state)) }],
  views: {
    along: {
      caption: "One kick of the tide along the track, much exaggerated. Only the turn that it gives is drawn.",
      controls: ["upsilon"],
    },
  },
});
