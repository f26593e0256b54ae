import { ALONG_TRACK, RADIAL } from "#common/push-parts.ts";
import { turnInWords } from "#common/turn-in-words.ts";
import {
  angle,
  arc,
  arrow,
  choice,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  onConic,
  point,
  sunlight,
  text,
  toggle,
  towards,
  WEIGHT,
  type Marks,
  type StateOf,
} from "#figure";
import { toRadians, TURN, wrapNear } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { add, NORTH, ORIGIN, scale, unit, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { lapMarks, lapsMean } from "./whole-lap.ts";

const parameters = {
  sun: angle({ label: "Sun, from apogee", symbol: "theta", initial: toRadians(315) }),
  kick: choice("Kick at", { neither: "Neither", apogee: "Apogee", perigee: "Perigee" }, "neither"),
  pair: toggle("Pick out one pair", false),
};
type State = StateOf<typeof parameters, "along" | "swell" | "radial" | "swing">;

const Q = 0.2;
/** Each end's direction along the x axis. */
const SIDES = { apogee: -1, perigee: 1 } as const;
type End = keyof typeof SIDES;
const ENDS = ["apogee", "perigee"] as const;
/** For a push of one squeeze at the distance p: the length of its arrow, and its kick in circle speeds. */
const [ARROW, KICK] = [0.18, 0.025];
/** The along-track push is the shorter, and has more room. */
const ALONG_BOOST = 1.5;

const ellipse = (p: number, q: number, perigee: number): Elements => ({
  p,
  q,
  psi: 0,
  omega: 0,
  sigma: perigee,
  upsilon: 0,
});
const BEFORE = ellipse(1, Q, 0);
const distanceAt = (end: End): number => 1 / (1 + SIDES[end] * Q);
const isWholeLap = ({ view }: State): boolean => view === "swell" || view === "swing";
/** Clear of the arrows, and within the picture. */
function sunAt(state: State): Vector {
  const { sun } = state;
  const away = isWholeLap(state) ? Math.min(1.95, 1.5 / Math.abs(Math.sin(sun))) : 1.25 + 0.5 * Math.cos(sun) ** 2;
  return towards(sun + TURN / 2, away);
}

/** The part of the tide that the view is about. Against the Earth's pull it goes as the distance cubed. */
function pushAt(end: End, { sun, view }: State): Record<"radial" | "along", number> {
  const size = distanceAt(end) ** 3;
  return view !== "radial"
    ? { radial: 0, along: size * 1.5 * Math.sin(2 * sun) }
    : { radial: size * (3 * Math.cos(sun) ** 2 - 1), along: 0 };
}

function afterKick(state: State): Elements {
  const end = ENDS.find((each) => each === state.kick);
  if (!end) return BEFORE;
  const [{ radial, along }, v, side] = [pushAt(end, state), distanceAt(end), SIDES[end]];
  const momentum = 1 + v * KICK * along;
  const [nearness, climb] = [momentum ** 2 / v - 1, momentum * KICK * radial];
  return ellipse(momentum ** 2, Math.hypot(nearness, climb), Math.atan2(-side * climb, side * nearness));
}

function endMarks(end: End, state: State): Marks {
  const [{ radial, along }, side] = [pushAt(end, state), SIDES[end]];
  const at: Vector = [side * distanceAt(end), 0, 0];
  const { hue } = state.view !== "radial" ? ALONG_TRACK : RADIAL;
  const label = state.view !== "radial" ? (along > 0 ? "hurried" : "braked") : radial > 0 ? "out" : "in";
  const isShown = state.kick === "neither" || state.kick === end;
  const push = scale([radial, ALONG_BOOST * along, 0], side * ARROW);
  // The push at perigee would be lost inside the Moon.
  const rim = add(at, scale(unit(push), 0.1));
  return [
    isShown && moon(at, { radius: 7 }),
    isShown &&
      Math.abs(radial + along) > 0.1 &&
      arrow(rim, add(rim, push), { name: end, hue, label, width: WEIGHT.heavy, onTop: true }),
    state.kick === "neither" &&
      text([at[0] + side * 0.42, state.view === "radial" ? 0.3 : side * 0.2, 0], end, { hue: "muted" }),
  ];
}

function trendOf({ sun }: State): string {
  const gain = lapsMean("dq", sun, Q);
  if (Math.abs(gain) < 0.05) return "the same";
  return gain > 0 ? "larger" : "smaller";
}

export default defineFigure({
  title: "The two ends of the ellipse",
  description:
    "An ellipse from above, with the tide’s push at apogee and at perigee. The push at apogee is the larger. A kick at either end gives a new ellipse.",
  parameters,
  scene(state) {
    const after = afterKick(state);
    const isKicked = after !== BEFORE;
    const S = sunAt(state);
    const marks = [
      line(scale(S, -0.85), S, { hue: "amber", width: WEIGHT.guide, dashed: true }),
      sunlight(S, { label: "Sun" }),
      isKicked && conic(BEFORE, { hue: "muted", width: WEIGHT.guide, dashed: true }),
      conic(after, { name: "ellipse", hue: "blue", fill: FILL.veil, width: WEIGHT.curve }),
      line(onConic(after, 0), onConic(after, TURN / 2), { name: "axis", symbol: "upsilon-apogee" }),
      earth({ radius: 11 }),
      arc(ORIGIN, towards(toRadians(215), 0.5), NORTH, toRadians(80), { hue: "muted", head: true }),
      isWholeLap(state)
        ? [
            lapMarks(state.view === "swell" ? "dq" : "turn", state.sun, Q, state.pair),
            text([-0.85, 0.14, 0], "apogee", { hue: "muted" }),
          ]
        : ENDS.map((end) => endMarks(end, state)),
      state.view === "radial" &&
        isKicked &&
        point(onConic(after, TURN / 2), {
          symbol: "upsilon-apogee",
          radius: 3.5,
          label: "new apogee",
        }),
    ];
    const note = "The Moon and Sun go anticlockwise · Much exaggerated";
    return { marks, flat: true, centre: [-0.1, 0, 0], reach: [2.2, isWholeLap(state) ? 1.7 : 1.4], note };
  },
  handles: (state) => [{ label: "the Sun", hue: "amber", at: sunAt(state), moves: ["sun"] }],
  readouts(state) {
    if (state.view === "swell") return [{ label: "Each lap leaves $q$", symbol: "q", value: trendOf(state) }];
    if (state.view === "swing")
      return [
        {
          label: "Each lap turns the axis",
          symbol: "upsilon-apogee",
          value: lapsMean("turn", state.sun, Q) > 0 ? "forwards" : "backwards",
        },
      ];
    const { q, sigma } = afterKick(state);
    if (state.view === "along") return [{ label: "Eccentricity", symbol: "q", value: fixed(q, 2) }];
    const value = state.kick === "neither" ? "no kick yet" : turnInWords(wrapNear(sigma - BEFORE.sigma));
    const squeezes = 3 * Math.cos(state.sun) ** 2 - 1;
    return [
      {
        label: "Push, in squeezes",
        hue: RADIAL.hue,
        value: `${fixed(Math.abs(squeezes), 1)} ${squeezes > 0 ? "out" : "in"}`,
      },
      { label: "Axis turns", symbol: "upsilon-apogee", value },
    ];
  },
  views: {
    along: {
      caption: "The tide’s along-track push at each end. The grey arrow shows the way that the Moon goes.",
      controls: ["sun", "kick"],
    },
    swell: {
      caption: "The whole tide, all round the lap, coloured by what it does to $q$. Drag the Sun.",
      controls: ["sun", "pair"],
    },
    swing: {
      caption: "The whole tide, coloured by the way that it turns the axis. The far half decides. Drag the Sun.",
      state: { sun: Math.PI },
      controls: ["sun"],
    },
    radial: {
      caption: "The tide’s radial push at each end. A squeeze is larger at apogee. The grey arrow points forwards.",
      state: { sun: TURN / 2 },
      controls: ["sun", "kick"],
    },
  },
});
