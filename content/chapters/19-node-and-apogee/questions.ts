import { askChoice, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import { NEEDED, SKY_YEARS } from "./models/clairaut.ts";
import { firstRate, K, MONTHLY, monthlyStep, yearsAt } from "./models/theory.ts";
import numbers from "./numbers.ts";

const firstYears = yearsAt(firstRate(K));
const needed = Number(numbers.neededPercent);
const atTheGround = NEEDED * 60 ** 2;
const weightedSurge = 360 * K ** 3 * MONTHLY.apogee.swing ** 2;

export default defineQuestions({ chapter: "node-and-apogee", reads: ["k-month"] }, [
  askNumber({
    name: "shorter-month",
    figure: "two-hands",
    view: "hands",
    asks: "Our node goes round in 18.6 years. Bring the Moon closer, until its month is half as long. About how many years would the node then take?",
    answer: 2 * 18.6,
    unit: "year",
    within: 2,
    mistakes: [
      { value: 4 * 18.6, says: "It does need four times as many months. But how long is each?" },
      { value: 18.6 / 2, says: "A closer Moon is held more tightly, and the tide counts for less." },
    ],
    otherwise: "First find how many times more months it needs. Then turn months into years.",
    because:
      "About 37. The tide counts for a quarter as much, so the node needs four times as many months, each half as long.",
  }),

  askGoal({
    name: "half-the-retreat",
    figure: "node-average",
    view: "held",
    start: { theta: toRadians(90) },
    asks: "With the Sun at 90° from the node, the month’s retreat is greatest. Put the Sun where it is half as great.",
    goal: [45, 135, 225, 315].map((place) => ({ theta: nearDegrees(place, 5) })),
    solution: { theta: toRadians(45) },
    mistakes: [
      {
        when: [30, 150, 210, 330].map((place) => ({ theta: nearDegrees(place, 7) })),
        says: "The sine is a half here. But it comes in twice, which leaves a quarter.",
      },
      {
        when: [0, 180].map((place) => ({ theta: nearDegrees(place, 12) })),
        says: "On the line of nodes the Sun is in the orbit’s plane, and the node rests.",
      },
    ],
    otherwise: "There are two factors of the sine. At what angle is their product a half?",
    because: "At 45° from the line of nodes. The sine comes in squared, and there its square is a half.",
  }),

  askNumber({
    name: "years-round",
    figure: "node-average",
    view: "month",
    start: { theta: toRadians(90) },
    asks: tex`With the Sun here the node loses $\tfrac32 k^2$ of a turn, or ${numbers.fastestRetreat}°, in a month of ${numbers.month} days. But the Sun visits every place in turn. How many years will the node need to go right round?`,
    answer: firstYears,
    unit: "year",
    within: 0.5,
    mistakes: [
      {
        value: firstYears / 2,
        says: "That is if every month were as fast as this one. Are the others?",
      },
      { value: 1 / firstRate(K), says: "That is the number of months." },
      { value: 18.6, says: "That is the sky’s answer. What does the averaging give?" },
    ],
    otherwise: "A month’s loss goes as a squared sine of the Sun’s angle. Average it, and divide it into 360°.",
    because: `The square averages a half again, which leaves ${numbers.meanRetreat}° a month. A turn takes ${numbers.monthsRound} months, or ${numbers.firstYears} years.`,
  }),

  askGoal({
    name: "at-perigee",
    figure: "late-turn",
    view: "push",
    start: { upsilon: Math.PI, push: 0 },
    asks: "Now the Moon is at perigee, about to stop falling. Which push will make it stop late? Move the axis at least 10° forwards.",
    goal: [{ push: [-1, -0.43] }],
    solution: { push: -0.9 },
    mistakes: [
      {
        when: [{ push: [0.05, 1] }],
        says: "Pushed out, the Moon is already climbing. Its nearest point is behind it, so the axis has gone back.",
      },
      { when: [{ push: [-0.42, -0.05] }], says: "That is the right way. Push harder." },
    ],
    otherwise: "Move the slider “Radial push”.",
    because:
      "Pushed in, it goes on falling a little longer. So the axis goes forwards for a push out at the far end, or in at the near end.",
  }),

  askGoal({
    name: "mend-the-law",
    figure: "clairaut-law",
    view: "tuning",
    start: { extra: 0, t: SKY_YEARS },
    asks: "The real apogee has gone once round, and the theory’s only half way. Be Clairaut: should the new term pull in or push out? Tune it until the apogee keeps time.",
    goal: [{ extra: [needed - 0.025, needed + 0.025] }],
    solution: { extra: needed },
    shows: { set: { t: 0 }, play: true },
    mistakes: [
      {
        when: [{ extra: [-0.4, -0.005] }],
        says: "This term is strongest at perigee, and a push out there turns the axis back.",
      },
      {
        when: [{ extra: [needed + 0.025, 0.8] }],
        says: "Now the apogee is into its second lap. The Sun already supplies half.",
      },
    ],
    otherwise: "The theory’s apogee still lags. Close the inner band.",
    because: `An extra pull of ${numbers.neededPercent}% does it. It is strongest at perigee, where a pull inwards turns the axis forwards. And being radial, it leaves our good result for the node alone.`,
  }),

  askNumber({
    name: "at-the-ground",
    figure: "clairaut-law",
    view: "tuning",
    start: { extra: needed, t: SKY_YEARS },
    asks: tex`At the Moon, Clairaut’s $1/v^4$ pull is 1 part in ${Math.round(1 / NEEDED)} of the $1/v^2$ pull. An apple is 60 times nearer to the Earth’s centre. There, the new pull is how many times the old?`,
    answer: atTheGround,
    within: 1,
    mistakes: [
      { value: 100 * atTheGround, says: "That is in per cent. How many times is it?" },
      { value: 60 ** 2, says: "That is how much the ratio grows. What was it at the Moon?" },
      { value: NEEDED * 60 ** 4, says: "The old pull has grown too." },
    ],
    otherwise: "One pull grows by 60⁴ and the other by 60². What does their ratio do?",
    because: `The ratio grows by 60², to about ${Math.round(atTheGround)}. Taken at its word, this law would spoil Newton’s finest result: that one pull holds both the apple and the Moon.`,
  }),

  askChoice({
    name: "lighter-sun",
    figure: "lighter-sun",
    view: "run",
    start: { halvings: 10 },
    asks: `Under our Sun, the apogee turns twice as fast as our formula says. Under this Sun, a thousand times lighter and with a far longer year, the ratio is ${numbers.lightestRatio.apogee}. What was wrong with our sum?`,
    options: [
      {
        text: "We lost a factor of 2 somewhere in the algebra.",
        says: "A lost factor would be lost for every Sun, however light.",
      },
      { text: "We left out something that needs a strong tide." },
      {
        text: "We left out one of the tide’s two pushes.",
        says: "Both pushes weaken together, so that would spoil this run as much as our own Sun’s.",
      },
    ],
    because:
      "The algebra is right for a gentle Sun. So we must look at what we averaged away, for something that only a strong tide can do.",
  }),

  askNumber({
    name: "worst-month",
    figure: "apogee-average",
    view: "tide",
    start: { beta: toRadians(90) },
    asks: tex`Three months after the apogee’s best month, which was worth 6, the Sun is across the axis. Wherever the radial push was above its steady $\tfrac12$, it is now as far below, and every brake is now a hurry. So everything but the steady push is reversed. How many steady rates is this month worth?`,
    answer: monthlyStep("apogee", toRadians(90)) / MONTHLY.apogee.steady,
    within: 0.1,
    mistakes: [
      { value: -6, says: "Only the added part is reversed. The steady push is still there." },
      { value: -5, says: "That is the added part, reversed. Now count the steady push too." },
      { value: 1, says: "That is the steady push alone. The added part is reversed, not removed." },
      { value: 4, says: "Look at apogee, where the push is now inwards. Which way does the axis go?" },
    ],
    otherwise: "The best month’s 6 is the steady 1, and 5 more. A turn backwards counts as negative.",
    because: "The best month was 1 + 5, so this one is 1 − 5, or −4. The apogee runs backwards.",
  }),

  askChoice({
    name: "dots-and-curve",
    figure: "timed-months",
    view: "apogee",
    start: { heaped: 0 },
    asks: `Our curve for the apogee averages ${numbers.timed.formula}°, our old answer. Yet the dots average ${numbers.timed.mean}°, the sky’s answer. Look at the ticks below them too. What makes most of the difference?`,
    options: [
      {
        text: "The crest is higher than the trough is deep.",
        says: "So it is, but for the curve too. That is why the curve’s average is above zero.",
      },
      {
        text: "The dots tend to lie a little above the curve.",
        says: `They do, but by only ${numbers.timed.above}° on average. Most of the gap has another cause.`,
      },
      { text: "More dots lie on the crest than in the trough." },
    ],
    because: "The run has more good months than bad ones. Averaging the curve takes one of each.",
  }),

  askGoal({
    name: "slowest-escape",
    figure: "two-seasons",
    view: "seasons",
    start: { beta: toRadians(80), share: 0 },
    asks: `The Sun always goes forwards, ${numbers.sunsMonth}° a month. The apogee moves too. Put the Sun where the angle between them changes most slowly.`,
    goal: [{ beta: nearDegrees(0, 15) }, { beta: nearDegrees(180, 15) }],
    solution: { beta: 0 },
    mistakes: [
      {
        when: [{ beta: nearDegrees(90, 30) }, { beta: nearDegrees(270, 30) }],
        says: "Here the apogee backs away, so the angle opens faster than the Sun moves.",
      },
      {
        when: [51, 129, 231, 309].map((place) => ({ beta: nearDegrees(place, 8) })),
        says: "Here the apogee stands still, and the Sun gains at its full pace. Can the apogee do better?",
      },
    ],
    otherwise: "Compare the two arrows. You want the apogee to follow the Sun as fast as it can.",
    because:
      "On the long axis, where the apogee runs after the Sun. Across the axis it backs away, and the angle opens fastest.",
  }),

  askNumber({
    name: "weighted-surge",
    figure: "two-seasons",
    view: "seasons",
    start: { beta: 0, share: 1 },
    unit: "deg/month",
    asks: tex`Share 200 days between the two extremes. The apogee’s surge is +${numbers.surge}° a month for $100 + ${numbers.extraTime.percent}$ days, and −${numbers.surge}° for $100 - ${numbers.extraTime.percent}$. What does it average, in degrees a month?`,
    answer: weightedSurge,
    within: 0.12,
    mistakes: [
      { value: 0, says: "It would, if the two lasted equally long." },
      { value: 2 * weightedSurge, says: "There are 200 days in all, not 100." },
    ],
    otherwise: "Multiply each surge by its days, add them, and divide by all the days.",
    because: `About ${numbers.extraTime.peak}°. The surges no longer cancel: what is left is ${numbers.extraTime.percent}% of ${numbers.surge}°.`,
  }),

  askNumber({
    name: "nodes-chase",
    figure: "timed-months",
    view: "node",
    asks: "The node’s surge is a fifth of the apogee’s. How many times smaller is its error from equal time?",
    answer: (MONTHLY.apogee.swing / MONTHLY.node.swing) ** 2,
    within: 0.5,
    mistakes: [
      { value: 5, says: "The surge is five times less. What becomes of the Sun’s extra time?" },
      { value: 10, says: "The surge and the extra time are multiplied, not added." },
      { value: 1 / 25, says: "That is the node’s error over the apogee’s. Turn it over." },
    ],
    otherwise: "The error is the surge times the extra time. How does each of them change?",
    because: "25 times. The surge sets the extra time too, so it counts squared.",
  }),
]);
