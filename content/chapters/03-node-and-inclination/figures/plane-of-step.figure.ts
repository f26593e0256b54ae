import { body, construct, fixedFrame, orbitPlane } from "#common/construction.ts";
import { angle, arrow, defineFigure, FILL, line, orbitClock, point, polygon, reachOfDisc, WEIGHT } from "#figure";
import { toRadians } from "#orbit/angle.ts";
import { directionInPlane, elementsOf, type Elements } from "#orbit/elements.ts";
import { add, cross, rotate, scale, type Vector } from "#orbit/vector.ts";
import { formatDegrees } from "#text/number.ts";

const RIM = 1.15;
const STEP = 0.42;

/** The body starts on one meridian, so that only its step decides the plane. */
const MERIDIAN = { psi: toRadians(66), omega: toRadians(90) };

interface Step {
  readonly Z: Vector;
  readonly z: Vector;
  readonly elements: Elements;
}

function stepOf({ height, climb, t }: Record<"height" | "climb" | "t", number>): Step {
  const start = directionInPlane(MERIDIAN, height);
  const level: Vector = [-Math.sin(MERIDIAN.psi), Math.cos(MERIDIAN.psi), 0];
  const aim = rotate(level, start, climb);
  const [Z, velocity] = [start, aim].map((each) => rotate(each, cross(start, aim), t)) as [Vector, Vector];
  return { Z, z: add(Z, scale(velocity, STEP)), elements: elementsOf({ position: Z, velocity }, 1) };
}

export default defineFigure({
  title: "Three points make a plane",
  description:
    "The centre A, the body Z and its next place z make a thin triangle. The plane of that triangle cuts the fixed plane in the line AN, and moves when z is moved.",
  parameters: {
    climb: angle({ label: "Aim of the step", initial: toRadians(30), min: toRadians(-80), max: toRadians(80) }),
    height: angle({ label: "Height of Z", symbol: "Z", initial: toRadians(24), min: toRadians(5), max: toRadians(50) }),
  },
  camera: { yaw: toRadians(112), pitch: toRadians(28) },
  clock: { ...orbitClock(1), loops: true },
  scene(state) {
    const { Z, z, elements } = stepOf(state);
    const figure = construct(elements, RIM);
    const marks = [
      fixedFrame(figure),
      orbitPlane(figure),
      polygon([figure.A, Z, z], { hue: "blue", fill: FILL.marked, width: WEIGHT.none }),
      line(figure.A, z, { hue: "blue", width: WEIGHT.guide }),
      line(Z, figure.Y, { hue: "muted", width: WEIGHT.guide, dashed: true }),
      point(figure.Y, { hue: "muted", radius: 2 }),
      arrow(Z, z, { onTop: true }),
      body(figure),
      point(z, { name: "z", label: "z", look: "ring", radius: 5, onTop: true }),
    ];
    return { marks, reach: reachOfDisc(RIM, 0.66 * RIM, state.pitch) };
  },
  handles: (state) => [
    { label: "the next place z", at: stepOf(state).z, moves: ["climb"] },
    { label: "the body Z", at: stepOf(state).Z, moves: ["height"] },
  ],
  readouts(state) {
    const { psi, omega } = stepOf(state).elements;
    return [
      { label: "From B to N", symbol: "psi", value: formatDegrees(psi, 0) },
      { label: "Tilt", symbol: "omega", value: formatDegrees(omega, 0) },
    ];
  },
  views: {
    aim: {
      caption: "Drag z to aim the body’s next step, drawn here far too long. The blue plane must hold A, Z and z.",
      controls: ["climb", "height"],
    },
  },
});
