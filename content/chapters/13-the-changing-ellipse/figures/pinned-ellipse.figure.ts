// An ellipse that changes its width and shape while it is pinned to the body. Here gm is 1.
import {
  angle,
  conic,
  defineFigure,
  earth,
  FILL,
  line,
  moon,
  motionThrough,
  onConic,
  point,
  slider,
  toggle,
  wedge,
  WEIGHT,
} from "#figure";
import { ONE_DEGREE, toRadians, TURN } from "#orbit/angle.ts";
import { distanceOf, stateOf, type Elements } from "#orbit/elements.ts";
import type { State } from "#orbit/scenario.ts";
import { ORIGIN, scale, unit } from "#orbit/vector.ts";
import { fixed, formatDegrees } from "#text/number.ts";
import { ellipseLetters } from "./ellipse-marks.ts";

interface Change {
  readonly upsilon: number;
  readonly dp: number;
  readonly dq: number;
  readonly swings: boolean;
}

const BEFORE = { p: 1, q: 0.5, psi: 0, omega: 0 } as const;

const before = (upsilon: number): Elements => ({ ...BEFORE, upsilon, sigma: TURN / 2 + upsilon });

/** The ellipse with this p and q that passes through the body's place on `old`. */
function through(old: Elements, p: number, q: number): Elements {
  return { ...old, p, q, upsilon: Math.acos((p / distanceOf(old) - 1) / q) };
}

function after({ upsilon, dp, dq, swings }: Change): Elements {
  const [old, p, q] = [before(upsilon), BEFORE.p + dp, BEFORE.q + dq];
  return swings ? through(old, p, q) : { ...old, p, q };
}

/** dφ − dΥ, by the last equation of §26. */
function swingByFormula({ upsilon, dp, dq }: Change): number {
  return (dp / distanceOf(before(upsilon)) - dq * Math.cos(upsilon)) / (BEFORE.q * Math.sin(upsilon));
}

export default defineFigure({
  title: "Pinned to the body",
  description:
    "An ellipse changes its width and eccentricity. To go on passing through the body Z it must also swing its long axis about A.",
  parameters: {
    dp: slider({ label: "Widen $dp$", symbol: "p", initial: 0.1, min: -0.1, max: 0.1, step: 0.005 }),
    dq: slider({ label: "Stretch $dq$", symbol: "q", initial: 0, min: -0.1, max: 0.06, step: 0.005 }),
    upsilon: angle({
      label: "Body’s place $Υ$",
      symbol: "upsilon",
      initial: toRadians(110),
      min: toRadians(60),
      max: toRadians(125),
    }),
    swings: toggle("Let the axis swing", true),
  },
  scene(state) {
    const [old, changed] = [before(state.upsilon), after(state)];
    const Z = onConic(old, old.upsilon);
    const swing = old.upsilon - changed.upsilon;
    const reached = onConic(changed, changed.upsilon);
    const faint = { hue: "muted", width: WEIGHT.fine, dashed: true } as const;
    const marks = [
      conic(old, { ...faint, label: "before", labelAt: onConic(old, 4), labelFrom: scale(onConic(old, 4), 2) }),
      line(onConic(old, 0), onConic(old, TURN / 2), faint),
      conic(changed, { name: "ellipse", hue: "violet", fill: FILL.haze, width: WEIGHT.strong }),
      ellipseLetters(changed, ["p", "v", "upsilon"]),
      Math.abs(swing) > ONE_DEGREE / 10 &&
        wedge(ORIGIN, scale(unit(onConic(old, TURN / 2)), 1.25), [0, 0, 1], swing, {
          name: "swing",
          symbol: "phi",
          label: "$dφ − dΥ$",
          fill: FILL.marked,
        }),
      !state.swings && [
        line(Z, reached, { name: "miss", hue: "red", width: WEIGHT.thick }),
        point(reached, { hue: "red", label: "miss" }),
      ],
      earth({ label: "A" }),
      moon(Z, { name: "body", label: state.swings ? "Z" : undefined }),
    ];
    return { flat: true, marks, centre: [0.85, 0, 0], reach: [1.75, 1.5] };
  },
  handles: (state) => [
    { label: "the far end of the ellipse", hue: "violet", at: onConic(after(state), TURN / 2), moves: ["dp", "dq"] },
    { label: "the body Z", at: onConic(before(state.upsilon), state.upsilon), moves: ["upsilon"] },
  ],
  readouts(state) {
    const changed = after(state);
    if (!state.swings) {
      return [
        { label: "Misses Z by", hue: "red", value: fixed(distanceOf(changed) - distanceOf(before(state.upsilon)), 3) },
      ];
    }
    return [
      { label: "Swing, measured", symbol: "phi", value: formatDegrees(state.upsilon - changed.upsilon, 2) },
      { label: "By the formula", symbol: "phi", value: formatDegrees(swingByFormula(state), 2) },
    ];
  },
  // The ellipse changes by dp and dq in a unit of time. If it may not swing, it drags the body off its course.
  motion({ upsilon, dp, dq, swings }) {
    const kepler = motionThrough(before(upsilon));
    function at(time: number): State {
      const { position } = kepler.at(time);
      const turned = Math.atan2(-position[1], -position[0]);
      const [p, q] = [BEFORE.p + dp * time, BEFORE.q + dq * time];
      return stateOf(swings ? through(before(turned), p, q) : { ...before(turned), p, q }, 1);
    }
    return { ...kepler, at };
  },
  views: {
    pinned: {
      caption: "Drag the far end of the ellipse. However it changes, it must still pass through Z.",
      controls: ["swings", "dp", "dq", "upsilon"],
      needs: ["swings", "dp"],
    },
  },
});
