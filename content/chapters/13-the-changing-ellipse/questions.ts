import { PERIOD, TOY_CLOCK } from "#common/toy-orbit.ts";
import { askChoice, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import numbers from "./numbers.ts";

const CUT = 2.1 * PERIOD;

export default defineQuestions({ chapter: "the-changing-ellipse" }, [
  askChoice({
    name: "enough-to-know",
    figure: "cut-the-sun",
    view: "guess",
    start: { t: CUT, cut: TOY_CLOCK.span },
    asks: "This Moon set out on the dashed ellipse, and the Sun has drawn it off. Now the Sun vanishes. What is the least that you must know, to draw its path from here on?",
    options: [
      {
        text: "Its place.",
        says: "Many ellipses pass through one place. A slow body and a fast one would part company at once.",
      },
      { text: "Its place and its velocity." },
      {
        text: "Those, and the ellipse on which it set out.",
        says: "What would carry that news? The Earth’s pull depends on where the Moon is, not on where it has been.",
      },
      {
        text: "Those, and where the Sun was.",
        says: "A force that has stopped leaves nothing behind but the motion that it gave.",
      },
    ],
    shows: { set: { t: CUT, cut: CUT }, play: "brisk" },
    because:
      "From now on there are just two bodies, so the path is one of Kepler’s ellipses. Which one is settled by the Moon’s place and velocity at the cut, and by nothing else.",
  }),

  askChoice({
    name: "twins",
    figure: "cut-the-sun",
    view: "cut",
    start: { t: 0.25 * PERIOD, cut: 0.25 * PERIOD },
    asks: "At the red dot the Moon loses the Sun, while a twin goes on feeling it. In the very first instant, how do the two differ?",
    options: [
      { text: "In their places.", says: "They start from the same dot. No force can make a body jump." },
      {
        text: "In their velocities.",
        says: "That would put a corner in one path. A force needs time to change a velocity.",
      },
      { text: "Only in their accelerations." },
      { text: "In nothing at all, then or later.", says: "One of them has an extra force on it, and that must tell." },
    ],
    shows: { play: "brisk" },
    because:
      "They share a place and a velocity, so here the paths just touch. Only their bending differs, and the twin peels slowly away.",
  }),

  askGoal({
    name: "three-to-one",
    figure: "one-ellipse",
    view: "length",
    start: { q: 0.1, upsilon: toRadians(130) },
    asks: "Make the apogee three times as far from the Earth as the perigee. Work out the eccentricity first, and then set it.",
    goal: [{ q: [0.485, 0.515] }],
    solution: { q: 0.5 },
    mistakes: [
      { when: [{ q: [0.3, 0.36] }], says: "That makes it only twice as far. Compare the two ends in the picture." },
      { when: [{ q: [0.52, 0.6] }], says: "Too lopsided. The perigee comes in while the apogee goes out." },
    ],
    otherwise: tex`One distance is $(1 + q)/(1 - q)$ times the other.`,
    because: tex`With $q = 0.5$ the ends lie at $0.5\,r$ and $1.5\,r$. The size plays no part in their ratio: $q$ is pure shape.`,
  }),

  askGoal({
    name: "fastest-climb",
    figure: "one-ellipse",
    view: "climb",
    start: { q: 0.55, upsilon: toRadians(200) },
    asks: "Put the Moon where it climbs fastest. Then see how far from the Earth it is.",
    goal: [{ upsilon: nearDegrees(90, 8) }],
    solution: { upsilon: toRadians(90) },
    shows: { set: { climbs: true } },
    mistakes: [
      {
        when: [{ upsilon: nearDegrees(0, 30) }],
        says: "The Moon is fastest near here, but it is going across, not up.",
      },
      {
        when: [{ upsilon: nearDegrees(130, 31) }],
        says: "Out here it gains much height for each degree, but the degrees pass slowly.",
      },
      { when: [{ upsilon: nearDegrees(260, 69) }], says: "On this side it is falling." },
    ],
    otherwise: "Which factor of the climb changes as the Moon goes round?",
    because: tex`Only the sine varies. It peaks at 90°, just where the Moon crosses the dashed circle of radius $p$.`,
  }),

  askChoice({
    name: "add-a-climb",
    figure: "launch",
    view: "width",
    start: { along: 1.04, climb: 0 },
    asks: "Launch again with the same along-track speed, but climbing as well. What happens to the green line, the ellipse’s width?",
    options: [
      { text: "It turns, but keeps its length." },
      {
        text: "It grows, since the body is faster.",
        says: "It takes more along-track speed, like this, to widen it. A climb buys something else: the ellipse’s length.",
        shows: { set: { along: 1.1 } },
      },
      {
        text: "It shrinks, since the ellipse is thinner.",
        says: "It takes less along-track speed, like this, to narrow it. Does a climb sweep out any area?",
        shows: { set: { along: 0.92 } },
      },
    ],
    shows: { set: { climb: 0.4, family: true } },
    because:
      "Whatever the climb, the green line ends on the same dashed circle. These launches differ in speed and in energy, but they have one angular momentum: the distance times the along-track speed.",
  }),

  askGoal({
    name: "make-it-apogee",
    figure: "launch",
    view: "width",
    start: { along: 1.05, climb: 0.25 },
    asks: "Choose a velocity that makes the launching place the apogee of the orbit.",
    goal: [{ climb: [-0.025, 0.025], along: [0.7, 0.975] }],
    solution: { climb: 0, along: 0.8 },
    mistakes: [
      {
        when: [{ climb: [-0.025, 0.025], along: [0.98, 1.1] }],
        says: "The distance does pause here. But at this speed the body will not fall inwards afterwards.",
      },
      { when: [{ climb: [0.03, 0.4] }], says: "It is still climbing, so its highest point lies ahead." },
      { when: [{ climb: [-0.4, -0.03] }], says: "It is already falling, so it has been higher." },
    ],
    otherwise: "Two things must hold: the distance pauses here, and then it shrinks.",
    because:
      "No climb, and too little speed for a circle. The dashed circle of balance then lies inside the launching place, so the pull wins and the body begins to fall.",
  }),

  askNumber({
    name: "a-tenth-faster",
    figure: "launch",
    view: "width",
    start: { along: 1, climb: 0 },
    asks: "This launch gives a circle, whose width is 1. Launch from the same place, a tenth faster along the track. What is the new width?",
    answer: 1.1 ** 2,
    within: 0.02,
    shows: { set: { along: 1.1 } },
    mistakes: [
      {
        value: 1.1,
        says: "That is how the angular momentum grows. The width grows faster. This gentler launch is enough for 1.1.",
        shows: { set: { along: Math.sqrt(1.1) } },
      },
      { value: Math.sqrt(1.1), says: "The square is on the angular momentum, not on the width." },
    ],
    otherwise: "The lever is the same. What happens to the angular momentum, and then to its square?",
    because:
      "The angular momentum is 1.1 times what it was, and the width goes as its square: 1.21. A small gain counts double.",
  }),

  askChoice({
    name: "same-speed",
    figure: "launch",
    view: "length",
    start: { speed: 1.05, aim: 0 },
    asks: "Three bodies leave this place at one speed: one level, one aimed 30° upwards, and one 30° downwards. Whose ellipse is the longest from end to end?",
    options: [
      {
        text: "The one aimed upwards.",
        says: "It does get farther from the Earth than the level one. But look at its other end.",
        shows: { set: { aim: toRadians(30) } },
      },
      {
        text: "The level one.",
        says: "It has the most angular momentum, and so the greatest width. Length is another matter.",
      },
      { text: "None: they are all equally long." },
    ],
    shows: { set: { aim: toRadians(30), family: true } },
    because:
      "What one end gains the other loses, and every teal line has the same length. One place and one speed mean one energy, whatever the aim.",
  }),

  askGoal({
    name: "as-long-as-the-circle",
    figure: "launch",
    view: "length",
    start: { speed: 0.8, aim: 0 },
    asks: "Make an ellipse that is just as long as the dashed circle, but has an eccentricity of at least 0.4.",
    goal: [{ speed: [0.985, 1.015], "Eccentricity $q$": [0.4, 1] }],
    solution: { speed: 1, aim: toRadians(28) },
    mistakes: [
      {
        when: [{ speed: [0.985, 1.015] }],
        says: "The length is right. Now spoil the shape without changing the energy.",
      },
    ],
    otherwise: "The same length needs the same energy. What speed has a body on the dashed circle?",
    because:
      "Give it the circle’s speed, and aim it at least 24° up or down. It has the circle’s energy with less than the circle’s angular momentum, and that shortfall is what makes an orbit lopsided.",
  }),

  askNumber({
    name: "moons-eccentricity",
    figure: "uneven-perigees",
    view: "sky",
    start: { t: JULIAN_YEAR },
    asks: `At the closest perigee of 2000, the Moon’s angular momentum gave a width of ${numbers.closest.p} km, and its energy a half-length of ${numbers.closest.r} km. What was its eccentricity?`,
    answer: Number(numbers.qAtPerigee[0]),
    within: 0.003,
    mistakes: [
      {
        value: Number(numbers.qSquared),
        says: "That is the eccentricity’s square.",
      },
      { value: 0.055, says: "That is the average which books give. The ellipse of the moment has its own." },
    ],
    otherwise: tex`The width over the half-length is $1 - q^2$.`,
    because: tex`The width falls short of the half-length by the fraction $q^2$, here ${numbers.qSquared}. Its root is ${numbers.qAtPerigee[0]!}. At the year’s most distant perigee the same sum gives only ${numbers.qAtPerigee[1]!}.`,
  }),
]);
