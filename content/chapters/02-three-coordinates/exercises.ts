import {
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";

const { hypot, sqrt } = Math;

export default defineExercises({ chapter: "three-coordinates", reads: ["step-length"] }, [
  numberExercise({
    name: "distance",
    version: 1,
    title: "The diagonal of the box",
    draw: (dice) => ({
      X: -dice.between(270_000, 290_000, 1000),
      Y: dice.between(245_000, 275_000, 1000),
      Z: dice.between(24_000, 33_000, 1000),
    }),
    work: ({ X, Y, Z }) => ({ floor: hypot(X, Y), answer: hypot(X, Y, Z) }),
    question: tex`The Moon is at $X$ = {X} km, $Y$ = {Y} km and $Z$ = {Z} km from the Earth’s centre. What is its distance $v$, to the nearest 100 km?`,
    unit: "km",
    within: 100,
    mistakes: [
      { value: ({ floor }) => floor, says: "That is the diagonal of the floor, AY. The height is still to come." },
    ],
    hints: [
      "The three coordinates are the edges of a box, and their signs do not matter.",
      tex`Use $v^2 = X^2 + Y^2 + Z^2$.`,
    ],
    solution: [
      tex`The floor’s diagonal is $\sqrt{X^2 + Y^2}$ = {floor} km.`,
      tex`With the height it makes a second right triangle, whose longest side is $v$ = {answer} km. A height of {Z} km adds remarkably little.`,
    ],
  }),

  figureExercise({
    name: "lower-the-body",
    version: 1,
    title: "Lower it to the right distance",
    draw: (dice) => ({
      X: dice.between(0.2, 0.45, 0.05),
      Y: -dice.between(0.2, 0.45, 0.05),
      v: dice.between(0.72, 0.82, 0.02),
    }),
    work: ({ X, Y, v }) => ({ floorSquared: X * X + Y * Y, height: sqrt(v * v - X * X - Y * Y) }),
    question: tex`The body lies on the fixed plane, at $X$ = {X} and $Y$ = {Y}. Keep those, and move the slider for $Z$ until the body is {v} from the centre A, and below the plane. Come within 0.02 of the right height.`,
    figure: "coordinate-box",
    view: "coordinates",
    start: ({ X, Y }) => ({ X, Y, Z: 0 }),
    answer: ({ height }) => ({ Z: -height }),
    miss: ({ Z }, { height }) => Math.abs(Z! + height) / 0.02,
    mistakes: [
      {
        when: ({ Z }, { height }) => Math.abs(Z! - height) < 0.02,
        says: "The distance is right, but the body is above the plane.",
      },
    ],
    hints: [
      tex`Solve $v^2 = X^2 + Y^2 + Z^2$ for $Z$.`,
      tex`Here $X^2 + Y^2$ = {floorSquared}. Of the two square roots, you want the negative one.`,
    ],
    solution: [
      tex`Take $X^2 + Y^2$ = {floorSquared} from the square of {v}. What is left is $Z^2$, so below the plane $Z$ = −{height}.`,
    ],
  }),

  expressionExercise({
    name: "change-of-distance",
    version: 1,
    title: "How much farther?",
    work: () => ({ answer: "(X dX + Y dY + Z dZ) / sqrt(X^2 + Y^2 + Z^2)" }),
    question: tex`A body at the distance $v$ from the centre takes a small step. Take the differential of $v^2 = X^2 + Y^2 + Z^2$, and so find $dv$ in terms of $X$, $Y$, $Z$, $dX$, $dY$ and $dZ$ alone.`,
    variables: { X: [0.5, 2], Y: [0.5, 2], Z: [0.5, 2], dX: [0.1, 0.9], dY: [0.1, 0.9], dZ: [0.1, 0.9] },
    mistakes: [
      {
        formula: () => "sqrt(dX^2 + dY^2 + dZ^2)",
        says: tex`That is the whole step $ds$. Only the part along AZ changes the distance.`,
      },
      { formula: () => "X dX + Y dY + Z dZ", says: tex`That is $v\,dv$. Divide by $v$, written in coordinates.` },
    ],
    hints: [
      tex`The differential of $X^2$ is $2X\,dX$, and likewise for the other three squares.`,
      tex`So $v\,dv = X\,dX + Y\,dY + Z\,dZ$. Now get rid of $v$.`,
    ],
    solution: [
      tex`Each square gives twice the letter times its differential. Halving, $v\,dv = X\,dX + Y\,dY + Z\,dZ$.`,
      tex`Divide by $v = \sqrt{X^2 + Y^2 + Z^2}$. In today’s words, $dv$ is the dot product of the step with the outward direction.`,
    ],
  }),

  numberExercise({
    name: "across-the-sky",
    version: 1,
    title: "A passing rock",
    draw: (dice) => ({
      X: dice.between(280_000, 320_000, 10_000),
      Y: dice.between(380_000, 420_000, 10_000),
      dX: -dice.between(400, 600, 10),
      dY: -dice.between(50, 150, 10),
      dZ: dice.between(150, 300, 10),
    }),
    work({ X, Y, dX, dY, dZ }) {
      const [v, ds] = [hypot(X, Y), hypot(dX, dY, dZ)];
      const dv = (X * dX + Y * dY) / v;
      const round = sqrt(ds * ds - dv * dv);
      return { v, ds, dv, round, answer: (60 * round) / v / ONE_DEGREE };
    },
    question: tex`An asteroid is at $X$ = {X} km, $Y$ = {Y} km and $Z$ = 0 from the Earth’s centre. In the next minute its coordinates change by $dX$ = {dX} km, $dY$ = {dY} km and $dZ$ = {dZ} km. Through what angle $d\varphi$ does it move across the sky, as seen from the centre? Answer in minutes of arc, of which a degree has 60.`,
    unit: "arcmin",
    mistakes: [
      {
        value: ({ v, ds }) => (60 * ds) / v / ONE_DEGREE,
        says: "That treats the whole step as sideways. Part of it is straight towards us, and does not show.",
      },
      { value: ({ answer }) => answer / 60, says: "That is in degrees. Multiply by 60." },
    ],
    hints: [
      tex`You need $v$, the whole step $ds$, and the change of distance $dv$. Find $dv$ as the new distance less the old.`,
      tex`Then $v^2\,d\varphi^2 = ds^2 - dv^2$ gives the angle in radians.`,
    ],
    solution: [
      tex`The distance is $v$ = {v} km and the step is $ds$ = {ds} km. The distance changes by $dv = (X\,dX + Y\,dY)/v$ = {dv} km.`,
      tex`That leaves $v\,d\varphi = \sqrt{ds^2 - dv^2}$ = {round} km. Divide by $v$, and multiply by 180 × 60 / π, to get {answer} minutes of arc.`,
    ],
  }),

  partsExercise({
    name: "runaway-star",
    version: 1,
    title: "A star on the move",
    draw: (dice) => ({
      years: dice.between(5, 12, 0.5),
      drift: dice.between(4, 10, 0.5),
      closing: dice.between(60, 120, 5),
    }),
    work({ years, drift, closing }) {
      const round = (years * 300_000 * drift) / 206_265;
      return {
        angle: "sqrt(ds^2 - dv^2) / v",
        round,
        speed: hypot(round, closing),
        nearest: (years * round) / hypot(round, closing),
        later: "faster",
      };
    },
    question:
      "A star is {years} light years away. It drifts across the sky by {drift} seconds of arc a year, and its spectrum shows that its distance is shrinking by {closing} km/s. Light goes 300 000 km/s, and a radian is 206 265 seconds of arc.",
    parts: [
      {
        kind: "expression",
        answer: "angle",
        asks: tex`A body at the distance $v$ makes a small step $ds$, and its distance changes by $dv$. Through what angle is it seen to move?`,
        lead: tex`$d\varphi =$`,
        variables: { ds: [1, 2], dv: [0.1, 0.9], v: [3, 9] },
      },
      {
        kind: "number",
        answer: "round",
        asks: "How fast is the star going round, across our line of sight?",
        unit: "km/s",
      },
      {
        kind: "number",
        answer: "speed",
        asks: "What is its whole speed?",
        unit: "km/s",
        follows: ({ round, closing }) => hypot(round, closing),
        mistakes: [{ value: ({ round, closing }) => round + closing, says: "The two parts are at right angles." }],
      },
      {
        kind: "number",
        answer: "nearest",
        unit: "light year",
        asks: "It keeps to a straight line. How many light years away will it be at its nearest?",
        follows: ({ years, round, speed }) => (years * round) / speed,
      },
      {
        kind: "choice",
        answer: "later",
        asks: "How will it then drift across the sky?",
        options: {
          faster: { text: "Faster than now.", why: "It is nearer, and the whole of its step is round." },
          same: {
            text: "Just as now.",
            why: "Its speed is the same. But its distance is not, nor the share that is round.",
          },
          still: { text: "Not at all.", why: tex`It is $dv$ that vanishes at the nearest point.` },
        },
      },
    ],
    hints: [
      tex`In a year it goes $v\,d\varphi$ light years round. One light year a year is the speed of light.`,
      "Draw its line, and the perpendicular from us. That triangle has the same shape as the little triangle of its step.",
    ],
    solution: [
      tex`(a) Pythagoras gives $v\,d\varphi = \sqrt{ds^2 - dv^2}$. Divide by $v$.`,
      "(b) {years} × {drift} / 206 265 of the speed of light is {round} km/s. (c) With {closing} km/s at right angles, that makes {speed} km/s.",
      "(d) The least distance is to the present one as the part round is to the whole step: {nearest} light years. (e) It will drift faster, being nearer and going wholly round.",
    ],
  }),
]);
