import { askChange, askChoice, askFormula, askGoal, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import numbers from "./numbers.ts";

// Pieces of the right sides, as they are typed on a card.
const AREAS = "a dτ sqrt(m a p)";
const TURN = { radial: "F_rad cos(Υ) dφ / q", along: "2 F_along sin(Υ) dφ / q" };

const ALL_ON = { parameter: true, eccentricity: true, anomaly: true, node: true, inclination: true, latitude: true };
const without = (name: keyof typeof ALL_ON): typeof ALL_ON => ({ ...ALL_ON, [name]: false });

export default defineQuestions({ chapter: "eight-equations", reads: ["upsilon-apogee"] }, [
  askChoice({
    name: "largest-later",
    figure: "full-moons",
    view: "year",
    start: { year: 2005 },
    asks: "A full Moon stands opposite the Sun, and is largest when it is at perigee. That happens later each year. What is the perigee doing?",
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

  askChange({
    name: "heavier-earth",
    equation: "32-areas",
    asks: "Imagine the Earth and Moon four times as heavy, on this same ellipse. Change the right side to match.",
    answer: `2 ${AREAS}`,
    mistakes: [
      { formula: `4 ${AREAS}`, says: tex`The share $m$ does grow fourfold, but it stands under a root.` },
      { formula: `${AREAS} / 2`, says: "Under a stronger pull, must the Moon go slower to stay up?" },
    ],
    otherwise: "Which letter holds their mass?",
    because: tex`Double it, since $m$ is under the root. The path is the same, but the month is half as long, so your Moon soon leaves Newton’s behind.`,
  }),

  askFormula({
    name: "radial-from-pieces",
    figure: "two-pieces",
    view: "shares",
    start: { age: 0.7 },
    asks: tex`Call the squeeze $s$, and the stretch $T$. The Moon is $\mu$ past the Sun. In those three letters, what is the whole radial push? Count outwards as positive.`,
    answer: "T cos(mu) - s",
    variables: { s: [0.5, 1], T: [1.5, 3], mu: [0.2, 1] },
    mistakes: [
      {
        formula: "T cos(mu)",
        says: "At half Moon the stretch is gone. Is there no radial push then?",
        shows: { set: { age: Math.PI / 2 } },
      },
      {
        formula: "T cos(mu) + s",
        says: "At new Moon both arrows are radial. Do they help each other?",
        shows: { set: { age: 0 } },
      },
      {
        formula: "3 s cos(mu)^2 - s",
        says: tex`That is true for a distant Sun. Now write it with $T$, to make it exact.`,
      },
      { formula: "(T - s) cos(mu)", says: "The squeeze is all radial, wherever the Moon is. It needs no cosine." },
      { formula: "T - s", says: "That is so at new Moon. Elsewhere only a share of the stretch is radial." },
    ],
    otherwise: "Two arrows lie along the line from the Earth. Which way does each point?",
    because: tex`$T\cos\mu - s$: a share of the stretch, less the whole squeeze. At new Moon that is $3 - 1$, or two squeezes outwards.`,
  }),

  askChoice({
    name: "widest",
    figure: "moon",
    view: "parameter",
    start: { t: 0 },
    asks: "The tide hurries the Moon as it nears the Sun’s line, on either side of the Earth, and holds it back as it leaves. When is the ellipse widest?",
    options: [
      {
        text: "At half Moon.",
        says: "Here is half Moon. It has been held back for a whole week, and the ellipse is at its narrowest.",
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
    name: "least-round",
    figure: "two-ends",
    view: "swell",
    start: { sun: (300 * Math.PI) / 180, kick: "neither" },
    asks: "The Sun moves on anticlockwise, month by month, and the laps’ gains pile up. Drag it to where it stands when the eccentricity is greatest.",
    goal: [{ sun: nearDegrees(0, 15) }, { sun: nearDegrees(180, 15) }],
    solution: { sun: 0 },
    mistakes: [
      {
        when: [{ sun: nearDegrees(315, 30) }, { sun: nearDegrees(135, 30) }],
        says: "Here the Moon is still braked round apogee, so the eccentricity is still growing.",
      },
      {
        when: [{ sun: nearDegrees(90, 15) }, { sun: nearDegrees(270, 15) }],
        says: "Here the push changes sign. But was the Moon being braked until now, or hurried?",
      },
    ],
    otherwise: "Here the Moon is hurried at apogee, so the orbit is already growing rounder.",
    because: "On the long axis, at either end. There the months of braking end, and the months of hurrying begin.",
  }),

  askChoice({
    name: "squeeze-alone",
    figure: "two-ends",
    view: "radial",
    start: { sun: Math.PI / 2, kick: "neither" },
    asks: "Now the Sun is square to the long axis, and both ends feel only the squeeze. Which way does the apogee move this month?",
    options: [
      {
        text: "Forwards, as before.",
        says: "That takes a push like this one, which prolongs the climb to apogee.",
        shows: { set: { sun: Math.PI, kick: "apogee" } },
      },
      { text: "Backwards." },
      {
        text: "Neither way.",
        says: "The two ends would cancel only if the tide were as strong at perigee as at apogee. Here is all that the perigee’s kick can do.",
        shows: { set: { kick: "perigee" } },
      },
    ],
    shows: { set: { sun: Math.PI / 2, kick: "apogee" } },
    because: "Backwards. The far end still wins, but now its push cuts the climb short.",
  }),

  askChange({
    name: "hold-the-apogee",
    equation: "anomaly-in-short",
    asks: "Drop terms until the apogee stands still among the stars.",
    answer: "dφ",
    mistakes: [
      { formula: `dφ - ${TURN.radial}`, says: "The radial push still swings it." },
      { formula: `dφ + ${TURN.along}`, says: "The along-track push still swings it, from the sides." },
      {
        formula: `${TURN.along} - ${TURN.radial}`,
        says: tex`Without $d\varphi$ the Moon gains nothing on its apogee, which must race round with it.`,
      },
    ],
    otherwise: tex`$\Upsilon$ runs from the apogee to the Moon. If only the Moon moves, how does it grow?`,
    because: tex`Keep only $d\varphi$. Whatever else $\Upsilon$ gains, the apogee has lost.`,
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
      "It alone changes at the Sun’s slow pace. A Sun on the line of nodes is in the orbit’s plane, and has no normal push.",
  }),

  askChoice({
    name: "new-moons-and-tilt",
    figure: "moon",
    view: "inclination",
    start: { t: 271.3 },
    asks: tex`At new Moon $\sigma$ equals the Sun’s angle from the node. Think of the two angles in the tilt’s equation. Where is the Sun when new Moons lower the tilt fastest?`,
    options: [
      {
        text: "On the line of nodes.",
        says: "The cosine is greatest there. But this Sun is in the orbit’s plane, and has no normal push.",
        shows: { set: { t: 197 }, show: "scene" },
      },
      { text: "45° past a node." },
      {
        text: "90° past a node.",
        says: "This is the node’s best season. But the new Moon is then on the crest, where a swing leaves the tilt alone.",
        shows: { set: { t: 286 }, show: "scene" },
      },
      { text: "135° past a node.", says: "The cosine is negative there, so the tilt rises." },
    ],
    shows: { set: { t: 241.8 }, show: "plot 1" },
    because:
      "At 45°, where the Moon’s cosine and the Sun’s sine are both large. The dot on the plot is such a new Moon.",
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
      { text: "Ahead.", says: "Move the zero of a ruler back, and which way does every mark go?" },
      { text: "Behind its true place." },
    ],
    because: `Behind: the node has dragged it back, by ${numbers.missWithoutEighth}° here. No force does that: it is bad bookkeeping.`,
  }),

  askGoal({
    name: "least-missed",
    figure: "moon",
    view: "seven",
    start: { t: 365, strength: 1, ghost: false },
    shows: { set: { ghost: true } },
    asks: "A year has passed. Switch off the one equation, of these six, that matters least to the Moon’s place.",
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
        when: [without("parameter"), without("eccentricity")],
        says: "That element only trembles, but it sets the Moon’s pace, and errors of pace add up.",
      },
    ],
    otherwise: "Switch off just one. Which change is small, cancels itself, and leaves the pace alone?",
    because: "No. 7. The tilt has no say in the Moon’s pace, and unlike the node it always comes back.",
  }),
]);
