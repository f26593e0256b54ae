import {
  askChange,
  askChoice,
  askFormula,
  askGoal,
  askNumber,
  defineQuestions,
  nearDegrees,
  tex,
} from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import numbers from "./numbers.ts";

const ALL_ON = { parameter: true, eccentricity: true, anomaly: true, node: true, inclination: true, latitude: true };
const without = (name: keyof typeof ALL_ON): typeof ALL_ON => ({ ...ALL_ON, [name]: false });
const tiltWith = (sunsFactor: string): string => `-(n v^3 u dφ cos(σ) ${sunsFactor} / p) (1/w^3 - 1/u^3)`;

export default defineQuestions({ chapter: "eight-equations", reads: ["upsilon-apogee"] }, [
  askChoice({
    name: "largest-later",
    figure: "full-moons",
    view: "year",
    asks: "A full Moon stands opposite the Sun. Each year it meets the perigee at a later date. What is the perigee doing?",
    options: [
      { text: "Going round the same way as the Sun." },
      {
        text: "Going round the other way.",
        says: "Then it would come to meet the full Moons, and the date would get earlier, as the eclipses’ dates do.",
      },
      { text: "Standing still.", says: "Then the Sun would be opposite it on the same date every year." },
    ],
    because: "After a year the Sun is back where it was, but the ellipse has turned on, and must be caught up.",
  }),

  askNumber({
    name: "tide-in-areas",
    figure: "moon",
    view: "areas",
    asks: "The tide hurries the Moon, until its sweep is 1% faster. No. 1 has no term for the tide, yet it still holds. By about what percentage has the width grown?",
    answer: 100 * (1.01 ** 2 - 1),
    unit: "%",
    within: 0.1,
    mistakes: [
      { value: 0, says: "The other letters on the right are constants and the clock. Something must give." },
      { value: 1, says: "The width is under a square root. That would speed the sweep by only half a per cent." },
      { value: 0.5, says: "It is the square root of the width that gains 1%." },
    ],
    otherwise: "By what must you multiply a number, so that its square root gains 1%?",
    because: "2%. No. 1 is Kepler’s law for the ellipse of the moment, and the tide acts by changing that ellipse.",
  }),

  askFormula({
    name: "along-from-pieces",
    figure: "two-pieces",
    view: "shares",
    start: { age: 0.7 },
    asks: tex`Call the squeeze $s$, and the stretch $T$. The Moon is $\mu$ past the Sun. What is the whole along-track push? Count a push that hurries the Moon as positive.`,
    answer: "-T sin(mu)",
    variables: { s: [0.5, 1], T: [1.5, 3], mu: [0.2, 1] },
    mistakes: [
      { formula: "T sin(mu)", says: "The size is right. The Moon goes anticlockwise: is the red arrow with it?" },
      {
        formula: "-T cos(mu)",
        says: "At new Moon the cosine is 1. But look: is any of the stretch along the track?",
        shows: { set: { age: 0 } },
      },
      { formula: "T cos(mu) - s", says: "That is the radial push. We want the other one." },
      { formula: "T cos(mu)", says: "That is the radial share, the blue side." },
      { formula: "-T sin(mu) - s", says: "The squeeze points straight at the Earth. None of it is along the track." },
      {
        formula: "-3 s cos(mu) sin(mu)",
        says: tex`That is true for a distant Sun. Now write it with $T$, to make it exact.`,
      },
    ],
    otherwise: tex`The stretch is the hypotenuse, and the red side is opposite the angle $\mu$.`,
    because: tex`$-T\sin\mu$. Past the Sun, the stretch holds the Moon back. The squeeze is all radial, and has no share.`,
  }),

  askChoice({
    name: "widest",
    figure: "moon",
    view: "parameter",
    start: { t: 0 },
    asks: "So when in the month is the ellipse widest?",
    options: [
      {
        text: "At half Moon.",
        says: "Here is half Moon. It has been braked for a whole week, and the ellipse is at its narrowest.",
        shows: { set: { t: 13 } },
      },
      {
        text: "Where it is hurried hardest.",
        says: "Here the width is growing fastest. It goes on growing for as long as the push lasts.",
        shows: { set: { t: 1.5 } },
      },
      { text: "At new and full Moon." },
      { text: "At new Moon only.", says: "The tide stretches both ways, so the far side is like the near side." },
    ],
    shows: { set: { t: 0 }, play: "3 days/s", until: 19.7 },
    because: "The width grows until the push changes sign, and that is on the Sun’s line.",
  }),

  askGoal({
    name: "rounder-month",
    figure: "two-ends",
    view: "along",
    start: { sun: toRadians(315), kick: "neither" },
    asks: "The Sun moves on, month by month. Drag it to where the two ends do most to make the orbit rounder.",
    goal: [{ sun: nearDegrees(45, 18) }, { sun: nearDegrees(225, 18) }],
    solution: { sun: toRadians(45) },
    shows: { set: { kick: "apogee" } },
    mistakes: [
      {
        when: [{ sun: nearDegrees(315, 35) }, { sun: nearDegrees(135, 35) }],
        says: "The Moon is braked at both ends here, so the orbit grows more lopsided.",
      },
      {
        when: [0, 90, 180, 270].map((place) => ({ sun: nearDegrees(place, 10) })),
        says: "Here neither end has an along-track push, and a lap leaves the shape as it was.",
      },
    ],
    otherwise: "That is the right kind of push. Where is it strongest?",
    because:
      "At 45° past the long axis. The Moon is then hurried at both ends. The far end wins again, and lifts the perigee.",
  }),

  askGoal({
    name: "squeeze-alone",
    figure: "two-ends",
    view: "radial",
    start: { sun: Math.PI, kick: "neither" },
    asks: "In some months the apogee goes backwards. Drag the Sun to where the radial push sends it back fastest.",
    goal: [{ sun: nearDegrees(90, 15) }, { sun: nearDegrees(270, 15) }],
    solution: { sun: toRadians(90) },
    shows: { set: { kick: "apogee" } },
    mistakes: [
      {
        when: [{ sun: nearDegrees(0, 50) }, { sun: nearDegrees(180, 50) }],
        says: "The far end is still pushed outwards. That prolongs its climb, and the axis turns forwards.",
      },
    ],
    otherwise: "You want the strongest push inwards at the far end. When is the squeeze left to act alone?",
    because:
      "Square to the axis, where both ends feel only the squeeze. The far end still wins, but now the Moon starts to fall early.",
  }),

  askChoice({
    name: "long-rests",
    figure: "moon",
    view: "node",
    start: { t: 271.3 },
    asks: "Twice a year the node rests for weeks. Which factor of its equation is then near zero?",
    options: [
      { text: tex`$\sin\sigma$`, says: "That vanishes whenever the Moon crosses the ecliptic, twice a month." },
      { text: tex`$\sin(\theta - \psi)$` },
      {
        text: tex`$1/w^3 - 1/u^3$, the tidal factor`,
        says: "That vanishes near every half Moon, and only for a moment.",
      },
    ],
    shows: { set: { t: 200 }, show: "scene" },
    because:
      "It alone changes at the Sun’s slow pace. The Sun is then on the line of nodes, so these rests are the eclipse seasons.",
  }),

  askChange({
    name: "flatten-the-orbit",
    equation: "32-inclination",
    asks: tex`Make a world whose tilt drains away, as steadily as our node retreats. Change only the factor $\sin(\theta - \psi)$, so that no new or full Moon can raise the tilt.`,
    answer: tiltWith("cos(θ - ψ)"),
    mistakes: [
      { formula: tiltWith(""), says: "The Moon’s cosine is now alone, and is negative at half of the new Moons." },
      {
        formula: tiltWith("sin(θ - ψ)^2"),
        says: "The Sun’s factor is never negative now, but the Moon’s cosine still is.",
      },
      {
        formula: tiltWith("cos(σ)"),
        says: "That is a square, but it stays positive at full Moon, when the bracket reverses. Use the Sun’s angle.",
      },
      { formula: tiltWith("(-sin(θ - ψ))"), says: "That only swaps the seasons. The tilt still sinks and recovers." },
    ],
    otherwise: "At new Moon the two angles are equal. What made the node’s product keep its sign?",
    because: "Two cosines make a square, and your tilt drains away.",
  }),

  askChoice({
    name: "dragged-along",
    figure: "moon",
    view: "from-node",
    start: { t: 0 },
    shows: { set: { t: 0, ghost: true }, play: "4 months/s", until: 365 },
    asks: tex`Suppose that we put $d\sigma = d\varphi$, while the node slides backwards. Where is our Moon after a year?`,
    options: [
      { text: "In its true place.", says: "That would be so if the node stood still. But we are measuring from it." },
      { text: "Ahead.", says: "Slide a whole ruler backwards. Which way does its 10 cm mark go?" },
      { text: "Behind its true place." },
    ],
    because: `Behind: the node has dragged it back, by ${numbers.missWithoutEighth}° here.`,
  }),

  askGoal({
    name: "least-missed",
    figure: "moon",
    view: "seven",
    start: { t: 365, strength: 1, ghost: true },
    asks: "A year has passed. Each switch stands for one equation. Which could the Moon best do without? Guess, and then leave only that one off.",
    goal: [without("inclination")],
    solution: without("inclination"),
    mistakes: [
      {
        when: [without("node")],
        says: "It keeps its pace. But the node’s steps add up, so it strays ever farther north and south.",
      },
      { when: [without("latitude")], says: "Then the node drags it back, more and more." },
      {
        when: [without("anomaly")],
        says: "Now the ellipse points the wrong way, and the Moon hurries at the wrong times.",
      },
      {
        when: [without("parameter")],
        says: "The width only breathes. But it was frozen while narrow, and a smaller orbit has shorter months, so the Moon runs ahead.",
      },
      {
        when: [without("eccentricity")],
        says: "Now the shape is wrong. The shape sets how fast the axis swings, so the apogee goes astray too.",
      },
    ],
    otherwise: "Switch off just one. Which change is small, cancels itself, and leaves the pace alone?",
    because:
      "No. 7: the tilt only nods, and has no say in the pace. The width matters most, since it sets the length of every month.",
  }),
]);
