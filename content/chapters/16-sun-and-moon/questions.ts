import { askChange, askFormula, askGoal, askNumber, defineQuestions, tex } from "#classroom/question.ts";
import { MOON_RADIUS, SUN_RADIUS } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import numbers from "./numbers.ts";

const wider = Number(numbers.widerPercent);
const ratio = Number(numbers.ratio);
const moonsWidth = Math.round((2 * MOON_RADIUS) / 100) * 100;
/** Io’s orbit against our Moon’s: 421 700 km, and 1.77 days. */
const IO = { radius: 1.1, pace: 15.4 };
const jupiter = IO.radius ** 3 * IO.pace ** 2;
const reads = ["sun-width", "sun-eccentricity", "sun-anomaly", "upsilon-apogee", "upsilon-perigee"];

export default defineQuestions({ chapter: "sun-and-moon", reads }, [
  askGoal({
    name: "weakest-tide",
    figure: "two-discs",
    view: "sky",
    start: { t: 60 },
    asks: "Move the time to the part of the year in which the Sun disturbs the Moon least.",
    goal: [{ t: [155, 215] }],
    solution: { t: 185 },
    mistakes: [
      {
        when: [{ t: [0, 35] }, { t: [330, 366] }],
        says: "It is winter in the north, but the Sun’s disc is at its largest. Is the Sun near, or far?",
      },
    ],
    otherwise: "Watch the Sun’s width, and not the Moon’s. What does it say about the Sun’s distance?",
    because:
      "In early July the Sun looks smallest, so it is farthest, and its tide is weakest. That is high summer in the north: the seasons come from the lean of the Earth’s axis, and not from this.",
  }),

  askNumber({
    name: "january-tide",
    figure: "two-discs",
    view: "sky",
    start: { t: 3 },
    unit: "%",
    asks: `At its nearest the Sun looks ${wider}% wider than at its farthest. By about how many per cent is its tide then stronger?`,
    answer: 100 * ((1 + wider / 100) ** 3 - 1),
    within: 1,
    mistakes: [
      { value: 2 * wider, says: "That is how its whole pull grows. A tide is a difference of two pulls." },
      { value: wider, says: "That is how much nearer it is. The tide grows faster than that." },
    ],
    otherwise: "Recall with which power of the distance a tide falls off.",
    because: `A tide goes as one over the distance cubed, and ${fixed(1 + wider / 100, 3)}³ is an increase of ${numbers.tidePercent}%. That is too much to ignore, so the Sun must have an orbit of its own.`,
  }),

  askChange({
    name: "from-the-near-end",
    equation: "30-sun-distance",
    asks: tex`Change one sign to turn the ellipse end for end, so that $V$ starts from its nearest point.`,
    answer: "b / (1 + e cos(V))",
    mistakes: [
      { formula: "-b / (1 - e cos(V))", says: "A distance cannot be negative. The sign is inside the fraction." },
    ],
    otherwise: tex`At $V = 0$ the distance must now be least. What must the denominator be there?`,
    because: tex`With a plus, the denominator is greatest at $V = 0$, and the distance least. The new ellipse is the old one turned round. So this one sign tells you where the angle starts: plus for the near end, minus for the far end.`,
  }),

  askFormula({
    name: "new-climb",
    figure: "which-end",
    view: "both",
    start: {},
    asks: tex`Counted from perigee, the Moon’s rate of climb went as $q\sin\Upsilon_0$. Write that with the new $\Upsilon$, counted from apogee.`,
    answer: "-q sin(Upsilon)",
    variables: { q: [0.1, 0.9], Upsilon: [0.2, 2.9] },
    mistakes: [
      { formula: "q sin(Upsilon)", says: "That has the Moon climbing just after apogee, its highest point." },
      { formula: "q cos(Upsilon)", says: "The two counts differ by half a turn, and not by a quarter." },
    ],
    otherwise: "What does half a turn do to a sine?",
    because: tex`It is $-q\sin\Upsilon$. Just after apogee the sine is positive, and the Moon is falling, as it must be.`,
  }),

  askNumber({
    name: "how-big",
    figure: "two-discs",
    view: "sky",
    start: { t: 100 },
    asks: `The Moon is about ${fixed(moonsWidth)} km across. The Sun looks just as wide, from ${ratio} times as far. About how many km across is it?`,
    answer: ratio * moonsWidth,
    unit: "km",
    mistakes: [
      { value: ratio ** 2 * moonsWidth, says: "The area of its disc goes as that square. Its width does not." },
    ],
    otherwise: "Two things that fill the same angle make similar triangles with your eye.",
    because: `About ${fixed(ratio * moonsWidth)} km, and it is really ${fixed(Math.round(SUN_RADIUS / 5000) * 10_000)}. The Moon’s whole orbit would fit inside the Sun, with room to spare.`,
  }),

  askNumber({
    name: "how-much-heavier",
    figure: "weigh-the-sun",
    view: "year",
    start: { n: 82_000, t: 365 },
    asks: "This trial Sun is at the right distance, but in a real year it gets only half way round. How many times heavier must it be?",
    answer: 4,
    within: 0.3,
    shows: { set: { n: 328_900, t: 0 }, play: "6 months/s" },
    mistakes: [
      { value: 2, says: "Watch: twice the mass does not give twice the pace.", shows: { set: { n: 164_000 } } },
      { value: 8, says: "Too heavy: that Sun gets round before the months are up.", shows: { set: { n: 656_000 } } },
    ],
    otherwise: "How does the acceleration on a circle depend on the speed?",
    because: `4 times, which makes about ${numbers.weighed}. Twice the speed must be turned through twice the angle each day. That takes four times the pull.`,
  }),

  askNumber({
    name: "weigh-jupiter",
    figure: "weigh-the-sun",
    view: "year",
    start: { n: 328_900 },
    asks: `Jupiter’s moon Io keeps ${IO.radius} times as far from it as our Moon does from us, but goes round ${IO.pace} times as often. Jupiter is how many times as heavy as the Earth and Moon?`,
    answer: jupiter,
    mistakes: [
      { value: IO.radius ** 3 * IO.pace, says: "The period counts twice over, as it did for the trial Sun." },
      { value: IO.radius ** 2 * IO.pace ** 3, says: "It is the radius that is cubed, and the period that is squared." },
    ],
    otherwise: "A larger orbit needs more mass, and so does a shorter period.",
    because: `${IO.radius}³ × ${IO.pace}² is about ${fixed(jupiter)}. Anything with a moon can be weighed like this.`,
  }),

  askGoal({
    name: "twice-as-far",
    figure: "pull-and-tide",
    view: "farther",
    start: { heavy: 1 },
    asks: "This Sun is twice as far away as ours. Give it the mass that makes its tide as strong as the real one.",
    goal: [{ heavy: [7.4, 8.6] }],
    solution: { heavy: 8 },
    shows: { set: { showsTide: true } },
    mistakes: [
      {
        when: [{ heavy: [3.4, 4.6] }],
        says: "That restores its whole pull. But from farther off, the Earth and the Moon are more nearly at the same distance.",
        shows: { set: { showsTide: true } },
      },
      { when: [{ heavy: [1.4, 2.6] }], says: "That does not even restore its whole pull." },
    ],
    otherwise: "By what factor has the move weakened the tide?",
    because:
      "Eight times the mass, since 2³ is 8. Now look at the year of this new Sun. It is 365 days, just like ours.",
  }),

  askGoal({
    name: "quarter-tide",
    figure: "pull-and-tide",
    view: "any-sun",
    start: { far: 1, heavy: 1, showsTide: false },
    asks: "The tide is hidden, but you can read the year. Make any Sun whose tide on our Moon is a quarter of the real one.",
    goal: [{ "The year would last": [680, 790] }],
    solution: { far: 2, heavy: 2 },
    shows: { set: { showsTide: true } },
    mistakes: [
      { when: [{ "The year would last": [1300, 1650] }], says: "Four times the year gives a sixteenth of the tide." },
      { when: [{ "The year would last": [0, 360] }], says: "A shorter year means a stronger tide." },
    ],
    otherwise: "The month is unchanged. How long must the year be?",
    because: "Any Sun with a year twice as long, about 730 days, whatever its mass and distance.",
  }),

  askNumber({
    name: "jupiters-moon",
    figure: "pull-and-tide",
    view: "pulls",
    start: {},
    asks: "Jupiter’s year is about 260 times the month of its moon Callisto. The Sun’s tide on Callisto has a strength of 1 part in how many?",
    answer: 260 ** 2,
    mistakes: [
      { value: 260 ** 3, says: "The cube belongs to the distances. These are times." },
      { value: 260 ** 2 / 2, says: "That is the tide at new Moon. Its strength leaves out the factor 2." },
      { value: 260, says: "That is the ratio of the times. The tide’s strength is smaller still." },
      { value: 260 ** -2, says: "That is the strength itself. Give the number that stands under the 1." },
    ],
    otherwise: "You need neither a mass nor a distance.",
    because: `260² is ${fixed(260 ** 2)}, so Callisto is disturbed by the Sun some ${fixed(Math.round(260 ** 2 / Number(numbers.pullToTide) / 10) * 10)} times less than our Moon. Ours is hard to foretell because its month is so large a part of the year.`,
  }),
]);
