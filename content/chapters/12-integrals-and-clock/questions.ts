import { askChange, askChoice, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import { OVAL, speedsOf } from "./models/speeds.ts";
import numbers from "./numbers.ts";

const { whole, along, climb = 0 } = speedsOf({ distance: OVAL.r, sweep: 0, energy: 0 });
const APOGEE = OVAL.r * (1 + OVAL.q);
/** The right side of the node's equation, with these masses in front. */
const nodeWith = (masses: string): string => `-${masses} a^3 dτ^2 u sin(σ) sin(θ - ψ) Δ / (v dφ)`;

export default defineQuestions({ chapter: "integrals-and-clock" }, [
  askGoal({
    name: "flatten-it",
    figure: "steady-sweep",
    view: "power",
    start: { power: 0 },
    asks: "Put Kepler’s second law to the test. Multiply the real Moon’s pace by the power of its distance that the law calls for. Does the curve go quite flat?",
    goal: [{ power: [1.85, 2.15] }],
    solution: { power: 2 },
    mistakes: [
      {
        when: [{ power: [0.8, 1.2] }],
        says: "Pace times distance is the Moon’s speed along its track. That is still greater when the Moon is near.",
      },
      { when: [{ power: [2.16, 3.5] }], says: "Too much: the peaks have turned into troughs." },
    ],
    otherwise: "The peaks still come when the Moon is nearest. Give the distance more weight.",
    because:
      "The square, which gives twice the area swept out in a day. Nearly all of the swing has gone, but no power will take out the rest.",
  }),

  askGoal({
    name: "all-square",
    figure: "daily-payments",
    view: "sweep",
    start: { t: 3, stacked: 0, lasts: 30 },
    asks: "Blocks above the line are paid in, and blocks below are drawn out. Move the time to the first day when the balance is back where it began.",
    goal: [{ t: [10.8, 13.1] }],
    solution: { t: 12 },
    mistakes: [
      {
        when: [{ t: [5, 8] }],
        says: "Here the payments stop. But everything so far has been paid in, so the balance is at its highest.",
      },
      { when: [{ t: [8, 10.8] }], says: "The Sun is drawing out, but it has not yet taken all that it gave." },
      { when: [{ t: [13.1, 16] }], says: "Too late: the Sun has drawn out more than it gave." },
    ],
    otherwise: "The blocks below the line must add up to as much as the blocks above.",
    because:
      "After about twelve days, when the blocks below the line have cancelled those above. The balance depends on the whole history, and not on that day’s payment.",
  }),

  askChoice({
    name: "sun-stops",
    figure: "daily-payments",
    view: "sweep",
    start: { t: 6, stacked: 1, lasts: 30 },
    asks: "It is day 6, and the Moon has more angular momentum than it began with. Suppose that the Sun stops pulling, now and for ever. What happens to the extra?",
    options: [
      {
        text: "It vanishes at once, with the push.",
        says: "The push sets how fast the balance changes. It does not hold the balance up.",
      },
      {
        text: "The Earth’s pull slowly drains it away.",
        says: "The Earth pulls along the lever, so it has no torque. It cannot touch this account.",
      },
      { text: "The Moon keeps it for good." },
      {
        text: "It goes on growing.",
        says: "It grows while the Sun goes on paying, as here. But we have left no one to pay.",
        shows: { set: { t: 0 }, play: true, until: 5 },
      },
    ],
    shows: { set: { lasts: 6, t: 6 }, play: true, until: 30 },
    because:
      "No payments, no change. The Moon does not know what its opening balance was. It simply carries on with the one that it has.",
  }),

  askGoal({
    name: "one-up-one-down",
    figure: "one-payment",
    view: "aim",
    start: { aim: toRadians(350) },
    asks: "This moon is climbing. Aim one push so that its energy rises while its angular momentum falls. The gauges stay empty until you have it.",
    goal: [{ aim: nearDegrees(105, 14.4) }],
    solution: { aim: toRadians(105) },
    shows: { set: { paid: true } },
    mistakes: [
      { when: [{ aim: nearDegrees(285, 14.4) }], says: "They do disagree, but the wrong way round." },
      { when: [{ aim: nearDegrees(15, 74) }], says: "Both rise. To lose angular momentum, the push must lean back." },
      {
        when: [{ aim: nearDegrees(195, 74) }],
        says: "Both fall. To give energy, the push must be on the same side of the dashed line as the motion.",
      },
    ],
    otherwise: "You are on the edge: one of the two is unchanged.",
    because:
      "Outwards, and a little back. Leaning back costs angular momentum. But the moon is climbing, so the large radial part gives more energy than the small along-track part takes.",
  }),

  askNumber({
    name: "how-fast-a-climb",
    figure: "two-balances",
    view: "speeds",
    start: { distance: OVAL.r, sweep: 0, energy: 0 },
    unit: "m/s",
    asks: `At this distance, the energy says that the whole speed is ${fixed(whole)} m/s. The angular momentum says that the along-track speed is ${fixed(along)} m/s. How fast is the moon climbing, in m/s?`,
    answer: climb,
    mistakes: [
      { value: whole - along, says: "The two parts are at right angles, so they do not simply add up to the whole." },
      { value: Math.hypot(whole, along), says: "The whole speed is the longest side of the triangle." },
    ],
    otherwise: "The three arrows make a right triangle.",
    because: `By Pythagoras it is ${fixed(climb)} m/s. The same triangle, mirrored, serves for the fall.`,
  }),

  askGoal({
    name: "as-far-as-it-goes",
    figure: "two-balances",
    view: "speeds",
    start: { distance: OVAL.r, sweep: 0, energy: 0 },
    asks: "Leave both balances alone, and drag the moon to the greatest distance that it could ever reach.",
    goal: [{ distance: [APOGEE - 14, APOGEE + 14] }],
    solution: { distance: Math.floor(APOGEE) },
    mistakes: [
      {
        when: [{ distance: [APOGEE + 14, 680] }],
        says: "Out here its along-track speed would have to be more than its whole speed. It can never get here.",
      },
    ],
    otherwise: "It still has some speed left over for climbing.",
    because:
      "Here the along-track speed uses up the whole speed, and none is left for climbing. This is the apogee. Notice that the moon turns back long before it runs out of speed.",
  }),

  askChoice({
    name: "stronger-gravity",
    figure: "two-worlds",
    view: "gravity",
    start: { t: JULIAN_YEAR, gravity: 1, heavier: 1 },
    asks: `Our Moon makes ${numbers.lapsAYear} laps in a year. In your world, make all gravity four times as strong, and keep the orbits the same size. How many laps will it make in one of your years?`,
    options: [
      { text: "Just as many as now." },
      {
        text: "Twice as many.",
        says: "That is what a heavier Earth alone would do, as here. But is the Moon the only thing that gravity drives round?",
        shows: { set: { heavier: 4, t: 0 }, play: true, until: 365.25 },
      },
      {
        text: "Four times as many.",
        says: "A pull four times as strong needs only twice the speed. And think about the year as well.",
      },
    ],
    shows: { set: { gravity: 4, t: 0 }, play: true, until: JULIAN_YEAR },
    because:
      "The Moon goes twice as fast, and so does the Sun. It is the same film, played at double speed, and the ticks fall in the very same places.",
  }),

  askGoal({
    name: "double-the-laps",
    figure: "two-worlds",
    view: "masses",
    start: { heavier: 1 },
    asks: "Make a world whose Moon goes round twice as often in a year as ours does. Try to work out the change before you make it.",
    goal: [{ heavier: [3.7, 4.3] }],
    solution: { heavier: 4 },
    mistakes: [
      {
        when: [{ heavier: [1.7, 2.3] }],
        says: "Twice the pull does not give twice the pace. On a circle, the pull goes as the square of the pace.",
      },
      {
        when: [{ heavier: [0.95, 1.05] }],
        says: "Gravity hurries the hand as much as the Moon. Hurry the Moon alone.",
      },
    ],
    otherwise: `Ours makes ${numbers.lapsAYear} laps. You want two ticks for each of ours.`,
    because:
      "Make the Earth and Moon four times as heavy. That doubles the Moon’s pace, but hardly changes the year, for the Sun still has nearly all the mass.",
  }),

  askNumber({
    name: "tide-from-the-year",
    figure: "two-worlds",
    view: "sun",
    start: { t: JULIAN_YEAR, sunMass: 1 },
    asks: "In another world the Sun is as far away as ours, but goes round in half as many days. No one there can weigh it. How many times as strong as ours is its tide?",
    answer: 4,
    mistakes: [
      {
        value: 2,
        says: "Here is a Sun that pulls twice as hard, and its hand falls short. How much more pull does twice the pace need?",
        shows: { set: { sunMass: 2 } },
      },
      { value: 1, says: "At the same distance, only a harder pull could drive the hand faster." },
      { value: 8, says: "A cube belongs to the distance, and that has not changed." },
    ],
    otherwise: "The pull that drives the hand also raises the tide.",
    shows: { set: { sunMass: 4 } },
    because:
      "It is 4 times as strong. Twice the pace needs four times the pull, and the tide is a fixed share of that pull.",
  }),

  askChange({
    name: "two-letters-too-many",
    equation: "22-node",
    asks: "For our Sun, two neighbouring letters on the right multiply to almost exactly 1. Find them, and delete both. Does your Moon’s node notice?",
    answer: nodeWith(""),
    mistakes: [
      { formula: nodeWith("n"), says: tex`$m$ alone is tiny, so without it the tide is enormous.` },
      { formula: nodeWith("m"), says: tex`$n$ alone is huge, so without it the tide all but vanishes.` },
    ],
    otherwise: "One of the two is tiny, and the other is huge.",
    because: tex`It does not: $mn$ is $B/(A + B + C)$.`,
  }),
]);
