import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";

const { sin, abs, hypot, atan2 } = Math;

export default defineExercises({ chapter: "the-changing-ellipse", reads: ["binding-M", "sweep-N"] }, [
  expressionExercise({
    name: "eccentricity",
    version: 1,
    title: "The shape from the two accounts",
    work: () => ({ answer: "sqrt(1 - 4 M N)" }),
    question: tex`In §25 Euler finds that $N = \tfrac12 p$ and $M = (1 - q^2)/(2p)$. Give the eccentricity $q$ in terms of $M$ and $N$.`,
    variables: { M: [0.2, 0.45], N: [0.2, 0.5] },
    mistakes: [
      { formula: () => "1 - 4 M N", says: tex`That is $q^2$.` },
      { formula: () => "sqrt(1 - 2 M N)", says: tex`There are two factors of 2: $p$ is $2N$, so $2p$ is $4N$.` },
    ],
    hints: [tex`Multiply the two equations together, and $p$ cancels.`, tex`The product is $MN = (1 - q^2)/4$.`],
    solution: [
      tex`The product of the equations is $MN = (1 - q^2)/4$, so $q = \sqrt{1 - 4MN}$.`,
      tex`It is zero when $M = 1/(4N)$, the height of the hill’s summit: the double root of a circle.`,
    ],
  }),

  figureExercise({
    name: "build-an-orbit",
    version: 1,
    title: "Build an orbit to order",
    draw: (dice) => ({ near: dice.between(0.6, 0.75, 0.05), far: dice.between(1.25, 1.7, 0.05) }),
    work: ({ near, far }) => ({
      M: 1 / (near + far),
      N: (near * far) / (near + far),
      p: (2 * near * far) / (near + far),
    }),
    question: tex`Set the level $M$ and the hill $N$ so that the body’s least distance is {near} and its greatest is {far}. Each setting must be right to within 0.006.`,
    figure: "hill",
    view: "ends",
    start: () => ({ M: 0.62, N: 0.37 }),
    answer: ({ M, N }) => ({ M, N }),
    miss: (set, { M, N }) => Math.max(abs(set.M! - M), abs(set.N! - N)) / 0.006,
    mistakes: [
      {
        when: (set, { M }) => abs(set.M! - M) < 0.006,
        says: tex`The length is right. Now change the width, with $N$ alone.`,
      },
      {
        when: (set, { N }) => abs(set.N! - N) < 0.006,
        says: tex`The width is right. Now change the length, with $M$ alone.`,
      },
    ],
    hints: [
      tex`The two distances add up to the whole length, $2r$, and $M = 1/(2r)$.`,
      tex`Their reciprocals are $(1 + q)/p$ and $(1 - q)/p$, which add up to $2/p$. Then $N = \tfrac12 p$.`,
    ],
    solution: [
      tex`The whole length is $2r$ = {near} + {far}, so $M = 1/(2r)$ = {M}.`,
      tex`Also $2/p$ = 1/{near} + 1/{far}, so $p$ = {p} and $N$ = {N}.`,
    ],
  }),

  choiceExercise({
    name: "which-way-swing",
    version: 1,
    title: "Which way does it swing?",
    draw: (dice) => ({
      angle: dice.pick([0, 180]) + dice.between(30, 150, 10),
      change: dice.pick(["grows", "shrinks"]),
    }),
    work({ angle, change }) {
      const climbs = sin(angle * ONE_DEGREE) > 0;
      const answer = climbs === (change === "grows") ? "forwards" : "backwards";
      return { sine: climbs ? "positive" : "negative", answer };
    },
    question: tex`A body is {angle}° past pericentre. For an instant it is disturbed in such a way that $p$ {change} while $q$ stays the same. What does the long axis of its ellipse do?`,
    options: {
      forwards: {
        text: "It swings forwards, the way the body goes round.",
        why: tex`It does so when $dp$ and $\sin\Upsilon$ have the same sign.`,
      },
      backwards: {
        text: "It swings backwards.",
        why: tex`It does so when $dp$ and $\sin\Upsilon$ have opposite signs.`,
      },
      still: {
        text: "It stays where it is.",
        why: "Then the new ellipse would miss the body, and the body cannot jump.",
      },
    },
    hints: [
      tex`The swing of the axis is $d\varphi - d\Upsilon$.`,
      tex`With $dq = 0$, the last equation of §26 is $q\,(d\varphi - d\Upsilon)\sin\Upsilon = dp/v$.`,
    ],
    solution: [
      tex`With $dq = 0$ the swing is $d\varphi - d\Upsilon = dp/(q\,v\sin\Upsilon)$.`,
      tex`At {angle}° the sine is {sine}, and $p$ {change}. So the axis swings {answer}.`,
    ],
  }),

  numberExercise({
    name: "tonights-ellipse",
    version: 1,
    title: "Find tonight’s ellipse",
    draw: (dice) => ({
      v: dice.between(388_000, 398_000, 1000),
      across: dice.between(0.97, 0.985, 0.005),
      climb: dice.pick([-1, 1]) * dice.between(0.03, 0.055, 0.005),
    }),
    work({ v, across, climb }) {
      const p = (v * across) ** 2 / 403_500;
      const [qCos, qSin] = [p / v - 1, (p * climb) / (v * across)];
      return { p, qCos, qSin, q: hypot(qCos, qSin), answer: (atan2(qSin, qCos) / ONE_DEGREE + 360) % 360 };
    },
    question: tex`The Moon is {v} km away. It is moving at {across} km/s square to the radius, and its distance is changing by {climb} km/s. Take $\alpha(A + C)$ to be 403 500 km³/s². Find its true anomaly $\Upsilon$ on the osculating ellipse, counted from pericentre, to within a degree.`,
    unit: "deg",
    within: 1,
    circular: true,
    mistakes: [
      {
        value: ({ answer }) => answer + 180,
        says: tex`That is half a turn out. Either you counted from apogee, or an arc tangent lost the signs of $q\cos\Upsilon$ and $q\sin\Upsilon$.`,
      },
    ],
    hints: [
      tex`In ordinary time the law of areas is $(v^2\,d\varphi/dt)^2 = \alpha(A + C)\,p$, and $v\,d\varphi/dt$ is the speed square to the radius. That gives $p$.`,
      tex`The ellipse’s equation gives $q\cos\Upsilon = p/v - 1$. The equation for the climb gives $q\sin\Upsilon = p\,dv/(v^2\,d\varphi)$.`,
    ],
    solution: [
      tex`The law of areas gives $p$ = ({v} × {across})² / 403 500 = {p} km.`,
      tex`Then $q\cos\Upsilon = p/v - 1$ = {qCos}, and $q\sin\Upsilon$ = {p} × {climb} / ({v} × {across}) = {qSin}.`,
      tex`So $q$ = {q} and $\Upsilon$ = {answer}°. One place and one velocity have fixed the whole ellipse.`,
    ],
  }),
]);
