import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";

const { cos, acos, abs } = Math;

/** In days. */
const JUPITER_YEAR = 4333;

/** Where 1 + 5 cos 2β is 0, in degrees. */
const STANDSTILL = acos(-1 / 5) / 2 / ONE_DEGREE;

export default defineExercises({ chapter: "node-and-apogee", reads: ["k-month", "beta-apogee", "Pi-apogee"] }, [
  numberExercise({
    name: "another-moon",
    version: 1,
    title: "The node of another moon",
    draw: (dice) => ({ month: dice.between(8, 20, 1), year: dice.between(400, 900, 20) }),
    work: ({ month, year }) => ({
      k: month / year,
      turns: 4 / 3 / (month / year) ** 2,
      answer: (4 * year * year) / (3 * month),
    }),
    question: tex`A moon goes round its planet in {month} days, and the planet round its sun in {year} days. To the first approximation, how many days does the moon’s node take to go once round?`,
    unit: "day",
    mistakes: [
      { value: ({ turns }) => turns, says: "That is the number of the moon’s turns. Multiply by its month." },
      { value: ({ answer }) => answer / 2, says: "That uses the fastest month’s rate. Average over the year as well." },
    ],
    hints: [
      tex`First find $k$, the month over the year.`,
      tex`The node makes $\tfrac34 k^2$ of a turn for each turn of the moon.`,
    ],
    solution: [tex`Here $k$ = {k}, so one circuit takes $4/3k^2$ = {turns} months. That is {answer} days.`],
  }),

  choiceExercise({
    name: "season",
    version: 1,
    title: "Which way this month?",
    draw: (dice) => ({
      beta: 180 * dice.between(0, 1, 1) + dice.pick([10, 20, 30, 40, 65, 75, 90, 105, 115, 140, 155, 170]),
    }),
    work({ beta }) {
      const bracket = 1 + 5 * cos(2 * beta * ONE_DEGREE);
      return { bracket, answer: bracket > 0 ? "forwards" : "backwards" };
    },
    question: tex`The Sun stands {beta}° from the Moon’s apogee. Taking this month as a whole, what does the apogee do?`,
    options: {
      forwards: {
        text: "It advances.",
        why: "It does so when the Sun is within about 51° of either end of the long axis.",
      },
      backwards: {
        text: "It retreats.",
        why: "It does so when the Sun is within about 39° of square to the long axis.",
      },
      still: { text: "It ends where it began.", why: tex`That happens only where $\cos 2\beta = -\tfrac15$.` },
    },
    hints: ["Use the month’s average, not the year’s.", tex`Find the sign of $1 + 5\cos 2\beta$.`],
    solution: [
      tex`The month’s rate is $\tfrac34 k^2(1 + 5\cos 2\beta)$, and the bracket is {bracket}. So the apogee goes {answer}.`,
    ],
  }),

  figureExercise({
    name: "standstill",
    version: 1,
    title: "Stop the apogee",
    draw: (dice) => ({ quarter: dice.between(1, 4, 1) }),
    work: ({ quarter }) => ({
      from: 90 * (quarter - 1),
      to: 90 * quarter,
      place: [STANDSTILL, 180 - STANDSTILL, 180 + STANDSTILL, 360 - STANDSTILL][quarter - 1]!,
    }),
    question: tex`Put the Sun between {from}° and {to}° from the apogee, so that the apogee ends the month where it began. Be within 2°.`,
    figure: "apogee-average",
    view: "month",
    start: ({ from }) => ({ beta: (from + 5) * ONE_DEGREE }),
    answer: ({ place }) => ({ beta: place * ONE_DEGREE }),
    miss: ({ beta }, { place }) => abs(beta! / ONE_DEGREE - place) / 2,
    mistakes: [
      {
        when: ({ beta }) => abs(cos(2 * beta!)) < 0.07,
        says: "There the surge is zero, but the steady advance remains.",
      },
    ],
    hints: ["Bring the dot on the plot to zero.", tex`Solve $1 + 5\cos 2\beta = 0$.`],
    solution: [
      tex`We need $\cos 2\beta = -\tfrac15$, which in this quarter gives {place}°. The forward seasons are the wider, even before the chase lengthens them.`,
    ],
  }),

  expressionExercise({
    name: "general-chase",
    version: 1,
    title: "Any chase at all",
    work: () => ({ answer: "s^2 k^3 / 2" }),
    question: tex`A line turns at the monthly rate $s\,k^2\cos 2\beta$, where $\beta$ is the Sun’s angle from it, and the Sun goes at the rate $k$. Held still, the line would average no motion at all. Let it move. What is its mean rate, to the lowest power of $k$, in terms of $s$ and $k$?`,
    variables: { s: [0.5, 4], k: [0.02, 0.09] },
    mistakes: [
      { formula: () => "s^2 k^3", says: "A squared cosine averages to a half." },
      { formula: () => "s k / 2", says: tex`That is the average of $\cos 2\beta$. The rate is $s\,k^2$ times it.` },
    ],
    hints: [
      tex`The angle $\beta$ grows at $k - s\,k^2\cos 2\beta$, and the time spent at each $\beta$ goes as the reciprocal.`,
      tex`So average the rate with the weight $1 + s\,k\cos 2\beta$.`,
    ],
    solution: [
      tex`With the weight $1 + s\,k\cos 2\beta$, the average of $\cos 2\beta$ is $\tfrac12 s\,k$. So the mean rate is $\tfrac12 s^2 k^3$.`,
      tex`It is forwards whatever the sign of $s$. The apogee’s $s = \tfrac{15}{4}$ gives $\tfrac{225}{32}$, and the node’s $\tfrac34$ gives $\tfrac{9}{32}$.`,
    ],
  }),

  partsExercise({
    name: "outer-moon",
    version: 1,
    title: "A crisis at Jupiter",
    draw: (dice) => ({ month: dice.between(160, 280, 10) }),
    work({ month }) {
      const k = month / JUPITER_YEAR;
      const first = 1 / (0.75 * k);
      const share = (75 / 8) * k;
      return { k, first, share, ratio: "75 k / 8", second: first / (1 + share), inner: "first" };
    },
    question: tex`A small moon goes round Jupiter in {month} days, on a nearly round, nearly flat orbit. Jupiter’s year is 4333 days, and $k$ is the month over that year. For each turn of the moon, its far point makes $\tfrac34 k^2 + \tfrac{225}{32}k^3$ of a turn.`,
    parts: [
      {
        kind: "number",
        answer: "first",
        unit: "Jupiter year",
        asks: "An astronomer keeps only the first term. How many of Jupiter’s years does she expect the far point to take to go round?",
        mistakes: [
          { value: ({ first, k }) => first / k, says: tex`That counts the moon’s months. Each is $k$ of a year.` },
        ],
      },
      {
        kind: "expression",
        answer: "ratio",
        asks: "How large is the term that she left out, beside the one that she kept?",
        lead: "second term over first =",
        variables: { k: [0.02, 0.09] },
        mistakes: [{ formula: () => "225 k / 32", says: tex`Divide by the $\tfrac34$ as well.` }],
      },
      {
        kind: "number",
        answer: "second",
        marks: 2,
        unit: "Jupiter year",
        asks: "With both terms, how many of Jupiter’s years does the circuit take?",
        follows: ({ first, share }) => first / (1 + share),
        mistakes: [
          { value: ({ first, share }) => first * (1 + share), says: "A faster rate makes a shorter circuit." },
        ],
      },
      {
        kind: "choice",
        answer: "inner",
        asks: tex`She blames the gap on a $1/v^4$ term in Jupiter’s pull. A second moon is much nearer to Jupiter. If the Sun and Jupiter are points and Newton is right, what will its far point do?`,
        options: {
          hers: {
            text: "Outrun the first term by far more than this one does.",
            why: tex`That is what her law foretells, since a $1/v^4$ term counts for more close in.`,
          },
          first: {
            text: "Keep closely to the first term.",
            why: tex`A short month means a small $k$, and the chase’s share goes as $k$.`,
          },
          same: {
            text: "Outrun the first term in the same proportion.",
            why: tex`That would need the two terms to hold the same power of $k$.`,
          },
        },
      },
    ],
    hints: [
      tex`One circuit takes $1/(\tfrac34 k^2)$ months, and a month is $k$ years.`,
      "The second term multiplies the rate by one plus your answer to (b).",
    ],
    solution: [
      tex`(a) Here $k$ = {k}, and a circuit takes $4/3k$ = {first} of Jupiter’s years.`,
      tex`(b) $\tfrac{225}{32}k^3$ over $\tfrac34 k^2$ is $\tfrac{75}{8}k$, which is {share}. (c) Divide the time by one plus that, to get {second} years.`,
      "(d) It keeps closely to the first term. Her law and Newton’s disagree most about the inner moon, so that is the one to watch.",
    ],
  }),
]);
