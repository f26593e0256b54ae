import { bodyOn, orbitLetters } from "#common/element-letters.ts";
import {
  arrow,
  conic,
  defineFigure,
  DOT,
  earth,
  FILL,
  ground,
  line,
  lineOfNodes,
  moon,
  onConic,
  OPACITY,
  orbitClock,
  point,
  sample,
  wedge,
  WEIGHT,
  type Marks,
  type Plot,
  type Readout,
  type Scene,
} from "#figure";
import { ONE_DEGREE, toRadians, TURN } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { add, between, distance, ORIGIN, scale, subtract, unit, type Vector } from "#orbit/vector.ts";
import { fixed } from "#text/number.ts";
import { changesBy, inverseAxisOf, type Changes, type Push } from "../models/gauss.ts";
import { changesBetween, inSpace, kicked } from "../models/kick.ts";
import { anomalyIn, orbitIn, parameters, pushIn, type KickState, type ViewName } from "./kick-model.ts";
import { QUANTITIES, shownSize } from "./quantities.ts";

/** The length of the arrow for a kick of the unit speed. */
const ARROW = 7;

const WATCHED: Readonly<Record<ViewName, readonly (keyof Changes)[]>> = {
  free: [],
  width: ["p"],
  axis: ["inverseAxis"],
  shape: ["q"],
  apse: ["apse"],
  plane: ["psi", "omega"],
};

const tipOf = (push: Push, orbit: Elements): Vector => add(bodyOn(orbit), scale(inSpace(push, orbit), ARROW));
const apsides = (orbit: Elements): [Vector, Vector] => [onConic(orbit, 0), onConic(orbit, TURN / 2)];

/** The feature that the view is about, on the new ellipse. */
function feature(view: ViewName, before: Elements, after: Elements): Marks {
  const letters = orbitLetters(after);
  const newAxis = line(...apsides(after), { name: "new-axis", hue: "violet", width: WEIGHT.guide });
  const oldCentre = point(between(...apsides(before)), { hue: "muted", radius: 3 });
  if (view === "free") return [newAxis, letters.r];
  if (view === "width")
    return [line(ORIGIN, onConic(before, TURN / 4), { hue: "muted", width: WEIGHT.guide }), letters.p];
  if (view === "axis") return [newAxis, oldCentre, letters.r];
  if (view === "shape") return [newAxis, oldCentre, letters.q];
  if (view === "plane") {
    return [
      lineOfNodes(before, 1.8, { hue: "muted", width: WEIGHT.guide }),
      lineOfNodes(after, 1.8, { label: "N" }),
      line(scale(bodyOn(before), -1.2), scale(bodyOn(before), 1.2), { hue: "ink", width: WEIGHT.guide, dashed: true }),
    ];
  }
  const [near] = apsides(before);
  const turn = changesBetween(before, after).apse;
  return [
    newAxis,
    wedge(ORIGIN, scale(near, 1.35), [0, 0, 1], turn, { name: "turn", symbol: "upsilon", label: "turn" }),
    point(onConic(after, 0), { symbol: "upsilon" }),
  ];
}

function scene(state: KickState): Scene {
  const { view, outward, forward } = state;
  const before = orbitIn(state);
  const after = kicked(before, pushIn(state));
  const [Z, tip] = [bodyOn(before), tipOf(pushIn(state), before)];
  const isFlat = view !== "plane";
  const marks = [
    isFlat ? line(...apsides(before), { hue: "muted", width: WEIGHT.guide, opacity: OPACITY.half }) : ground(1.8),
    conic(before, { name: "before", hue: "muted", dashed: true, fill: FILL.haze }),
    conic(after, { name: "after", hue: "violet", width: WEIGHT.heavy, fill: isFlat ? FILL.none : FILL.mist }),
    feature(view, before, after),
    line(ORIGIN, Z, { symbol: "v", width: WEIGHT.guide, opacity: OPACITY.soft }),
    isFlat && [
      line(Z, tipOf([0, forward, 0], before), { symbol: "push-forward", width: WEIGHT.plain }),
      line(tipOf([0, forward, 0], before), tipOf([outward, forward, 0], before), {
        symbol: "push-outward",
        width: WEIGHT.plain,
      }),
    ],
    distance(Z, tip) > 0.01 &&
      arrow(Z, tip, {
        name: "kick",
        hue: "ink",
        label: "kick",
        labelAt: add(tip, scale(unit(subtract(tip, Z)), 0.1)),
        width: WEIGHT.bold,
        onTop: true,
      }),
    earth(),
    moon(Z, { name: "body", radius: 7 }),
  ];
  const note = "Dashed before the kick, solid after";
  return isFlat
    ? { marks, note, flat: true, reach: [1.85, 1.5], centre: [-0.6, 0, 0] }
    : { marks, note, reach: [1.9, 1.3] };
}

function plot(state: KickState, key: keyof Changes): Plot {
  const { name, symbol, isAngle } = QUANTITIES[key];
  const push = pushIn(state);
  const byFormula = (orbit: Elements): Changes => changesBy(push, orbit);
  const inFact = (orbit: Elements): Changes => changesBetween(orbit, kicked(orbit, push));
  const roundTheOrbit = (count: number, changesAt: (orbit: Elements) => Changes) =>
    sample(0, TURN, count, (upsilon) => {
      // Rounding would otherwise fill the plot when nothing changes.
      const change = Number(shownSize(key, changesAt(orbitIn(state, upsilon))[key]).toFixed(9));
      return [upsilon / ONE_DEGREE, change] as const;
    });
  return {
    title: `Change of ${name}${isAngle ? ", degrees" : ""}`,
    says: "What the same kick would do at each place on the orbit.",
    x: { label: "place $Υ$", domain: [0, 360], ticks: [0, 90, 180, 270], format: (value) => `${value}°` },
    y: { include: isAngle ? [-1, 1] : [] },
    series: [
      { label: "formula", symbol, points: roundTheOrbit(90, byFormula) },
      { label: "measured", hue: "ink", style: "dots", width: DOT.modest, points: roundTheOrbit(24, inFact) },
    ],
    rules: [{ x: anomalyIn(state) / ONE_DEGREE }],
  };
}

const withSign = (change: number, places: number): string => fixed(change, places).replace(/^\d/, "+$&");

function readouts(state: KickState): Readout[] {
  const orbit = orbitIn(state);
  const [measured, formula] = [changesBetween(orbit, kicked(orbit, pushIn(state))), changesBy(pushIn(state), orbit)];
  if (state.view === "free") {
    const lengthening = 1 / (inverseAxisOf(orbit) + measured.inverseAxis) - 1 / inverseAxisOf(orbit);
    return [{ label: "Change of half-length", symbol: "r", value: withSign(lengthening, 2) }];
  }
  return WATCHED[state.view].flatMap((key) => {
    const { name, symbol, isAngle } = QUANTITIES[key];
    const signed = (change: number): string => withSign(shownSize(key, change), isAngle ? 1 : 3) + (isAngle ? "°" : "");
    const fact = { label: `Change of ${name}`, symbol, value: signed(measured[key]) };
    return state.view === "plane" ? fact : [fact, { label: "By formula", value: signed(formula[key]) }];
  });
}

const controls = ["forward", "outward", "place", "q"];

export default defineFigure({
  title: "One kick, and a new ellipse",
  description:
    "A body on an ellipse is given a sudden small change of velocity, and the ellipse that results is drawn.",
  parameters,
  camera: { yaw: toRadians(52), pitch: toRadians(20) },
  clock: { ...orbitClock(1, 1), loops: true },
  carried: (state) => ({ place: anomalyIn(state), t: 0 }),
  scene,
  handles(state) {
    const orbit = orbitIn(state);
    return [
      { label: "the Moon", at: bodyOn(orbit), moves: ["place"] },
      {
        label: "the tip of the kick",
        at: tipOf(pushIn(state), orbit),
        moves: state.view === "plane" ? ["upward"] : ["outward", "forward"],
      },
    ];
  },
  plots: (state) => WATCHED[state.view].map((key) => plot(state, key)),
  readouts,
  views: {
    free: {
      caption: "Drag the Moon to choose the place, and the arrow’s tip to aim the kick, which is magnified.",
      state: { outward: 0.04 },
      controls,
      clock: false,
      needs: ["place"],
    },
    width: {
      caption: "Only the along-track part of a kick changes the width $p$.",
      state: { place: toRadians(150) },
      controls,
    },
    axis: {
      caption: "The length of the ellipse answers to the part of the kick that lies along the velocity.",
      state: { place: toRadians(20) },
      controls,
    },
    shape: {
      caption: "The centre of the ellipse lies $q$ times $r$ from A. The same kick can move it either way.",
      state: { place: 0 },
      controls,
    },
    apse: {
      caption: "A kick also turns the long axis, and the rounder the ellipse, the farther.",
      state: { place: toRadians(90) },
      controls,
    },
    plane: {
      caption:
        "A normal kick turns the plane about the dashed line from the Earth to the Moon. Here the node is at perigee.",
      state: { forward: 0, upward: 0.1, place: toRadians(70) },
      controls: ["upward", "place"],
    },
  },
});
