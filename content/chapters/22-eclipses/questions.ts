import { askChange, askChoice, askGoal, askNumber, defineQuestions, tex } from "#classroom/question.ts";
import { ONE_ARCSECOND, TURN } from "#orbit/angle.ts";
import { EARTH_RADIUS, SECONDS_PER_DAY, SYNODIC_MONTH } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import numbers from "./numbers.ts";

const MISS = "v sin(ω) sin(θ - ψ)";
/** The toy Sun's radius, and where the Earth's umbra then ends. */
const TOY_SUN = 2.4;
const TIP = 10 / (TOY_SUN - 1);
/** The cone beyond that tip, as nested boxes. */
const BEYOND_THE_TIP = [7.2, 7.5, 7.9, 8.3, 8.7, 9.1, 9.5].map((v) => {
  const half = (v - TIP) / TIP + 0.03;
  return { v: [v, 9.7], height: [-half, half] } as const;
});
const FALLS_SHORT = numbers.umbraTip + EARTH_RADIUS;
const ERROR = 20;
const late = (ERROR * ONE_ARCSECOND * SYNODIC_MONTH * SECONDS_PER_DAY) / TURN;
const SAROS_DAYS = 223 * SYNODIC_MONTH;
const shift = 360 * (SAROS_DAYS % 1);

export default defineQuestions({ chapter: "eclipses", reads: ["axis-height"] }, [
  askGoal({
    name: "ring-of-sun",
    figure: "grazing-rays",
    view: "rays",
    start: { size: TOY_SUN, v: 4, height: 1.3 },
    asks: "There is a third kind of place. Go to where you can see a thin rim of Sun all the way round the Earth.",
    goal: BEYOND_THE_TIP,
    solution: { v: 9.5, height: 0 },
    mistakes: [{ when: [{ v: [2.5, TIP] }], says: "From so close, the Earth looks larger than the Sun." }],
    otherwise: "From here the Earth looks small enough, but it is off to one side.",
    because:
      "The Sun is wider than the Earth, so the umbra narrows to a point. Beyond that tip, the Earth looks too small to cover the Sun.",
  }),

  askGoal({
    name: "nobody-in-the-dark",
    figure: "shadow-cones",
    view: "moon",
    start: { kind: "solar", v: 362_000, height: 1500 },
    asks: "Keep the Moon’s shadow aimed near the middle of the Earth, but arrange that nobody at all sees a total eclipse.",
    goal: [{ v: [FALLS_SHORT, 406_700], height: [-4000, 4000] }],
    solution: { v: 402_000, height: 1500 },
    mistakes: [
      { when: [{ height: [4000, 11_000] }, { height: [-7000, -4000] }], says: "Bring the shadow back to the middle." },
    ],
    otherwise: "The umbra still touches the ground. Its length is fixed, but something else is not.",
    because: "Near apogee the umbra falls short. The ground is then beyond its tip.",
  }),

  askGoal({
    name: "next-chance",
    figure: "near-miss",
    view: "miss",
    start: { t: 78.7 },
    asks: "This is March. Drag the Sun onwards, to the next time when the Earth’s shadow lies in the Moon’s plane.",
    goal: [{ t: [182, 212] }],
    solution: { t: 197 },
    mistakes: [
      { when: [{ t: [90, 130] }], says: "The Sun is square to the line of nodes, and the miss is at its greatest." },
      { when: [{ t: [350, 390] }], says: "That works, but you have passed an earlier chance." },
    ],
    otherwise: "Which line belongs to both planes?",
    because: "In July the Sun is on the line of nodes again, at its other end. So the chance comes twice a year.",
  }),

  askChange({
    name: "every-month",
    equation: "eclipse-miss",
    asks: tex`The height $b$ can reach ${numbers.highest} km, and an eclipse needs less than ${numbers.reach}. Flatten the orbit: halve the right side, as few times as you can, until every full Moon is eclipsed.`,
    answer: `(${MISS}) / 4`,
    mistakes: [
      { formula: `(${MISS}) / 2`, says: "The seasons are longer, but the worst full Moons still miss." },
      { formula: `(${MISS}) / 8`, says: "That does it, with one halving to spare." },
    ],
    otherwise: "Even the greatest height must be under the limit.",
    because: "Twice. With a quarter of its tilt, little more than a degree, the Moon would be eclipsed every month.",
  }),

  askChoice({
    name: "next-years-seasons",
    figure: "near-miss",
    view: "seasons",
    start: {},
    asks: "An eclipse season comes when the Sun passes a node, and the nodes creep backwards. When will next year’s seasons be?",
    options: [
      { text: "A few weeks earlier in the year." },
      { text: "On the same dates.", says: "They would be, if the line of nodes stood still." },
      {
        text: "A few weeks later.",
        says: "That would be so if the node ran away from the Sun. It goes the other way.",
      },
    ],
    because: `The node comes to meet the Sun. So the seasons are only ${numbers.betweenSeasons} days apart, and fall ${numbers.earlier} days earlier each year.`,
  }),

  askChoice({
    name: "one-too-many",
    figure: "eclipse-forecast",
    view: "timeline",
    start: { place: numbers.placeOfExtra },
    asks: "The run also finds one extra eclipse, in August 2016: a bare graze that the modern list counts as a miss. Which small error is most likely to blame?",
    options: [
      {
        text: "The Moon was a little early.",
        says: "It would then pass the shadow sooner, but by just the same margin.",
      },
      {
        text: "The month was a little too long.",
        says: "That makes every eclipse late. It hardly alters how near the Moon’s path comes to the shadow.",
      },
      { text: "The Moon’s latitude was out." },
    ],
    because:
      "Latitude decides whether. A few tens of kilometres can turn a near miss into a graze, so the timeline puts a ring on every eclipse that is so close to a limit.",
  }),

  askNumber({
    name: "how-late",
    figure: "eclipse-forecast",
    view: "timeline",
    start: {},
    unit: "s",
    asks: `Our Moon is typically some ${ERROR}″ from its true place. It gains 360° on the Sun in 29.5 days, and a degree is 3600″. By how many seconds should we expect an eclipse to be mistimed?`,
    answer: late,
    within: 4,
    mistakes: [{ value: late / 60, says: "That is in minutes." }],
    otherwise: "Find how many seconds the Moon needs to gain 1″.",
    because: `About ${fixed(late)} seconds. The Moon needs two seconds of time for each second of arc. So the eight equations should keep their appointments to the minute.`,
  }),

  askGoal({
    name: "find-the-repeat",
    figure: "saros",
    view: "clocks",
    start: { wait: "m14" },
    asks: "Here are five waits, each a whole number of months. Find the one after which the eclipses come again, and look just the same.",
    goal: [{ wait: "m223" }],
    solution: { wait: "m223" },
    mistakes: [
      { when: [{ wait: "m14" }], says: "The distance is right, but the Moon is far from its node, and misses." },
      {
        when: [{ wait: "m47" }],
        says: "The node is right, so there are eclipses. But the Moon is at another distance.",
      },
      { when: [{ wait: "m235" }], says: "Close, but the apogee’s hand is well off the mark." },
    ],
    otherwise: "All three hands must point up together.",
    because: `223 months, which is 18 years and ${numbers.daysOver} days. The Moon takes almost the same path through the shadow.`,
  }),

  askNumber({
    name: "a-third-of-a-day",
    figure: "saros",
    view: "repeat",
    start: { months: 223 },
    asks: `You see a total eclipse of the Sun. One saros later, after ${numbers.saros[0]} days, it happens again, but not for you. How many degrees of longitude to the west does its track fall?`,
    answer: shift,
    unit: "deg",
    within: 6,
    mistakes: [
      {
        value: 360 - shift,
        says: "The Earth turns eastwards, so the land that comes under the shadow is from the west.",
      },
    ],
    otherwise: "Whole days bring you back under the Sun. What does the rest do?",
    because: `About ${fixed(shift)}°. In the odd third of a day the Earth makes a third of a turn. After three saroses the eclipse comes back to your side of the world.`,
  }),

  askChoice({
    name: "never-told",
    figure: "eclipse-forecast",
    view: "from-1768",
    start: { t: 3 },
    asks: "This eclipse was foretold from a start in 1768. Which of these was the run never told, but had to find for itself?",
    options: [
      { text: "The length of the month.", says: "That is the one observed number to which we tuned it." },
      { text: "How fast the node turns." },
      { text: "The shape of the Sun’s path.", says: "The Sun was put on its ellipse at the start, and kept there." },
      { text: "Where the Moon was on the first day.", says: "No law of motion can tell you where to begin." },
    ],
    because:
      "The node has gone round nearly fourteen times, moved by nothing but the Sun’s tide. Had its rate been wrong by one part in a hundred, this shadow would have missed the Earth altogether.",
  }),
]);
