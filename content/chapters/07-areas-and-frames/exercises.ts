import {
  choiceExercise,
  defineExercises,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE, wrap } from "#orbit/angle.ts";

const { sin, cos, acos, atan2, hypot, round } = Math;

const ENDS = { a: [0.5, 1], b: [2, 5], V: [1, 3] } as const;
const QUARTERS = ["first", "second", "third", "fourth"] as const;
const signOf = (value: number): string => (value > 0 ? "positive" : "negative");

export default defineExercises({ chapter: "areas-and-frames" }, [
  numberExercise({
    name: "tilt-from-shadow",
    version: 1,
    title: "The tilt, from a shadow",
    draw: (dice) => ({ whole: dice.between(60, 90, 1), shadow: dice.between(12, 38, 1) }),
    work: ({ whole, shadow }) => ({ share: shadow / whole, answer: acos(shadow / whole) / ONE_DEGREE }),
    question: tex`In one day a comet sweeps a triangle of {whole} units of area about the Sun. The triangle’s shadow on the fixed plane has an area of {shadow} units, and is swept anticlockwise. What is the tilt of the orbit, to the nearest half degree?`,
    unit: "deg",
    within: 0.5,
    mistakes: [
      {
        value: ({ answer }) => 90 - answer,
        says: "That uses the sine. An orbit with no tilt casts a shadow of full size, so the factor must be the cosine.",
      },
    ],
    hints: [
      "Only lengths that run up the slope are shortened in the shadow.",
      tex`The shadow on the fixed plane is the triangle times $\cos\omega$.`,
    ],
    solution: [tex`We have $\cos\omega$ = {shadow} / {whole} = {share}, and so $\omega$ = {answer}°.`],
  }),

  choiceExercise({
    name: "quarter-of-the-node",
    version: 1,
    title: "Where is the node?",
    draw: (dice) => ({ quarter: dice.between(0, 3, 1) }),
    work({ quarter }) {
      const psi = (90 * quarter + 45) * ONE_DEGREE;
      return { cosine: signOf(cos(psi)), sine: signOf(sin(psi)), answer: QUARTERS[quarter]! };
    },
    question: tex`The doubled shadows on the two walls are $X\,dZ - Z\,dX = v^2 d\varphi\sin\omega\cos\psi$ and $Y\,dZ - Z\,dY = v^2 d\varphi\sin\omega\sin\psi$. For a certain orbit $X\,dZ - Z\,dX$ is {cosine} and $Y\,dZ - Z\,dY$ is {sine}. Where is the longitude $\psi$ of its ascending node?`,
    options: {
      first: { text: "Between 0° and 90°.", why: tex`There $\cos\psi$ and $\sin\psi$ are both positive.` },
      second: { text: "Between 90° and 180°.", why: tex`There $\cos\psi$ is negative and $\sin\psi$ is positive.` },
      third: { text: "Between 180° and 270°.", why: tex`There $\cos\psi$ and $\sin\psi$ are both negative.` },
      fourth: { text: "Between 270° and 360°.", why: tex`There $\cos\psi$ is positive and $\sin\psi$ is negative.` },
    },
    hints: [
      tex`Both shadows have the factor $v^2\,d\varphi\sin\omega$, which is never negative.`,
      tex`What is left is $\cos\psi$ in the first and $\sin\psi$ in the second.`,
    ],
    solution: [
      tex`The first shadow has the sign of $\cos\psi$, which is therefore {cosine}. The second has the sign of $\sin\psi$, which is {sine}. That puts the node in the {answer} quarter of the circle.`,
    ],
  }),

  figureExercise({
    name: "cast-these-shadows",
    version: 1,
    title: "Cast these shadows",
    draw: (dice) => ({ node: dice.between(110, 160, 5), tilt: dice.between(30, 60, 5) }),
    work: ({ node, tilt }) => ({
      pink: round(100 * sin(tilt * ONE_DEGREE) * sin(node * ONE_DEGREE)),
      green: round(100 * sin(tilt * ONE_DEGREE) * cos(node * ONE_DEGREE)),
    }),
    question: tex`Set the node and the tilt so that the shadow on the pink wall, which keeps $Y$ and $Z$, is {pink}% of the triangle, and that on the green wall is {green}%. (A shadow counts as negative when it is swept the other way round.) Keep the tilt below 90°, and come within 3 of each percentage.`,
    figure: "three-shadows",
    view: "walls",
    start: () => ({ psi: 30 * ONE_DEGREE, omega: 20 * ONE_DEGREE }),
    answer: ({ node, tilt }) => ({ psi: node * ONE_DEGREE, omega: tilt * ONE_DEGREE }),
    miss({ psi, omega }, { pink, green }) {
      const misses = [100 * sin(omega!) * sin(psi!) - pink, 100 * sin(omega!) * cos(psi!) - green];
      return cos(omega!) < 0 ? 10 : Math.max(...misses.map(Math.abs)) / 3;
    },
    hints: [
      tex`The two shares are $\sin\omega\sin\psi$ and $\sin\omega\cos\psi$.`,
      tex`The sum of their squares is $\sin^2\omega$. Their ratio is $\tan\psi$, and their signs give the quarter.`,
    ],
    solution: [
      tex`Squaring and adding the shares gives $\sin^2\omega$, so the tilt is about {tilt}°. Since $\sin\psi$ is positive and $\cos\psi$ negative, the node is in the second quarter, and the ratio of the shares puts it at about {node}°.`,
    ],
  }),

  numberExercise({
    name: "node-from-a-step",
    version: 1,
    title: "The node, from one step",
    draw: (dice) => ({
      X: dice.between(100, 200, 10),
      Y: dice.between(300, 360, 10),
      Z: dice.between(15, 30, 1),
      dX: dice.between(-3.4, -3, 0.1),
      dY: dice.between(1.1, 1.8, 0.1),
      dZ: dice.between(-0.28, -0.2, 0.01),
    }),
    work({ X, Y, Z, dX, dY, dZ }) {
      const [xz, yz, xy] = [X * dZ - Z * dX, Y * dZ - Z * dY, X * dY - Y * dX];
      return { xz, yz, xy, tilt: atan2(hypot(xz, yz), xy) / ONE_DEGREE, answer: wrap(atan2(yz, xz)) / ONE_DEGREE };
    },
    question: tex`A moon is at $X$ = {X}, $Y$ = {Y}, $Z$ = {Z}, in thousands of km. In the next hour it moves by $dX$ = {dX}, $dY$ = {dY}, $dZ$ = {dZ}. Find the longitude $\psi$ of its ascending node, to the nearest degree. The shadows $X\,dZ - Z\,dX$ and $Y\,dZ - Z\,dY$ are in the proportion of $\cos\psi$ to $\sin\psi$.`,
    unit: "deg",
    within: 1,
    circular: true,
    mistakes: [
      {
        value: ({ answer }) => answer - 180,
        says: tex`That is the descending node. The tangent is the same for both, so look at the signs of $\sin\psi$ and $\cos\psi$.`,
      },
    ],
    hints: [
      tex`Work out the two upright shadows, $X\,dZ - Z\,dX$ and $Y\,dZ - Z\,dY$.`,
      tex`Their ratio is $\tan\psi$, and their signs give the quarter of the circle.`,
    ],
    solution: [
      tex`The shadows are $X\,dZ - Z\,dX$ = {xz} and $Y\,dZ - Z\,dY$ = {yz}. The direction whose cosine and sine are in that proportion is $\psi$ = {answer}°.`,
      tex`The third shadow, $X\,dY - Y\,dX$ = {xy}, gives the tilt as well: {tilt}°.`,
    ],
  }),

  partsExercise({
    name: "loitering-satellite",
    version: 1,
    title: "A satellite that loiters",
    draw: (dice) => ({
      near: dice.between(7000, 8000, 100),
      far: dice.between(42000, 47000, 500),
      speed: dice.between(9.4, 9.9, 0.1),
      tilt: dice.between(55, 70, 1),
    }),
    work({ near, far, speed, tilt }) {
      const slow = (near * speed) / far;
      const pace = (3600 * slow) / far / ONE_DEGREE;
      const floor = (near * speed * cos(tilt * ONE_DEGREE)) / 2;
      return { farSpeed: "V a / b", farPace: "V a / b^2", slow, pace, floor };
    },
    question: tex`A radio satellite has a long, thin orbit. It passes perigee at the distance $a$ from the Earth’s centre, with the speed $V$. Its apogee is at the distance $b$. At both places it moves square to the line from the centre.`,
    parts: [
      {
        kind: "expression",
        answer: "farSpeed",
        asks: "How fast does it move at apogee?",
        lead: "speed =",
        variables: ENDS,
        mistakes: [
          { formula: () => "V a^2 / b^2", says: "The distance counts twice in the angle, but only once in the speed." },
        ],
      },
      {
        kind: "expression",
        answer: "farPace",
        asks: "How fast does the line to it turn there?",
        lead: tex`$d\varphi/dt =$`,
        variables: ENDS,
      },
      {
        kind: "number",
        answer: "pace",
        asks: tex`Take $a$ = {near} km, $b$ = {far} km and $V$ = {speed} km/s. Through how many degrees does it go in an hour, at its apogee pace?`,
        unit: "deg",
      },
      {
        kind: "number",
        answer: "floor",
        unit: "km^2/s",
        asks: "Its orbit is tilted by {tilt}° to the equator. How many square kilometres a second does the line’s shadow sweep on the equator’s plane?",
        mistakes: [
          {
            value: ({ floor }) => 2 * floor,
            says: "That is the upright part of the area arrow, which is twice the pace of the sweep.",
          },
        ],
      },
    ],
    hints: [
      tex`At perigee, one second’s triangle has the length $a$ and the width $V$. At apogee it must have the same area.`,
      tex`The speed round the centre is $v\,d\varphi/dt$. A shadow on the fixed plane is smaller by $\cos\omega$.`,
    ],
    solution: [
      tex`(a) Equal triangles give $aV = b \times$ speed, so the speed is $Va/b$. (b) Divide by $b$ again: $d\varphi/dt = Va/b^2$.`,
      "(c) The speed is {slow} km/s. Divide by {far} km and multiply by 3600 s, and the radians make {pace}° an hour. That is slower than the Earth turns, so the satellite hangs in the sky for hours.",
      "(d) ½ × {near} × {speed} × cos {tilt}° = {floor} km² a second, at every point of the orbit.",
    ],
  }),
]);
