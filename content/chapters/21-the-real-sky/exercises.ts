import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_ARCSECOND, TURN } from "#orbit/angle.ts";

const FULL_CIRCLE = TURN / ONE_ARCSECOND;

const SYMPTOMS = {
  month: "The error in longitude follows a straight line, and is far larger than the others.",
  apogee:
    "The errors in longitude and distance swing about zero every month, ever more widely. The latitude stays right.",
  node: "The error in latitude swings about zero every month, ever more widely. The distance stays right.",
} as const;

export default defineExercises({ chapter: "the-real-sky", reads: ["tuning-speed", "tuning-period"] }, [
  numberExercise({
    name: "miss-as-angle",
    version: 1,
    title: "How large is the miss?",
    draw: (dice) => ({ miss: dice.between(12, 95, 1), v: dice.between(360_000, 405_000, 1000) }),
    work: ({ miss, v }) => ({ answer: miss / v / ONE_ARCSECOND }),
    question: tex`A computed Moon is {miss} km to one side of the real one, which is {v} km away. How far apart are they in the sky, in seconds of arc?`,
    unit: "arcsec",
    mistakes: [
      { value: ({ answer }) => answer / 60, says: "That is the angle in minutes of arc. Each has 60 seconds." },
    ],
    hints: [
      "A small angle, in radians, is the length across divided by the distance.",
      "A radian is 180/π degrees, and a degree is 3600″. That makes 206 265″.",
    ],
    solution: ["The angle is {miss} / {v} of a radian, and a radian is 206 265″. So the miss is {answer}″."],
  }),

  choiceExercise({
    name: "read-the-error",
    version: 1,
    title: "Which clock is wrong?",
    draw: (dice) => ({ fault: dice.pick(["month", "apogee", "node"] as const) }),
    work: ({ fault }) => ({ seen: SYMPTOMS[fault], answer: fault }),
    question: tex`A friend’s theory of the Moon is compared with JPL’s table for fifty years. {seen} Which one rate has your friend got wrong?`,
    options: {
      month: {
        text: "The Moon’s average motion round the sky.",
        why: "A wrong month makes the Moon later, or earlier, by the same amount at every turn. The error in longitude keeps one sign.",
      },
      apogee: {
        text: "The turning of the apogee.",
        why: "A misplaced apogee makes the Moon hurry and dawdle, and come near and go far, in the wrong parts of its orbit. It leaves the plane alone.",
      },
      node: {
        text: "The turning of the node.",
        why: "A misplaced node puts the Moon too far north for half the month, and too far south for the other half. It leaves the ellipse alone.",
      },
    },
    hints: [
      "Ask which of longitude, latitude and distance each rate can affect.",
      "The node belongs to the plane, and the apogee to the ellipse. An error in either cancels over one turn, but an error in the month adds up.",
    ],
    solution: [
      "{seen} That is the mark of the {fault}.",
      "Only a wrong month gives an error that keeps its sign. Of the two that swing, the apogee shows in the distance and the node in the latitude.",
    ],
  }),

  numberExercise({
    name: "tune-by-hand",
    version: 1,
    title: "Tune a month by hand",
    draw: (dice) => ({ lag: dice.between(300, 1200, 10), turns: dice.between(150, 250, 10) }),
    work({ lag, turns }) {
      const parts = (1e6 * lag) / (turns * FULL_CIRCLE);
      return { parts, answer: (-1.02 * parts) / 3 };
    },
    unit: "mm/s",
    question: tex`After {turns} turns, a computed Moon is {lag}″ behind the real one. It started at 1020 m/s on a nearly circular orbit. How many millimetres a second should be added to its starting speed? Give a negative number to take speed away.`,
    mistakes: [
      {
        value: ({ answer }) => 3 * answer,
        says: "The period changes three times as much, in proportion, as the speed.",
      },
      { value: ({ answer }) => -answer, says: "A faster start gives a larger orbit, and makes the Moon later still." },
    ],
    hints: [
      "First find the fraction by which the month is too long. One turn is 1 296 000″.",
      tex`On a near circle, $dT/T = 3\,dU/U$. The month must be shortened.`,
    ],
    solution: [
      "The month is too long by {lag} / ({turns} × 1 296 000), which is {parts} parts in a million.",
      "The speed must fall by a third of that. A millionth of the speed is 1.02 mm/s, so the change is {answer} mm/s.",
    ],
  }),

  expressionExercise({
    name: "kick-at-perigee",
    version: 1,
    title: "When three is not three",
    work: () => ({ answer: "3 (1 + q) / (1 - q)" }),
    question: tex`On a circle, $dT/T$ is 3 times $dU/U$. Now change the speed at the perigee of an ellipse of eccentricity $q$, where $v = r\,(1 - q)$. What takes the place of the 3? Give a formula in $q$.`,
    variables: { q: [0.05, 0.8] },
    mistakes: [
      { formula: () => "3 (1 - q) / (1 + q)", says: "That is the factor at apogee, where the body is slowest." },
      { formula: () => "(1 + q) / (1 - q)", says: tex`It must come to 3 when $q = 0$.` },
    ],
    hints: [
      tex`With $dv = 0$, the factor is $3\,r\,U^2/\alpha(A + C)$.`,
      tex`The energy gives $U^2/\alpha(A + C) = 2/v - 1/r$.`,
    ],
    solution: [
      tex`With $dv = 0$ the factor is $3\,r\,U^2/\alpha(A + C)$, and by the energy that is $3\,(2r/v - 1)$.`,
      tex`At perigee $r/v = 1/(1 - q)$, which gives $3\,(1 + q)/(1 - q)$. For a comet, with $q$ near 1, it is enormous: a tiny error in the speed near the Sun spoils the date of its return.`,
    ],
  }),

  partsExercise({
    name: "wandering-satellite",
    version: 1,
    title: "A satellite leaves its post",
    draw: (dice) => ({ extra: dice.between(4, 18, 1), slot: dice.between(0.05, 0.15, 0.01) }),
    work({ extra, slot }) {
      const drift = (360 * 3 * extra) / 307_500;
      return { size: "2 f", period: "3 f", drift, days: slot / drift, way: "west" };
    },
    question: tex`A television satellite circles eastwards once a day at 3075 m/s, and so hangs over one spot. A thruster leaves it too fast by a small fraction $f$. Its energy is $U^2/2 - GM/v = -GM/2r$, and on its circle $U^2 = GM/r$.`,
    parts: [
      {
        kind: "expression",
        answer: "size",
        asks: "By what fraction does its semi-major axis grow?",
        lead: tex`$dr/r =$`,
        variables: { f: [0.1, 1] },
        mistakes: [{ formula: () => "f", says: "The energy of motion goes as the square of the speed." }],
      },
      {
        kind: "expression",
        answer: "period",
        asks: "By what fraction does its period grow?",
        lead: tex`$dT/T =$`,
        variables: { f: [0.1, 1] },
      },
      {
        kind: "number",
        answer: "drift",
        asks: "The extra speed is {extra} cm/s. Through how many degrees does it drift from its spot in a day?",
        unit: "deg",
        mistakes: [{ value: ({ drift }) => drift / 3, says: "The period changes three times as much as the speed." }],
      },
      {
        kind: "number",
        answer: "days",
        asks: "It must stay within {slot}° of its spot. How many days does that average drift allow?",
        unit: "day",
        follows: ({ slot, drift }) => slot / drift,
      },
      {
        kind: "choice",
        answer: "way",
        asks: "Which way does it drift, over the weeks?",
        options: {
          east: { text: "Eastwards.", why: "It gains for only a few hours, until it has swung wide." },
          west: { text: "Westwards.", why: "Its period is now more than a day, so the ground gets ahead." },
          neither: { text: "To and fro, with no drift.", why: "That would need an unchanged period." },
        },
      },
    ],
    hints: [
      tex`At the instant of the burn $v$ is unchanged, so $U\,dU = GM\,dr/2r^2$.`,
      tex`$T^2$ goes as $r^3$. Each day the satellite loses the fraction $dT/T$ of 360°.`,
    ],
    solution: [
      tex`(a) $U^2 f = (GM/r)\,dr/2r$, so $dr/r = 2f$. (b) The period grows half as much again, by $3f$.`,
      "(c) 360° × 3 × {extra} / 307 500 = {drift}° a day. (d) That allows {days} days. (e) It is late, so it drifts west.",
    ],
  }),
]);
