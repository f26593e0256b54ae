// One along-track kick, and the ring that it adds to the width. Both p and gm are 1, so the circle speed is 1 too.
import { bodyOn } from "#common/element-letters.ts";
import { ALONG_TRACK } from "#common/push-parts.ts";
import {
  angle,
  arcPoints,
  arrow,
  circle,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  polygon,
  slider,
  text,
  toggle,
  towards,
  WEIGHT,
  type Marks,
  type Readout,
  type StateOf,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { add, length, NORTH, ORIGIN, scale } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { inSpace, kicked } from "../models/kick.ts";

const percent = (fraction: number): string => `${fixed(100 * fraction)}%`;

const parameters = {
  place: angle({ label: "Moon’s place", symbol: "upsilon", initial: toRadians(40) }),
  kick: slider({ label: "Kick", symbol: "push-forward", initial: 0, min: 0, max: 0.06, step: 0.01, format: percent }),
  q: slider({ label: "Eccentricity", symbol: "q", initial: 0, min: 0, max: 0.5, step: 0.01 }),
  measured: toggle("Show the gain", true),
};
type State = StateOf<typeof parameters>;

/** The length of the arrow for a kick of one circle speed. */
const ARROW = 11;

const orbitOf = ({ q, place }: State): Elements => ({ p: 1, q, upsilon: place, sigma: place, psi: 0, omega: 0 });
const widthAfter = (state: State): number => kicked(orbitOf(state), [0, state.kick, 0]).p;

function gain(width: number): Marks {
  const edge = (radius: number, turn: number) => arcPoints(ORIGIN, [radius, 0, 0], NORTH, turn);
  return [
    polygon([...edge(1, TURN), ...edge(width, -TURN)], { symbol: "p", fill: FILL.deep, width: WEIGHT.none }),
    circle(ORIGIN, width, { name: "new width", symbol: "p", width: WEIGHT.plain }),
    text(towards(toRadians(315), width + 0.33), "gain $dp$", { symbol: "p" }),
  ];
}

function readouts(state: State): Readout[] {
  const lever = { label: "Lever", symbol: "v", value: `${fixed(length(bodyOn(orbitOf(state))), 1)} × $p$` };
  if (!state.measured) return [lever];
  const width = widthAfter(state);
  return [
    lever,
    { label: "$h$ gains", value: percent(Math.sqrt(width) - 1) },
    { label: "Width gains", symbol: "p", value: percent(width - 1) },
  ];
}

export default defineFigure({
  title: "A kick on a lever",
  description:
    "The Moon is kicked along its track. A circle whose radius is the orbit’s width grows by a ring, which is thicker when the Moon is farther from the Earth.",
  parameters,
  scene(state) {
    const orbit = orbitOf(state);
    const Z = bodyOn(orbit);
    const marks = [
      state.q > 0 && conic(orbit, { hue: "violet", fill: FILL.haze, width: WEIGHT.strong }),
      circle(ORIGIN, 1, { symbol: "p", dashed: true, width: WEIGHT.plain }),
      state.measured && state.kick > 0 && gain(widthAfter(state)),
      line(ORIGIN, towards(toRadians(270), 1), { symbol: "p", width: WEIGHT.plain, label: "$p$" }),
      line(ORIGIN, Z, { symbol: "v", width: WEIGHT.thick, label: "lever $v$" }),
      state.kick > 0 &&
        arrow(Z, add(Z, scale(inSpace([0, state.kick, 0], orbit), ARROW)), {
          hue: ALONG_TRACK.hue,
          width: WEIGHT.heavy,
          label: "kick $k$",
          onTop: true,
        }),
      earth(),
      moon(Z, { radius: 7 }),
    ];
    return { marks, flat: true, centre: [-0.7 * state.q, 0, 0], reach: [1.95, 1.42], note: "Kick magnified" };
  },
  handles: (state) => [{ label: "the Moon", at: bodyOn(orbitOf(state)), moves: ["place"] }],
  readouts,
  views: {
    round: {
      caption: "The green ring is what the kick adds to the width $p$. The new orbit itself is not drawn.",
      controls: ["kick", "place"],
      still: { kick: 0.05 },
    },
    lopsided: {
      caption: "The violet ellipse has the same width $p$ as the dashed circle. Drag the Moon round it.",
      state: { q: 0.5, kick: 0.03 },
      controls: ["place", "kick", "q", "measured"],
    },
  },
});
