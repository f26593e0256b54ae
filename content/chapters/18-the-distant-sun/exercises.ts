import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";

const { cos, acos, sqrt, abs } = Math;

/** Where 1 − 3 cos² μ is 0, in degrees. */
const NEUTRAL = acos(1 / sqrt(3)) / ONE_DEGREE;

export default defineExercises({ chapter: "the-distant-sun", reads: ["upsilon-apogee"] }, [
  choiceExercise({
    name: "which-shortcut",
    version: 1,
    title: "Which shortcut is safe?",
    draw: (dice) => ({
      ratio: dice.pick([dice.between(1.2, 1.6, 0.1), dice.between(200, 900, 50)]),
      tilt: dice.pick([dice.between(2, 6, 1), dice.between(70, 85, 5)]),
    }),
    work({ ratio, tilt }) {
      const [isFar, isFlat] = [ratio > 100, tilt < 10];
      const answer = isFar ? (isFlat ? "both" : "series") : isFlat ? "tilt" : "neither";
      return { square: ratio ** -2, fourth: (tilt * ONE_DEGREE) ** 4 / 24, answer };
    },
    question: tex`A body’s orbit is tilted by {tilt}° to that of its disturber, which is {ratio} times as far from the centre. You want the disturbing force to within 1%. Which of Euler’s shortcuts may you use: two terms of the series in $v/u$, or $\cos\omega \approx 1 - \tfrac12\omega^2$?`,
    options: {
      both: { text: "Both.", why: "That needs a far disturber and a gentle tilt, as the Moon has." },
      series: { text: "Only the series.", why: "That is the case of a far disturber and a steep orbit." },
      tilt: { text: "Only the short cosine.", why: "That is the case of a near disturber and a gentle tilt." },
      neither: { text: "Neither.", why: "That is the case of a near disturber and a steep orbit." },
    },
    hints: [
      "The two shortcuts are independent. For each, estimate the first term that is dropped.",
      tex`Against the tide itself, the series drops $(v/u)^2$. The cosine drops $\omega^4/24$, with $\omega$ in radians.`,
    ],
    solution: [
      tex`Here $(v/u)^2$ = {square} and $\omega^4/24$ = {fourth}. A shortcut is safe if its number is well under 0.01.`,
    ],
  }),

  figureExercise({
    name: "neutral-place",
    version: 1,
    title: "Neither in nor out",
    draw: (dice) => ({ quarter: dice.between(1, 4, 1) }),
    work: ({ quarter }) => ({
      from: 90 * (quarter - 1),
      to: 90 * quarter,
      place: [NEUTRAL, 180 - NEUTRAL, 180 + NEUTRAL, 360 - NEUTRAL][quarter - 1]!,
    }),
    question: tex`Drag the Moon to the place, between {from}° and {to}° round from the Sun, where the tide pulls it neither in nor out. Be within 3°.`,
    figure: "tide-layers",
    view: "layers",
    start: ({ from }) => ({ place: (from + 5) * ONE_DEGREE, layer: "whole", t: 0 }),
    answer: ({ place }) => ({ place: place * ONE_DEGREE }),
    miss: (settings, { place }) => abs(settings.place! / ONE_DEGREE - place) / 3,
    mistakes: [
      {
        when: ({ place }) => abs(cos(2 * place!)) < 0.1,
        says: "Half way is a fair guess, but the outward pull is twice the inward one, and holds more of the orbit.",
      },
    ],
    hints: ["Make the violet arrow vanish.", tex`The outward tide goes as $3\cos^2\mu - 1$.`],
    solution: [
      tex`The outward tide is zero where $\cos^2\mu = \tfrac13$. In this quarter that is {place}° from the Sun. There the whole tide lies along the Moon’s path.`,
    ],
  }),

  numberExercise({
    name: "new-and-full",
    version: 1,
    title: "New against full",
    draw: (dice) => ({ ratio: dice.between(60, 400, 10) }),
    work: ({ ratio }) => ({ share: 2 / ratio, answer: 100 * ((1 + 2 / ratio) / (1 - 2 / ratio) - 1) }),
    question: tex`A moon’s sun is {ratio} times as far from the planet as the moon is. Use $\Delta \approx 3v\cos\mu/u^4 + 3v^2(5\cos^2\mu - 1)/2u^5$. By what percentage is the size of $\Delta$ greater at new moon than at full? Be within 0.08 of a percentage point.`,
    unit: "%",
    within: 0.08,
    mistakes: [
      {
        value: ({ share }) => 100 * share,
        says: "The second term adds at new moon and also takes away at full. Count both.",
      },
    ],
    hints: [
      tex`At new moon $\cos\mu = 1$, and at full $\cos\mu = -1$.`,
      tex`The two sizes are $3v/u^4$ times $1 + 2v/u$ and $1 - 2v/u$.`,
    ],
    solution: [
      tex`With $\cos\mu = \pm 1$ the series is $\pm 3v/u^4 + 6v^2/u^5$. So the sizes are as $1 + 2v/u$ to $1 - 2v/u$.`,
      tex`Here $2v/u$ = {share}, and the first is greater by {answer}%.`,
    ],
  }),

  expressionExercise({
    name: "third-term",
    version: 1,
    title: "The term that Euler dropped",
    work: () => ({ answer: "(35 c^3 - 15 c)/2" }),
    question: tex`Write $c$ for $\cos\mu$. Expand $(1 - 2c\,v/u + v^2/u^2)^{-3/2}$ one step further than Euler did. What is the coefficient of $(v/u)^3$, in terms of $c$?`,
    variables: { c: [0.1, 0.95] },
    mistakes: [
      {
        formula: () => "35 c^3 / 2",
        says: tex`The square $x^2$ also holds a term in $(v/u)^3$, from its cross product.`,
      },
      { formula: () => "(5 c^3 - 3 c)/2", says: tex`That is for the exponent $-1/2$. Ours is $-3/2$.` },
    ],
    hints: [
      tex`The binomial series is $1 - \tfrac32 x + \tfrac{15}{8}x^2 - \tfrac{35}{16}x^3$, with $x = -2c\,v/u + v^2/u^2$.`,
      tex`Both $x^2$ and $x^3$ hold a term in $(v/u)^3$.`,
    ],
    solution: [
      tex`The coefficient of $(v/u)^3$ is $-4c$ in $x^2$, and $-8c^3$ in $x^3$.`,
      tex`Multiplying by $\tfrac{15}{8}$ and $-\tfrac{35}{16}$ gives $\tfrac12(35c^3 - 15c)$. This is the layer with four lobes.`,
    ],
  }),
]);
