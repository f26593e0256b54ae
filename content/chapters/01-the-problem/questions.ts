import { askChange, askChoice, askGoal, askNumber, defineQuestions, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import { fixed } from "#text/number.ts";
import { EQUATOR, HOURLY_MOTION } from "./models/lunar-clock.ts";
import numbers from "./numbers.ts";

const NINE_YEARS = 3287;
const PULL = "-g X / v";

export default defineQuestions({ chapter: "the-problem", reads: ["earth-pull"] }, [
  askGoal({
    name: "thirty-west",
    figure: "moon-clock",
    view: "hand",
    start: { t: 2 },
    asks: "It is 9 pm aboard your ship, which is 30° west of Greenwich. The Earth turns eastwards, 15° in an hour. Drag the Moon to where you would see it.",
    goal: [{ t: [3.7, 4.3] }],
    solution: { t: 4 },
    mistakes: [
      { when: [{ t: [0, 0.4] }], says: "Two hours, yes. But Greenwich is to your east. Who had sunset first?" },
      { when: [{ t: [1.7, 2.3] }], says: "That is your own time. The Moon shows the time at Greenwich." },
    ],
    otherwise: "How many hours does the Earth take to turn through 30°?",
    because:
      "At 11 pm. Greenwich meets each sunset two hours before you do. A navigator runs this backwards: two hours’ difference means 30° of longitude.",
  }),

  askNumber({
    name: "one-width-out",
    figure: "moon-clock",
    view: "ship",
    start: { error: 0 },
    asks: "Your tables misplace the Moon by about its own width: one hour of its motion. You are on the equator, which is 40 000 km round. By how many kilometres do you misplace your ship?",
    answer: EQUATOR / 24,
    unit: "km",
    within: 130,
    mistakes: [
      {
        value: (EQUATOR * HOURLY_MOTION) / 360,
        says: "That is half a degree of the equator. But the Moon gave you a wrong time, and the Earth turns much faster than the Moon moves. To be only 61 km out, your tables must be as good as these.",
        shows: { set: { error: 1.2 } },
      },
    ],
    otherwise: "Your time is an hour out. How much of the equator turns past in an hour?",
    shows: { set: { error: 60 * HOURLY_MOTION } },
    because: `A twenty-fourth of the equator: ${fixed(EQUATOR / 24)} km. You go to bed with a week of open sea ahead, and the rocks are under your bow.`,
  }),

  askChoice({
    name: "not-stolen",
    figure: "two-moons",
    view: "pulls",
    start: { pull: "earth" },
    asks: `The Sun pulls the Moon ${numbers.sunToEarth} times as hard as the Earth does. Why does it not tear the Moon away from us?`,
    options: [
      {
        text: "The Moon goes round us too fast to be caught.",
        says: "Speed is no shield. A pull changes a fast body’s velocity just as much as a slow one’s.",
      },
      { text: "The Earth is falling towards the Sun too." },
      {
        text: "The Sun’s pull cancels out over a month.",
        says: "It points towards the Sun all month. Acting on the Moon alone, it would carry it off in days.",
      },
    ],
    shows: { set: { pull: "sun" } },
    because:
      "The two amber arrows are all but identical. Earth and Moon fall together, like two passengers in a falling lift, and a fall that they share cannot part them.",
  }),

  askGoal({
    name: "left-behind",
    figure: "two-moons",
    view: "subtract",
    start: { pull: "sun", t: 160 },
    asks: "Take the Sun’s pull on the Moon, and subtract its pull on the Earth. Drag the Moon to where what is left points straight away from the Sun.",
    goal: [{ "Angle from the Sun": [155, 180] }],
    solution: { t: 167.4 },
    shows: { set: { pull: "difference" } },
    mistakes: [
      {
        when: [{ "Angle from the Sun": [0, 45] }],
        says: "There the Moon is nearer the Sun than we are, so it falls sunwards faster than we do.",
      },
    ],
    otherwise:
      "Gravity weakens with distance. Where would the Moon fall towards the Sun more slowly than the Earth does?",
    because:
      "On the far side. The Sun pulls the Moon less than it pulls us, so the Moon is left behind. The red arrow is that difference.",
  }),

  askGoal({
    name: "fit-a-month",
    figure: "fit-an-ellipse",
    view: "by-hand",
    start: { t: 27.3 },
    asks: "Here is one month of the Moon’s track. Drag the perigee and the apogee until your ellipse typically misses it by under 5000 km.",
    goal: [{ "Typical miss": [0, 5000] }],
    solution: { near: 362_000, far: 407_000, direction: toRadians(277) },
    mistakes: [
      {
        when: [{ "Typical miss": [12_000, 1e6] }],
        says: "Get the direction first. On which side does the track lie farthest from the Earth?",
      },
    ],
    otherwise: "That is closer. Put each end on the track itself, then swing them a little.",
    because: "For one month an ellipse is good to about one part in a hundred. Kepler was very nearly right.",
  }),

  askChoice({
    name: "nine-years",
    figure: "fit-an-ellipse",
    view: "fit",
    start: { t: NINE_YEARS, near: 362_000, far: 407_000, direction: toRadians(277) },
    asks: "This is nine years of the Moon’s track. Each single month is still close to a lopsided ellipse. What could have filled the whole band?",
    options: [
      {
        text: "The Moon is slowly spiralling outwards.",
        says: "Then each month would be a near circle. But the Moon visits both edges of the band in every month. Watch the first three.",
        shows: { set: { t: 0 }, play: true, until: 82 },
      },
      {
        text: "The ellipse grows rounder, then longer again.",
        says: "It does, a little. But that alone would keep the far side always on the same side.",
      },
      { text: "The whole ellipse is slowly turning about the Earth." },
    ],
    shows: { set: { t: 0 }, play: "1 year/s" },
    because:
      "The apogee creeps round the Earth, and visits every direction in turn. So no fixed ellipse will do, however well you choose it.",
  }),

  askGoal({
    name: "throw-the-moon",
    figure: "thrown-moon",
    view: "thrown",
    start: { speed: 1.05, aim: toRadians(16) },
    asks: "You cannot move the Moon, but you can drag its velocity. Make the place where it stands the apogee of its ellipse.",
    goal: [
      { speed: [0.7, 0.9], aim: [toRadians(-3), toRadians(3)] },
      { speed: [0.9, 0.99], aim: [toRadians(-1.2), toRadians(1.2)] },
    ],
    solution: { speed: 0.82, aim: 0 },
    mistakes: [
      {
        when: [{ speed: [1.01, 1.12], aim: [toRadians(-4), toRadians(4)] }],
        says: "The aim is right. But at that speed it swings wide, and this is its nearest point.",
      },
    ],
    otherwise: "At its farthest it is neither climbing nor falling. And is it quick there, or slow?",
    because:
      "Square to the line from the Earth, and too slow for a circle. The place never changed: each new velocity made a new ellipse.",
  }),

  askChoice({
    name: "sun-vanishes",
    figure: "fit-an-ellipse",
    view: "alive",
    start: { t: 100, vanishes: false },
    asks: "The Sun has been reshaping the Moon’s ellipse for 100 days. Suppose that it vanished at this instant. What would the ellipse do?",
    options: [
      { text: "Stay for ever just as it is now." },
      {
        text: "Spring back to its first shape.",
        says: "The Moon has no memory. It has only a place and a velocity.",
      },
      {
        text: "Go on turning, at its present pace.",
        says: "A wheel would. But the ellipse is only a path, and the Earth’s pull alone gives a path that closes.",
      },
    ],
    shows: { set: { vanishes: true, t: 60 }, play: "1 month/s", until: 220 },
    because:
      "It freezes. With only the Earth pulling, Kepler is exactly right. So every change in the ellipse is the Sun’s doing.",
  }),

  askGoal({
    name: "no-ddx",
    figure: "shrinking-step",
    view: "orbit",
    start: { t: 7.5, measured: false },
    shows: { set: { measured: true } },
    asks: tex`Move the Moon to a place where $ddX$ is zero, although the Earth pulls as hard as ever.`,
    goal: [{ t: [3.1, 4.7] }, { t: [16.8, 18.4] }],
    solution: { t: 3.9 },
    mistakes: [
      {
        when: [{ t: [9.3, 12.2] }, { t: [22.4, 25.4] }],
        says: tex`There $dX$ is about zero, but it is changing from one sign to the other, as fast as it ever changes.`,
      },
    ],
    otherwise: "The pull points at the Earth. Where has it no part along the fixed line?",
    because: tex`At the top or the bottom, where $X = 0$. The teal fall is square to the line, so the second $dX$ repeats the first.`,
  }),

  askNumber({
    name: "tenth-of-a-step",
    figure: "shrinking-step",
    view: "second",
    start: { dt: 1, close: 1 },
    asks: tex`Make the time step ten times shorter. How many times smaller will $ddX$ be?`,
    answer: 100,
    mistakes: [
      {
        value: 10,
        says: tex`That is so for $dX$. But the pull also has less time to change the velocity. This step, a third as long, is enough for a tenth.`,
        shows: { set: { dt: 0.316 } },
      },
      { value: 1, says: tex`The acceleration stays the same. But $ddX$ is a length: how far the Moon falls.` },
    ],
    otherwise: "How far does a dropped stone fall in a tenth of the time?",
    shows: { set: { dt: 0.1 } },
    because:
      "100 times. The pull has a tenth of the time to change the velocity, and that change has a tenth of the time to carry the Moon.",
  }),

  askChange({
    name: "half-the-month",
    equation: "fall-without-sun",
    asks: "A heavier Earth could whirl a moon round this very same orbit in half the time. Halve or double the right side, as often as it takes, to get that Earth’s pull.",
    answer: `4 (${PULL})`,
    mistakes: [
      { formula: `2 (${PULL})`, says: tex`The same $ddX$ now happens in half the $dt$. Look at what divides it.` },
      { formula: `(${PULL}) / 2`, says: "A quicker moon needs a stronger pull to hold it." },
    ],
    otherwise: tex`Each $ddX$ stays the same, but $dt$ is halved. What does that do to the left side?`,
    because: tex`Double it twice, since $dt$ is squared. Our own Moon is too slow for such an Earth, so in the figure it dives.`,
  }),

  askChoice({
    name: "next-year",
    figure: "fit-an-ellipse",
    view: "alive",
    start: { t: 0, vanishes: false },
    asks: "You have today’s ellipse, and equations that give how fast it changes, wherever Moon and Sun may be. How do you find next year’s ellipse?",
    options: [
      { text: "Take a short step, find the rate afresh, and repeat." },
      {
        text: "Multiply today’s rate of change by a year.",
        says: "Remember how it trembled. Within a fortnight the rate may have changed its sign.",
        shows: { set: { t: 0 }, play: "10 days/s", until: 60 },
      },
      {
        text: "You cannot, without first knowing where the Moon will be.",
        says: "You know where it is now. Is that enough to get as far as an hour from now?",
      },
    ],
    shows: { set: { t: 0 }, play: "4 months/s", until: 365 },
    because: tex`In a short time $dt$ the rate hardly alters. That gives a new ellipse and a new place, and so a new rate. Every run in this course is made of such steps.`,
  }),
]);
