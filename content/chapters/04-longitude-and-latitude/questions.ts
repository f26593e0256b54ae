import { askChange, askChoice, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import numbers from "./numbers.ts";

const [node, yearly] = [Number(numbers.nodeIn2000), Number(numbers.nodeInAYear)];
/** Taurus is at longitude 60°, and the crest lies there when the node is a quarter of a turn before. */
const CREST_NODE = 330;
const wait = (node + 360 - CREST_NODE) / yearly;

export default defineQuestions({ chapter: "longitude-and-latitude", reads: ["arc-NY"] }, [
  askChoice({
    name: "moonrise",
    figure: "through-taurus",
    view: "pass",
    start: { year: 2000, t: 1.5 },
    asks: "Tonight the Moon rises together with Aldebaran. By tomorrow it will be 13° to the east of that star. Which will rise first?",
    options: [
      {
        text: "The Moon, since things rise in the east.",
        says: "The whole chart is carried to the right as the Earth turns. Which of the two is then in front?",
      },
      {
        text: "They will rise together again.",
        says: "They would if the Moon were fixed to the dome, as the stars are.",
      },
      { text: "Aldebaran, and the Moon follows it." },
    ],
    shows: { set: { t: 1.5 }, play: true, until: 2.4 },
    because:
      "The sky wheels westwards, so whatever lies to the east comes up later. The Earth needs some 50 minutes to turn through 13°, and on average moonrise is that much later each night.",
  }),

  askGoal({
    name: "all-negative",
    figure: "celestial-sphere",
    view: "aim",
    start: {},
    asks: tex`Choose a longitude and a latitude for which all three coordinates, $X$, $Y$ and $Z$, are negative.`,
    goal: [{ "Longitude $λ$": [180.1, 269.9], "Latitude $β$": [-90, -0.1] }],
    solution: { longitude: toRadians(215), latitude: toRadians(-25) },
    mistakes: [
      {
        when: [{ "Latitude $β$": [0, 90] }],
        says: tex`The body is not yet south of the ecliptic, so $Z$ is not negative.`,
      },
      {
        when: [{ "Longitude $λ$": [270, 360] }, { "Longitude $λ$": [0, 90] }],
        says: tex`It is on B’s side of the centre, so $X$ is positive.`,
      },
    ],
    otherwise: "Turn more than half way round from B, but not so far as to face its side again.",
    because: tex`Any longitude from 180° to 270°, with a negative latitude. The longitude settles the signs of $X$ and $Y$, and the latitude that of $Z$.`,
  }),

  askChoice({
    name: "turn-the-node",
    figure: "celestial-sphere",
    view: "turning",
    start: {},
    asks: tex`Swing the node forwards by 40°, but keep the tilt, and keep the body’s angle $\sigma$ from the node. What happens to its place in the sky?`,
    options: [
      { text: "Only its longitude changes." },
      {
        text: "Only its latitude changes.",
        says: "The orbit turns like a dish on a turntable. Does that lift any part of it?",
      },
      {
        text: "Both change, since the orbit is tilted.",
        says: "They would if the body moved along its orbit, like this. But it is carried round with the orbit, about an upright axis.",
        shows: { set: { sigma: toRadians(95) } },
      },
    ],
    shows: { set: { psi: toRadians(68) } },
    because: tex`The longitude grows by just 40°, and nothing is lifted. So the rule for the latitude cannot contain $\psi$.`,
  }),

  askNumber({
    name: "half-way-up",
    figure: "celestial-sphere",
    view: "latitude",
    start: { omega: toRadians(20), sigma: toRadians(55), pitch: toRadians(18) },
    asks: "On a gently tilted orbit, a body climbs from its node to its greatest latitude in a quarter of a turn. How many degrees past the node is it when it has made half of that climb?",
    answer: 30,
    unit: "deg",
    within: 1.5,
    mistakes: [
      {
        value: 45,
        says: "That would be so if it climbed steadily. But it levels off towards the top. At 45°, as here, it is well over half way up.",
        shows: { set: { sigma: toRadians(45) } },
      },
      {
        value: 60,
        says: "The climb is steepest at the start, not at the end. At 60°, as here, it is nearly at the top.",
        shows: { set: { sigma: toRadians(60) } },
      },
    ],
    otherwise: tex`For small angles the rule is $\beta = \omega\sin\sigma$. What must the sine be?`,
    shows: { set: { sigma: toRadians(30) } },
    because:
      "About 30°, whose sine is a half. The Moon hurries away from the ecliptic and lingers far from it: one more reason why eclipses are rare.",
  }),

  askChoice({
    name: "always-north",
    figure: "celestial-sphere",
    view: "sphere",
    start: {},
    asks: "Could a satellite, with no engine, go round the sky along the line of latitude 20° north?",
    options: [
      { text: "No, at any speed or tilt." },
      {
        text: "Yes, if its tilt were 20°.",
        says: "The figure now has that tilt. Follow the orbit round the back.",
        shows: { set: { omega: toRadians(20), t: 0 }, play: "brisk" },
      },
      {
        text: "Yes, if it were fast enough to stay up there.",
        says: "At any speed, the pull towards A has a part that draws it south, and nothing opposes that.",
      },
    ],
    because:
      "The plane of that circle passes above A. An orbit’s plane must hold A, so its track is a great circle. Whatever goes north of the ecliptic must go just as far south.",
  }),

  askChoice({
    name: "sum-of-angles",
    figure: "celestial-sphere",
    view: "sphere",
    start: {},
    asks: "The angles of a flat triangle add up to 180°. What do those of the triangle NYZ add up to?",
    options: [
      { text: "Less, since its sides are bent.", says: "They bulge outwards, and that opens the corners." },
      {
        text: "Just the same.",
        says: "Go from the pole to the equator, a quarter of the way along it, and back. Count your right angles.",
      },
      { text: "Always more." },
    ],
    shows: { set: { sigma: toRadians(88), omega: toRadians(85) } },
    because: "The larger the triangle, the greater the excess. With Z at the pole, all three corners are right angles.",
  }),

  askGoal({
    name: "heading-south",
    figure: "sky-map",
    view: "map",
    start: { psi: toRadians(135), sighted: true },
    asks: "A satellite is seen to cross the ecliptic at longitude 270°, heading south. Slide the wave until it fits that sighting.",
    goal: [{ psi: nearDegrees(90, 10) }],
    solution: { psi: toRadians(90) },
    shows: { set: { sigma: Math.PI } },
    mistakes: [
      {
        when: [{ psi: nearDegrees(270, 15) }],
        says: "Your wave does cross there. But at N the body is heading north.",
      },
    ],
    otherwise: "The body goes from right to left. The wave must come down through the ecliptic at 270°.",
    because: "The node is at 90°. What was seen was the descending node, and the two are always half a turn apart.",
  }),

  askChange({
    name: "half-a-turn",
    equation: "orbit-on-the-map",
    asks: tex`Suppose that the node moved half way round the sky. Leave $\psi$ with its old value, and change the right side to give the new wave.`,
    answer: "-tan(ω) sin(λ - ψ)",
    mistakes: [
      { formula: "tan(ω) sin(λ - ψ) / 2", says: "That lowers the wave. But the tilt has not changed." },
      { formula: "tan(ω) cos(λ - ψ)", says: "That slides it by only a quarter of a turn." },
    ],
    otherwise: "Where the body used to rise through the ecliptic, what does it do now?",
    because: "Flip the sign. Slide a wave by half its length, and every crest lands where a trough was.",
  }),

  askChoice({
    name: "at-the-crest",
    figure: "sky-map",
    view: "map",
    start: { omega: toRadians(60), sigma: toRadians(90) },
    asks: "At the crest of a steep orbit the body runs level, so all of its motion goes into longitude. How fast does its longitude then grow?",
    options: [
      {
        text: "Just as fast as its angle in the orbit.",
        says: "That would be so on the ecliptic, as here. But think how far apart the lines of longitude are near a pole.",
        shows: { set: { omega: 0 } },
      },
      { text: "Faster than its angle in the orbit." },
      {
        text: "More slowly.",
        says: "That is so here, at the node, where much of the motion goes into climbing.",
        shows: { set: { sigma: 0 } },
      },
    ],
    shows: { set: { sigma: 0, t: 0 }, play: true },
    because:
      "The lines of longitude draw together towards the pole, though the map hides this. At a tilt of 60°, Y has half the body’s pace at the node, and twice its pace at the crest.",
  }),

  askGoal({
    name: "high-road",
    figure: "sky-map",
    view: "map",
    start: { psi: toRadians(node), omega: toRadians(30), marked: true },
    asks: "In 2000 the Moon’s wave lay like this, though flatter. Move the node so that the Moon crosses Taurus, at longitude 60°, as far north as it can.",
    goal: [{ psi: nearDegrees(CREST_NODE, 14) }],
    solution: { psi: toRadians(CREST_NODE) },
    mistakes: [
      { when: [{ psi: nearDegrees(60, 15) }], says: "At the node itself the latitude is zero." },
      { when: [{ psi: nearDegrees(150, 18) }], says: "That puts the trough there. The crest comes after the node." },
    ],
    otherwise: "The crest is a quarter of a turn after the node, and the map joins up at its edges.",
    because:
      "At 330°, a quarter of a turn before 60°. The same tilt that took the Moon south of the ecliptic there now takes it north.",
  }),

  askNumber({
    name: "how-long-to-wait",
    figure: "through-taurus",
    view: "pass",
    start: { year: 2000, t: 1.2 },
    asks: `In 2000 the node was at longitude ${node}°. It slips westwards, to smaller longitudes, by ${yearly}° a year. How many years did it take to reach 330°, and so put the crest in Taurus?`,
    answer: wait,
    unit: "year",
    within: 0.6,
    mistakes: [
      { value: (CREST_NODE - node) / yearly, says: "That takes it eastwards. It goes the other way, down through 0°." },
    ],
    otherwise: "Count down to 0°, which is also 360°, and on from there.",
    shows: { set: { year: 2008, t: 0 }, play: true, until: 2.4 },
    because: `It had ${node + 360 - CREST_NODE}° to go, which took about ${Math.round(wait)} years. Here is January 2008: the Moon crosses Taurus as far north as it ever goes.`,
  }),
]);
