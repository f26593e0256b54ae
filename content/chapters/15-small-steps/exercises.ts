import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";

const { sin, cos, atan2 } = Math;

export default defineExercises({ chapter: "small-steps", reads: ["step-h"] }, [
  choiceExercise({
    name: "more-digits",
    version: 1,
    title: "What do more digits cost?",
    draw: (dice) => ({ order: dice.pick([1, 2, 4]), steps: dice.between(20, 90, 10) }),
    work: ({ order }) => ({ factor: 10 ** (4 / order), answer: `order${order}` }),
    question: tex`A method’s total error goes as the step $h$ to the power {order}. It follows the Moon for a month in {steps} steps. To make the error 10 000 times smaller, how many times as many steps must it take?`,
    options: {
      order1: { text: "10 000 times.", why: tex`That is the price when the error goes as $h$, as in the plain sum.` },
      order2: { text: "100 times.", why: tex`That is the price when the error goes as $h^2$.` },
      order4: { text: "10 times.", why: tex`That is the price when the error goes as $h^4$.` },
    },
    hints: [
      "The number of steps that it began with does not matter.",
      "Which number, raised to the power {order}, gives 10 000?",
    ],
    solution: [
      "Since {factor} to the power {order} is 10 000, the step must be {factor} times shorter, and there must be that many times more of them.",
    ],
  }),

  numberExercise({
    name: "one-step",
    version: 1,
    title: "Take a step yourself",
    draw: (dice) => ({
      q: dice.between(0.2, 0.4, 0.01),
      angle: dice.between(20, 60, 1),
      days: dice.between(1, 2, 0.5),
    }),
    work({ q, angle, days }) {
      const rateAt = (degrees: number): number => 13 * (1 + q * cos(degrees * ONE_DEGREE)) ** 2;
      const between = angle + days * rateAt(angle);
      const [first, second] = [rateAt(angle), rateAt(between)];
      return { first, between, second, answer: between + days * second };
    },
    question: tex`On an undisturbed ellipse with $q$ = {q}, the anomaly grows at $13\,(1 + q\cos\Upsilon)^2$ degrees a day. Start from $\Upsilon$ = {angle}°, and take two steps of Euler’s method, with $h$ = {days} in days. What is $\Upsilon$ then, to the nearest 0.2°?`,
    unit: "deg",
    within: 0.2,
    mistakes: [
      {
        value: ({ angle, days, first }) => angle + 2 * days * first,
        says: "The rate must be worked out afresh before the second step.",
      },
      { value: ({ between }) => between, says: "That is the end of the first step. Take one more." },
    ],
    hints: [
      tex`Work out the rate at the start, multiply by $h$, and add it on.`,
      "The first step ends at {between}°. Find the rate there, and do the same again.",
    ],
    solution: [
      "At {angle}° the rate is {first}° a day, so the first step ends at {between}°.",
      "There the rate is {second}° a day, and the second step ends at {answer}°. The body is slowing, and each step uses the rate at its start, so the sum runs ahead of the truth.",
    ],
  }),

  expressionExercise({
    name: "off-the-tangent",
    version: 1,
    title: "Why the spiral goes outwards",
    work: () => ({ answer: "v sqrt(1 + k^2 h^2)" }),
    question: tex`A body goes round a circle of radius $v$ at $k$ radians a day. Euler’s method in $X$, $Y$, $Z$ moves it in a straight line for $h$ days. How far is it from the centre then? Answer in terms of $v$, $k$ and $h$.`,
    variables: { v: [0.5, 3], k: [0.2, 1.5], h: [0.3, 2] },
    mistakes: [
      { formula: () => "v (1 + k h)", says: "The step is square to the radius, so their lengths do not simply add." },
      { formula: () => "sqrt(v^2 + k^2 h^2)", says: tex`The speed is $k\,v$, so the step’s length has a factor $v$.` },
    ],
    hints: [
      tex`The speed is $k\,v$, along the tangent.`,
      "The radius and the step are two sides of a right-angled triangle.",
    ],
    solution: [
      tex`The step has the length $k\,v\,h$ and is square to the radius. By Pythagoras the new distance is $v\sqrt{1 + k^2 h^2}$.`,
      tex`That is always more than $v$, by a fraction of about $k^2 h^2/2$. The errors never cancel.`,
    ],
  }),

  numberExercise({
    name: "past-the-pole",
    version: 1,
    title: "A step past the pole",
    draw: (dice) => ({
      q: dice.between(0.001, 0.002, 0.0001),
      angle: dice.between(10, 35, 1),
      fall: dice.between(0.003, 0.004, 0.0001),
    }),
    work({ q, angle, fall }) {
      const [x, y] = [q * cos(angle * ONE_DEGREE), q * sin(angle * ONE_DEGREE)];
      return { x, y, after: x - fall, answer: atan2(y, x - fall) / ONE_DEGREE };
    },
    question: tex`A nearly round orbit has $q$ = {q} and $\Upsilon$ = {angle}°. A brief along-track push lowers $q\cos\Upsilon$ by {fall}, and leaves $q\sin\Upsilon$ as it was. What is the new $\Upsilon$, to the nearest degree?`,
    unit: "deg",
    within: 1,
    circular: true,
    mistakes: [
      {
        value: ({ answer }) => answer - 180,
        says: tex`The arc tangent has lost half a turn. The new $q\cos\Upsilon$ is negative, and $q$ cannot be.`,
      },
    ],
    hints: [
      tex`Do not use the equation for $d\Upsilon$, since the change is larger than $q$ itself. Work with the pair.`,
      tex`Plot the point $(q\cos\Upsilon,\ q\sin\Upsilon)$, move it to the left, and read off its new direction.`,
    ],
    solution: [
      "The pair starts at ({x}, {y}), and the push moves it to ({after}, {y}).",
      tex`The direction of that point is $\Upsilon$ = {answer}°. The body has hardly moved, but it was near perigee and is now near apogee.`,
    ],
  }),

  partsExercise({
    name: "sinking-satellite",
    version: 1,
    title: "A satellite that sinks",
    draw: (dice) => ({
      fall: dice.between(0.2, 0.4, 0.02),
      days: dice.between(30, 50, 2),
      wanted: dice.pick([20, 25, 40, 50]),
    }),
    work({ fall, days, wanted }) {
      const gain = fall / 50;
      const miss = (gain * days ** 2) / 8;
      return { gain, one: "k h^2 / 2", all: "k h T / 2", miss, steps: (4000 * miss) / wanted, higher: "high" };
    },
    question: tex`Thin air drags a satellite down, and the lower it gets the faster it sinks. Suppose that its rate of sinking grows steadily, by $k$ in each unit of time. We forecast its height by Euler’s method, in steps of length $h$, with the true rate at the start of each.`,
    parts: [
      {
        kind: "expression",
        answer: "one",
        asks: "How much of the fall does one step miss?",
        lead: "One step misses",
        variables: { k: [0.5, 2], h: [0.3, 2] },
        mistakes: [
          { formula: () => "k h^2", says: "The rate is right at the start of the step. The sliver is a triangle." },
        ],
      },
      {
        kind: "expression",
        answer: "all",
        asks: tex`How much do all the steps miss, in a time $T$?`,
        lead: "They all miss",
        variables: { k: [0.5, 2], h: [0.3, 2], T: [3, 9] },
        mistakes: [{ formula: () => "k h^2 T / 2", says: tex`The number of steps is $T/h$.` }],
      },
      {
        kind: "number",
        answer: "miss",
        asks: "Today it sinks by {fall} km a day, and each day that rate grows by {gain} km a day. You cover {days} days in four steps. By how many km is the forecast wrong?",
        unit: "km",
      },
      {
        kind: "number",
        answer: "steps",
        unit: "step",
        asks: "How many steps would bring the error down to {wanted} metres? Do not round.",
        follows: ({ miss, wanted }) => (4000 * miss) / wanted,
      },
      {
        kind: "choice",
        answer: "higher",
        asks: "Where does the forecast put the satellite?",
        options: {
          low: { text: "Too low.", why: "That would need each step to use a rate that is too large." },
          high: { text: "Too high.", why: "Each step keeps the slowest rate that it meets, the one at its start." },
          either: {
            text: "Too high and too low by turns.",
            why: "The rate only grows, so every step errs the same way.",
          },
        },
      },
    ],
    hints: [
      tex`Draw the rate against time, with a bar for each step. The sliver over a bar is $h$ wide and $k\,h$ high.`,
      tex`There are $T/h$ slivers, so the whole error is in proportion to $h$.`,
    ],
    solution: [
      tex`(a) The sliver is a triangle, of area $k\,h^2/2$. (b) There are $T/h$ of them, and together they make $k\,h\,T/2$.`,
      "(c) The step is a quarter of {days} days, so the error is {gain} × {days}² / 8 = {miss} km.",
      "(d) The error goes as one over the number of steps, so {wanted} m needs {steps} of them. (e) The sum misses some of the fall, and leaves the satellite too high.",
    ],
  }),
]);
