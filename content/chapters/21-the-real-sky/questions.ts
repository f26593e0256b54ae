import { askChoice, askGoal, askNumber, defineQuestions } from "#classroom/question.ts";
import { fixed } from "#text/number.ts";
import { PRIZE } from "./models/reckoning.ts";
import numbers from "./numbers.ts";

const lateBy = Number(numbers.lag.replace(/\s/g, "")) * Number(numbers.secondsPerArcsecond);
const eachMonth = lateBy / Number(numbers.turns);
const { equatorCrossings, yearsWithinPrize } = numbers;

export default defineQuestions({ chapter: "the-real-sky" }, [
  askChoice({
    name: "after-a-month",
    figure: "spot-check",
    view: "orbit",
    start: { t: 30, zoom: 1 },
    asks: "In a month the Moon has travelled over two million kilometres. Make a guess before you magnify: how far is Euler’s Moon from the real one?",
    options: [
      {
        text: "The width of the Moon.",
        says: "Then you would now see two discs, side by side.",
        shows: { set: { zoom: 150 } },
      },
      {
        text: "The width of a country.",
        says: "The picture is now a few hundred kilometres across, and the centres have barely parted.",
        shows: { set: { zoom: 1500 } },
      },
      { text: "The width of a city." },
    ],
    shows: { set: { zoom: 15000 } },
    because: `The centres are ${numbers.kmInAMonth} km apart. The Earth and the Sun really are almost the whole story.`,
  }),

  askChoice({
    name: "straight-line",
    figure: "against-jpl",
    view: "drift",
    start: { t: 1 },
    asks: "The band of our Moon’s error in longitude starts at zero, and falls along a straight line. Which fault would do that?",
    options: [
      {
        text: "It started a little behind the real one.",
        says: "It would then stay the same distance behind, and the plot would be level.",
      },
      { text: "Its month is a little too long." },
      {
        text: "Its month keeps getting longer.",
        says: "It would then lose more each year than the year before, and the plot would curve.",
      },
      {
        text: "It lacks one of the inequalities.",
        says: "An inequality is a wave. Without it the Moon would be early as often as late.",
      },
    ],
    shows: { show: "plot 1" },
    because: "A clock that loses the same amount every day has nothing wrong but its rate.",
  }),

  askNumber({
    name: "seconds-a-month",
    figure: "against-jpl",
    view: "drift",
    start: { t: 1 },
    unit: "s",
    asks: `The drift comes to ${numbers.lag}″ in ${numbers.turns} laps. The Moon takes ${numbers.secondsPerArcsecond} seconds to move 1″. How many seconds does ours lose on each lap?`,
    answer: eachMonth,
    mistakes: [{ value: lateBy, says: "That is how late it is at the end. Share it among the laps." }],
    otherwise: "Turn the whole lag into seconds of time first.",
    because: `Only ${fixed(eachMonth, 1)} seconds, or ${numbers.partsTooLong} parts in a million. It shows because it is never given back.`,
  }),

  askGoal({
    name: "cure-the-lateness",
    figure: "tune-the-month",
    view: "by-hand",
    start: { change: 0 },
    asks: "Our Moon is running late. Decide whether it should start faster or slower. Then change its speed until its month is right to a second or so.",
    goal: [{ change: [numbers.change - 0.2, numbers.change + 0.2] }],
    solution: { change: Number(numbers.change.toFixed(2)) },
    shows: { show: "plot 1" },
    mistakes: [
      {
        when: [{ change: [0.05, 2] }],
        says: "That would help a late runner. But see where a faster Moon goes.",
        shows: { set: { t: 0 }, play: true },
      },
      { when: [{ change: [-2, numbers.change - 0.2] }], says: "Too much: now it runs early." },
    ],
    otherwise: "It is still late. Watch “Mean month” as you go.",
    because:
      "Slower, by about a millimetre a second. A slower start drops the Moon into a smaller orbit, where it has less far to go, and goes faster on the whole.",
  }),

  askGoal({
    name: "win-the-prize",
    figure: "at-sea",
    view: "landfall",
    start: { error: 300, prize: false },
    asks: "The Earth turns 360° in 24 hours. Work out how wrong the sailor’s time may be, if he is to keep within half a degree. Then set the largest error in the tables that allows it.",
    goal: [{ error: [PRIZE - 8, PRIZE + 3] }],
    solution: { error: Math.floor(PRIZE) },
    shows: { set: { prize: true } },
    mistakes: [{ when: [{ error: [1, PRIZE - 8] }], says: "That wins, but the tables could be worse and still win." }],
    otherwise: "Too much. The Earth turns 1° in four minutes: watch “Time is out by”.",
    because: `Half a degree is two minutes of time, in which the Moon moves only ${numbers.prize}″. On the equator it is ${numbers.prizeKm} km.`,
  }),

  askChoice({
    name: "whatever-the-date",
    figure: "against-jpl",
    view: "any",
    start: { show: "both" },
    asks: "Try a few dates. Whatever the start, the tuned miss is much the same size. What does that point to?",
    options: [
      { text: "A force that our equations lack." },
      {
        text: "A faulty row in JPL’s table.",
        says: "Each date uses a different row. They would not all be faulty by the same amount.",
      },
      {
        text: "A month that is still tuned badly.",
        says: "That would leave a sloping line. The tuned error wanders about zero.",
        shows: { set: { show: "tuned" }, show: "plot 1" },
      },
    ],
    shows: { set: { show: "tuned" }, show: "plot 2" },
    because:
      "Tuning removes the part that depends on the start. What is always left must be something that always acts on the real Moon, and never on ours.",
  }),

  askChoice({
    name: "where-it-aims",
    figure: "bulge",
    view: "equator",
    start: { bulge: false, t: 17 },
    asks: "The Moon is north of the equator, and a round Earth pulls it straight at the centre. Add a belt of rock round the equator. Where does the belt’s pull aim?",
    options: [
      {
        text: "At the centre, since its two sides balance.",
        says: "They are equally heavy, but they are not equally far from the Moon.",
      },
      {
        text: "North of the centre, towards the pole.",
        says: "The belt adds nothing at the pole. Which part of it is closest to the Moon?",
      },
      { text: "Towards the near side of the belt." },
    ],
    shows: { set: { bulge: true } },
    because:
      "The near side is closer, so it pulls harder than the far side. The sum misses the centre, and draws the Moon down towards the equator’s plane.",
  }),

  askGoal({
    name: "no-turning",
    figure: "bulge",
    view: "equator",
    start: { bulge: true, t: 17 },
    asks: "Find a day on which the bulge pulls the Moon straight at the Earth’s centre, although the near side still pulls the harder.",
    goal: equatorCrossings.map((day) => ({ t: [day - 0.8, day + 0.8] as const })),
    solution: { t: equatorCrossings[0]! },
    mistakes: [
      {
        when: [{ t: [0, equatorCrossings[0]! - 2] }],
        says: "South of the equator the near side draws the Moon north: towards the same plane.",
      },
    ],
    otherwise: "When do the near side, the centre and the far side all lie in one direction?",
    because:
      "Over the equator all three are in line. Anywhere else the bulge presses the Moon towards that plane, as the Sun presses it towards the ecliptic.",
  }),

  askChoice({
    name: "funnel",
    figure: "against-jpl",
    view: "centuries",
    start: {},
    asks: "The error swings from early to late and back every month, so fast that the plot looks solid. The swings grow steadily wider. What is going wrong?",
    options: [
      { text: "The apogee is turning at slightly the wrong rate." },
      { text: "The month is still too long.", says: "Then the Moon would always be late, and never early." },
      {
        text: "The eccentricity is slightly too large.",
        says: "That would make a swing every month, but always of the same size.",
      },
    ],
    because: "With its apogee misplaced, the Moon hurries and dawdles in the wrong parts of its orbit.",
  }),

  askGoal({
    name: "shelf-life",
    figure: "against-jpl",
    view: "centuries",
    start: {},
    asks: `Tables that miss by more than ${numbers.prize}″ lose the prize: those are the green lines. Shorten the run until its worst miss is only just within that.`,
    goal: [{ years: [0.7 * yearsWithinPrize, yearsWithinPrize + 0.5] }],
    solution: { years: Math.floor(yearsWithinPrize) },
    mistakes: [{ when: [{ years: [1, 0.7 * yearsWithinPrize] }], says: "That is safe, but they would last longer." }],
    otherwise: "The worst miss is still over the limit. It grows roughly in step with the span.",
    because: `The limit is first passed after ${fixed(yearsWithinPrize)} years. A theory need not be right for ever, so long as someone keeps observing.`,
  }),
]);
