import {
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";

const { sin, cos, asin, acos, sqrt } = Math;

const [NODE, TILT] = [25 * ONE_DEGREE, 5 * ONE_DEGREE];

export default defineExercises({ chapter: "distance-to-the-sun" }, [
  numberExercise({
    name: "comet-to-jupiter",
    version: 1,
    title: "How far from Jupiter?",
    draw: (dice) => ({ v: dice.between(2, 4, 0.1), mu: dice.between(20, 70, 1) }),
    work({ v, mu }) {
      const square = v * v + 5.2 ** 2 - 2 * v * 5.2 * cos(mu * ONE_DEGREE);
      return { square, answer: sqrt(square) };
    },
    unit: "au",
    question: tex`Count distances so that the Earth’s from the Sun is 1. Jupiter is then 5.2 from the Sun, and a comet is {v} from it. Seen from the Sun they are {mu}° apart. How far is the comet from Jupiter?`,
    mistakes: [
      { value: ({ square }) => square, says: tex`That is $w^2$. Take its square root.` },
      {
        value: ({ v, square }) => sqrt(2 * (v * v + 5.2 ** 2) - square),
        says: tex`The term $2vu\cos\mu$ is subtracted: a small angle brings the two closer.`,
      },
    ],
    hints: ["The Sun is the centre A here, and Jupiter the disturber S.", tex`Use $w^2 = v^2 + u^2 - 2vu\cos\mu$.`],
    solution: [tex`We have $w^2$ = {v}² + 5.2² − 2 × {v} × 5.2 × cos {mu}° = {square}, so $w$ = {answer}.`],
  }),

  figureExercise({
    name: "near-miss",
    version: 1,
    title: "Arrange a near miss",
    draw: (dice) => ({ pass: dice.between(1, 3.5, 0.5) }),
    work: ({ pass }) => ({ fromNode: asin(sin(pass * ONE_DEGREE) / sin(TILT)) / ONE_DEGREE }),
    question: tex`The Moon’s orbit is tilted by 5°. Move the Sun to a place less than 90° past the node N where the new Moon, at its nearest, will pass {pass}° from it. Be right to a tenth of a degree or so.`,
    figure: "sun-sphere",
    view: "pass",
    start: () => ({ psi: NODE, omega: TILT, theta: NODE + 80 * ONE_DEGREE }),
    answer: ({ fromNode }) => ({ theta: NODE + fromNode * ONE_DEGREE }),
    miss({ theta }, { pass }) {
      const fromNode = wrapNear(theta! - NODE);
      return cos(fromNode) < 0 ? 10 : (asin(sin(TILT) * sin(fromNode)) / ONE_DEGREE - pass) / 0.15;
    },
    hints: [
      "The two circles cross at N, and draw apart for the next 90°.",
      tex`The sine of the nearest pass is $\sin\omega\sin(\theta - \psi)$.`,
    ],
    solution: [
      tex`The Moon comes no nearer than the Sun’s angle out of its plane, whose sine is $\sin\omega\sin(\theta - \psi)$. For a pass of {pass}° the Sun must be {fromNode}° from the node.`,
    ],
  }),

  expressionExercise({
    name: "factor-by-ratio",
    version: 1,
    title: "The tidal factor, without w",
    work: () => ({ answer: "(1 + x^2 - 2 x cos(mu))^(-3/2) - 1" }),
    question: tex`Let $\Delta = 1/w^3 - 1/u^3$, and write $x$ for the ratio $v/u$. Find $u^3\Delta$ exactly, in terms of $x$ and the elongation $\mu$.`,
    variables: { x: [0.1, 0.6], mu: [0.3, 2.8] },
    mistakes: [
      { formula: () => "(1 + x^2 - 2 x cos(mu))^(-3) - 1", says: tex`The law of cosines gives $w^2$, not $w$.` },
      { formula: () => "(1 + x^2 - 2 x cos(mu))^(-3/2)", says: tex`That is $u^3/w^3$. The second term is missing.` },
    ],
    hints: [tex`First, $u^3\Delta = (u/w)^3 - 1$.`, tex`Divide the law of cosines by $u^2$, to get $(w/u)^2$.`],
    solution: [
      tex`Dividing the law of cosines by $u^2$ gives $(w/u)^2 = 1 + x^2 - 2x\cos\mu$. Raise it to the power $-3/2$, and take away 1.`,
      tex`For small $x$ the result is nearly $3x\cos\mu$, a plain cosine wave.`,
    ],
  }),

  numberExercise({
    name: "steep-orbit",
    version: 1,
    title: "The elongation on a steep orbit",
    draw: (dice) => ({ sigma: dice.between(40, 80, 1), sun: dice.between(50, 130, 1), tilt: dice.between(35, 70, 1) }),
    work({ sigma, sun, tilt }) {
      const first = cos(sigma * ONE_DEGREE) * cos(sun * ONE_DEGREE);
      const second = sin(sigma * ONE_DEGREE) * cos(tilt * ONE_DEGREE) * sin(sun * ONE_DEGREE);
      return { longitude: sun + 30, first, second, answer: acos(first + second) / ONE_DEGREE };
    },
    question: tex`A satellite’s orbit is tilted by {tilt}° to the ecliptic, with its ascending node at the longitude 30°. The satellite is {sigma}° past that node, and the Sun’s longitude is {longitude}°. How far apart are they as seen from the Earth’s centre, to the nearest half degree?`,
    unit: "deg",
    within: 0.5,
    mistakes: [
      {
        value: ({ sigma, sun }) => Math.abs(sigma - sun),
        says: tex`That would be right with no tilt. The second term needs its $\cos\omega$.`,
      },
    ],
    hints: [
      tex`Count the Sun from the node: you need $\theta - \psi$, not $\theta$.`,
      tex`Use $\cos\mu = \cos\sigma\cos(\theta - \psi) + \sin\sigma\cos\omega\sin(\theta - \psi)$.`,
    ],
    solution: [
      tex`The Sun is $\theta - \psi$ = {sun}° from the node. The two terms of the spherical law of cosines are {first} and {second}.`,
      tex`Their sum is $\cos\mu$, so $\mu$ = {answer}°.`,
    ],
  }),

  partsExercise({
    name: "another-gravity",
    version: 1,
    title: "Tides under another gravity",
    draw: (dice) => ({ far: dice.between(4, 12, 1), mass: dice.between(2, 9, 1) }),
    work: ({ far, mass }) => ({
      factor: "2 v cos(mu)/u^3",
      stretch: "2 B v cos(mu)/u^2",
      tide: "B v/u^2",
      ratio: mass / far ** 2,
      needed: far ** 2 / mass,
    }),
    question: tex`Far out in a galaxy, the pull towards its middle falls off only as the distance itself: it is $B/w$. Our centre A is a star cluster, at the distance $u$ from that middle, and Z is one of its stars, a small distance $v$ from A. The triangle of forces now gives a squeeze $B\,v/w^2$ and a stretch $B\,u\,(1/w^2 - 1/u^2)$.`,
    parts: [
      {
        kind: "expression",
        answer: "factor",
        asks: tex`The star is at the elongation $\mu$ from the galaxy’s middle. Simplify the bracket, for $v$ much less than $u$.`,
        lead: tex`$1/w^2 - 1/u^2 \approx$`,
        variables: { v: [0.5, 1.5], u: [2, 5], mu: [0.2, 1.3] },
        mistakes: [{ formula: () => "3 v cos(mu)/u^3", says: "The 3 came from a cube. This is a square." }],
      },
      {
        kind: "expression",
        answer: "stretch",
        asks: "How large is the stretch?",
        lead: "Stretch:",
        variables: { B: [1, 4], v: [0.5, 1.5], u: [2, 5], mu: [0.2, 1.3] },
      },
      {
        kind: "expression",
        answer: "tide",
        asks: tex`What is the whole tide at $\mu = 0$, counted away from A?`,
        lead: "Tide:",
        variables: { B: [1, 4], v: [0.5, 1.5], u: [2, 5] },
        mistakes: [{ formula: () => "3 B v/u^2", says: "The squeeze points towards A, against the stretch." }],
      },
      {
        kind: "number",
        answer: "ratio",
        asks: tex`A second cluster is {far} times as far from the middle of its galaxy, whose $B$ is {mass} times as great. At the same $v$, what fraction of the first tide does it feel?`,
        mistakes: [{ value: ({ far, mass }) => mass / far ** 3, says: "The cube belongs to an inverse-square pull." }],
      },
      {
        kind: "number",
        answer: "needed",
        asks: "How many times as far from A must a star of the second cluster be, to feel the same tide as in the first?",
        follows: ({ ratio }) => 1 / ratio,
      },
    ],
    hints: [
      tex`The star is nearer than A by the fraction $v\cos\mu/u$. What does that do to a square?`,
      tex`In the squeeze, $w$ may simply be replaced by $u$.`,
    ],
    solution: [
      tex`(a) A square changes twice as fast as its side, so the bracket is $2v\cos\mu/u$ of $1/u^2$. (b) Times $B\,u$, that is $2B\,v\cos\mu/u^2$.`,
      tex`(c) Two out and one in leave $B\,v/u^2$. A tide always falls off one power faster than its pull.`,
      tex`(d) {mass} / {far}² = {ratio}. (e) The tide grows in step with $v$, so the star must be {needed} times as far out.`,
    ],
  }),
]);
