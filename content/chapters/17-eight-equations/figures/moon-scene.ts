import { exaggerated, START } from "#common/exaggerated-moon.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import {
  conic,
  earth,
  FILL,
  flatten,
  ground,
  history,
  isOneOf,
  line,
  lineOfNodes,
  moon,
  onConic,
  OPACITY,
  planet,
  point,
  reachOfDisc,
  sunward,
  towards,
  trail,
  WEIGHT,
  type Scene,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import type { Run } from "#orbit/run.ts";
import type { Vector } from "#orbit/vector.ts";
import { J2000 } from "#sky/constants.ts";
import { formatDate } from "#sky/dates.ts";
import { fixed } from "#text/number.ts";
import { placeOn, RIM } from "./drawn-orbit.ts";
import { EXTRAS, otherLetters } from "./moon-extras.ts";
import { IN_PLANE, type MoonState, type Runs } from "./moon-model.ts";

export function moonScene(state: MoonState, { euler, newton, dragged }: Runs): Scene {
  const { t, exaggeration, view } = state;
  const pathOf = (run: Run, since: number, climbs?: boolean): Vector[] =>
    history(run, since, t, 0.25).map(({ elements }) => placeOn(elements, state, climbs));
  const pathSince = (since: number): Vector[] => pathOf(euler, since, state.distance);
  const { elements } = euler.at(t);
  const orbit = exaggerated(elements, exaggeration);
  const Z = placeOn(elements, state, state.distance);
  const S = disturberPosition(MOON_2000, t);
  const [perigee, apogee] = [onConic(orbit, 0), onConic(orbit, TURN / 2)];
  const ghost = newton.at(state.ghost ? t : 0).elements;
  const isOverview = !(view in EXTRAS);
  const isInPlane = isOneOf(view, IN_PLANE);
  const hasApogee = isOverview || (isInPlane && view !== "parameter");
  const sight = { state, orbit, Z, S, pathSince };
  const extras = flatten(EXTRAS[view]?.(sight));

  const marks = [
    !isInPlane && ground(RIM, { label: "ecliptic", labelAt: towards(toRadians(30), RIM) }),
    sunward(S, RIM),
    conic(orbit, { name: "ellipse", hue: "blue", fill: FILL.veil, width: WEIGHT.curve }),
    !isOverview &&
      conic(exaggerated(START, exaggeration), {
        hue: "muted",
        width: WEIGHT.guide,
        dashed: true,
        opacity: OPACITY.scaffold,
      }),
    !isInPlane && lineOfNodes(orbit, RIM, { name: "nodes", label: "node", width: WEIGHT.fine }),
    hasApogee && line(perigee, apogee, { name: "apsides", symbol: "upsilon-apogee", width: WEIGHT.fine }),
    trail(pathSince(Math.max(0, t - (view === "home" ? 330 : isOverview ? 110 : 12))), {
      hue: "blue",
      width: isOverview ? WEIGHT.guide : WEIGHT.thick,
      opacity: view === "home" ? OPACITY.trail : OPACITY.muted,
    }),
    !isInPlane && line(Z, [Z[0], Z[1], 0], { hue: "muted", width: WEIGHT.guide, dashed: true }),
    extras,
    !isOverview && (() => otherLetters(sight, extras)),
    earth({ radius: view === "home" ? 19 : 13 }),
    moon(Z, { name: "moon", radius: view === "home" ? 11 : 8 }),
    view === "latitude"
      ? planet(placeOn(dragged.at(t).elements, state), { name: "dragged", hue: "rose", label: "without no. 8" })
      : hasApogee && point(apogee, { symbol: "upsilon-apogee", label: "apogee", radius: 3 }),
    state.ghost && [
      conic(exaggerated(ghost, exaggeration), { hue: "teal", dashed: true, width: WEIGHT.fine }),
      point(placeOn(ghost, state), {
        name: "ghost",
        hue: "teal",
        look: "ring",
        radius: 11,
        label: "Newton’s",
        onTop: true,
      }),
    ],
  ];
  const drawn =
    exaggeration > 1.04
      ? `Shape and tilt exaggerated ${fixed(exaggeration, 1).replace(".0", "")}×`
      : "True shape and tilt";
  return {
    marks,
    reach: reachOfDisc(RIM, view === "home" ? 0.42 : 0.62, state.pitch),
    note: `${formatDate(J2000 + t)} · ${drawn}`,
  };
}
