import {
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";

const { gm, disturber } = MOON_2000;
const yearWith = (n: number): number => TURN / meanMotion({ gm, disturber: { ...disturber, gm: n * gm } });
const TRUE_N = disturber.gm / gm;

const reads = ["sun-width", "sun-eccentricity", "sun-anomaly", "upsilon-apogee"];

export default defineExercises({ chapter: "sun-and-moon", reads }, [
  numberExercise({
    name: "suns-distance",
    version: 1,
    title: "How far is the Sun today?",
    draw: (dice) => ({ theta: dice.pick([110, 230, 290]) + dice.between(0, 45, 1) }),
    work({ theta }) {
      const [anomaly, width] = [theta - 103, 149.6 * (1 - 0.0167 ** 2)];
      const cosine = Math.cos(anomaly * ONE_DEGREE);
      return { anomaly, width, cosine, answer: width / (1 - 0.0167 * cosine) };
    },
    unit: "million km",
    question: tex`The Sun’s ellipse has $a$ = 149.6 million km and $e$ = 0.0167, so that its width is $b = a(1 - e^2)$. Its apogee is at longitude 103°. Today the Sun is at longitude {theta}°. How many millions of km away is it? Answer to within 0.1.`,
    within: 0.1,
    mistakes: [
      {
        value: ({ width, cosine }) => width / (1 + 0.0167 * cosine),
        says: tex`The anomaly $V$ is counted from apogee, so the denominator has a minus sign.`,
      },
      {
        value: ({ width, theta }) => width / (1 - 0.0167 * Math.cos(theta * ONE_DEGREE)),
        says: tex`You have used the longitude $\theta$. The anomaly $V$ starts at the apogee.`,
      },
    ],
    hints: [
      tex`First find the anomaly $V$, the angle from the apogee to the Sun.`,
      tex`Then $u = a(1 - e^2)/(1 - e\cos V)$.`,
    ],
    solution: [
      tex`The anomaly is $V$ = {theta}° − 103° = {anomaly}°, and $\cos V$ = {cosine}.`,
      tex`With $b = a(1 - e^2)$ = {width}, the distance is $b/(1 - e\cos V)$ = {answer} million km.`,
    ],
  }),

  expressionExercise({
    name: "fastest-to-slowest",
    version: 1,
    title: "January against July",
    work: () => ({ answer: "(1 + e)^2 / (1 - e)^2" }),
    question: tex`The Sun moves on an ellipse of eccentricity $e$, sweeping equal areas in equal times. How many times faster does its longitude grow at perigee than at apogee?`,
    variables: { e: [0.1, 0.7] },
    mistakes: [
      {
        formula: () => "(1 + e) / (1 - e)",
        says: "That is the ratio of the distances. The law of areas holds the distance squared.",
      },
      {
        formula: () => "(1 - e)^2 / (1 + e)^2",
        says: tex`That is upside down. At perigee $V$ is 180°, and the Sun is at its fastest.`,
      },
    ],
    hints: [
      tex`The product $u^2\,d\theta$ is the same for every tick $d\tau$.`,
      tex`The two distances are $b/(1 + e)$ and $b/(1 - e)$.`,
    ],
    solution: [
      tex`The pace $d\theta/d\tau$ goes as $1/u^2$, and so as $(1 - e\cos V)^2$. From $V = 180^\circ$ to $V = 0$ the ratio is $(1 + e)^2/(1 - e)^2$.`,
      tex`For a small $e$ that is about $1 + 4e$.`,
    ],
  }),

  figureExercise({
    name: "longer-year",
    version: 1,
    title: "Order a longer year",
    draw: (dice) => ({ times: dice.pick([2, 3, 5, 6, 8, 10, 12]) }),
    work: ({ times }) => ({ square: times ** 2, mass: Math.round((TRUE_N + 1) / times ** 2 - 1) }),
    question: tex`Keep the Sun at its distance, and change its mass until the year is {times} times as long as ours, to within 5%. The real $n$ is about 329 000.`,
    figure: "weigh-the-sun",
    view: "year",
    start: () => ({ n: TRUE_N }),
    answer: ({ mass }) => ({ n: mass }),
    miss: ({ n }, { times }) => Math.abs(yearWith(n!) / (times * yearWith(TRUE_N)) - 1) / 0.05,
    mistakes: [
      {
        when: ({ n }, { times }) => Math.abs((n! * times) / TRUE_N - 1) < 0.1,
        says: "The mass goes as one over the square of the year, not as one over the year.",
      },
    ],
    hints: ["A lighter Sun makes a longer year.", "At a fixed distance, the mass goes as one over the period squared."],
    solution: [tex`A year {times} times as long needs a total mass {square} times smaller. So $n$ is about {mass}.`],
  }),

  numberExercise({
    name: "weigh-a-star",
    version: 1,
    title: "Weigh another sun",
    draw: (dice) => ({ ratio: dice.between(40, 50, 1), months: dice.between(70, 100, 1) }),
    work({ ratio, months }) {
      const total = ratio ** 3 / months ** 2;
      return { total, percent: 100 / (total - 1), answer: total - 1 };
    },
    question: tex`A giant planet and its moon go round a dwarf star. The star is {ratio} times as far from the planet as the moon is, and the year lasts {months} of that moon’s months. Find $n$, the star’s mass over that of the planet and moon together. This star is light, so remember that all three bodies govern the year.`,
    mistakes: [
      { value: ({ total }) => total, says: tex`That is $1/m$. This star is too light for $m = 1/n$ to serve.` },
    ],
    hints: [
      "The mass that governs an orbit goes as its size cubed, over its period squared.",
      tex`The month is governed by $A + C$ and the year by $A + B + C$. So that ratio gives $1/m$, which is $n + 1$.`,
    ],
    solution: [
      tex`By Kepler’s third law, $1/m$ = {ratio}³ / {months}² = {total}.`,
      tex`The exact relation is $1/m = n + 1$, so $n$ = {answer}. Here Euler’s shortcut would be out by {percent}%.`,
    ],
  }),

  partsExercise({
    name: "moon-and-satellite",
    version: 1,
    title: "Who disturbs a satellite more?",
    draw: (dice) => ({ hours: dice.between(8, 24, 1) }),
    work({ hours }) {
      const bySun = (1e6 * (hours / 24) ** 2) / 365.25 ** 2;
      const timesSun = (365.25 / 27.32) ** 2 / 82.3;
      return { third: "k T^2 / P^2", bySun, timesSun, byMoon: bySun * timesSun, higher: "same" };
    },
    question: tex`A satellite circles the Earth in the time $T$. A distant body disturbs it, and the strength of that tide is $n\,(v/u)^3$. The body and the Earth go round each other in the time $P$, and the body has the fraction $k$ of their joint mass.`,
    parts: [
      {
        kind: "expression",
        answer: "third",
        marks: 2,
        asks: "Use Kepler’s third law on both orbits, and write the tide’s strength without any distance.",
        lead: tex`$n\,(v/u)^3 =$`,
        variables: { k: [0.1, 0.9], T: [0.5, 2], P: [3, 9] },
        mistakes: [
          { formula: () => "T^2 / P^2", says: "That holds only for a body that has nearly all of the joint mass." },
        ],
      },
      {
        kind: "number",
        answer: "bySun",
        unit: "millionth",
        asks: "The satellite goes round in {hours} hours. How strong is the Sun’s tide on it, in millionths? The year is 365.25 days.",
      },
      {
        kind: "number",
        answer: "byMoon",
        unit: "millionth",
        asks: "How strong is the Moon’s, in millionths? The month is 27.32 days, and the Moon has 1/82.3 of the joint mass.",
        follows: ({ bySun, timesSun }) => bySun * timesSun,
      },
      {
        kind: "choice",
        answer: "higher",
        asks: "Move the satellite to a somewhat higher orbit. What happens to the Moon’s tide, as a multiple of the Sun’s?",
        options: {
          grows: { text: "It grows.", why: "The Moon’s tide does grow, but so does the Sun’s." },
          same: { text: "It stays the same.", why: tex`Both tides go as $T^2$.` },
          falls: { text: "It falls.", why: tex`Look for $T$ in the ratio of the two.` },
        },
      },
    ],
    hints: [
      tex`The Earth’s mass goes as $v^3/T^2$, and the joint mass as $u^3/P^2$.`,
      tex`So $n$, the body’s mass over the Earth’s, is $k\,(u^3/P^2)/(v^3/T^2)$. For the Sun, $k$ is all but 1.`,
    ],
    solution: [
      tex`(a) The body’s mass goes as $k\,u^3/P^2$ and the Earth’s as $v^3/T^2$. The cubes cancel, and leave $k\,T^2/P^2$.`,
      "(b) For the Sun that is ({hours} hours / 365.25 days)² = {bySun} millionths. (c) For the Moon it is ({hours} hours / 27.32 days)² / 82.3 = {byMoon} millionths.",
      "(d) The satellite’s period cancels. The Moon’s tide is {timesSun} times the Sun’s, on any satellite that is well inside the Moon’s orbit, and on the sea too.",
    ],
  }),
]);
