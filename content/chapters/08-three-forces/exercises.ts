import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";

const { cbrt, sqrt } = Math;

/** In km³/s², as the problem gives it. */
const GM_EARTH_IN_SECONDS = 398_600;
const NEAR_THE_STATION = { B: [1, 4], u: [3, 6], v: [0.5, 1.5] } as const;

const PHASES = {
  near: { place: "directly between the Earth and the Sun", answer: "sunward", reason: "more strongly than the Earth" },
  far: { place: "directly beyond the Earth from the Sun", answer: "away", reason: "less strongly than the Earth" },
  side: {
    place: "at half Moon, just as far from the Sun as the Earth is",
    answer: "inward",
    reason: "just as strongly as the Earth, but along a line that converges on the Earth’s",
  },
};

export default defineExercises({ chapter: "three-forces" }, [
  numberExercise({
    name: "tug-of-war",
    version: 1,
    title: "Who pulls harder?",
    draw: (dice) => ({ mass: dice.between(300_000, 360_000, 5000), far: dice.between(180, 300, 10) }),
    work: ({ mass, far }) => ({ answer: mass / far ** 2 }),
    question: tex`A star has {mass} times the mass of a planet and its moon together, and is {far} times as far from the moon as the planet is. How many times greater is the star’s direct pull on the moon than the central force, $(A + C)/v^2$?`,
    mistakes: [
      {
        value: ({ mass, far }) => mass / far ** 3,
        says: "The cube belongs to the tide, which is a difference of two pulls. A single pull goes by the square.",
      },
    ],
    hints: [
      tex`The direct pull is $B/w^2$.`,
      "Divide the ratio of the masses by the square of the ratio of the distances.",
    ],
    solution: [
      tex`The ratio is {mass} / {far}² = {answer}. The moon stays all the same, because the star pulls the planet almost equally.`,
    ],
  }),

  choiceExercise({
    name: "which-way",
    version: 1,
    title: "Which way is the tide?",
    draw: (dice) => ({ phase: dice.pick(["near", "far", "side"] as const) }),
    work: ({ phase }) => PHASES[phase],
    question: tex`The Moon is {place}. Add the Sun’s pull on the Moon to the Sun’s pull on the Earth, reversed. Which way does the sum point?`,
    options: {
      sunward: {
        text: "Towards the Sun.",
        why: "It does so where the Moon is pulled harder than the Earth: at new Moon.",
      },
      away: {
        text: "Away from both the Sun and the Earth.",
        why: "It does so where the Moon is pulled less than the Earth, and left behind: at full Moon.",
      },
      inward: {
        text: "Towards the Earth.",
        why: "It does so where the two pulls are equal in size and differ only in direction: at half Moon.",
      },
      none: {
        text: "Nowhere: the two cancel.",
        why: "They would have to match in both size and direction, and that happens only at the Earth’s own centre.",
      },
    },
    hints: [
      "Compare the two pulls first in size, and then in direction.",
      "Let both bodies fall. How does the gap between them change?",
    ],
    solution: [
      "Here the Sun pulls the Moon {reason}. The tide is the Moon’s pull less the Earth’s, and points the way in which the Moon would drift as seen from the Earth.",
    ],
  }),

  expressionExercise({
    name: "tide-at-full",
    version: 1,
    title: "The tide at full Moon",
    work: () => ({ answer: "B/u^2 - B/(u + v)^2" }),
    question: tex`The Moon is at the distance $v$ from the Earth, exactly opposite a Sun of mass $B$ at the distance $u$. Write the Sun’s net force on it as seen from the Earth, exactly, in terms of $B$, $u$ and $v$. Leave out $\alpha$, and count away from the Sun as positive.`,
    variables: { B: [1, 4], u: [3, 6], v: [0.5, 1.5] },
    mistakes: [
      {
        formula: () => "-B/(u + v)^2",
        says: "That is the direct pull alone. Add the Sun’s pull on the Earth, reversed.",
      },
      { formula: () => "2 B v/u^3", says: "That is right for a very distant Sun, but it is not exact." },
    ],
    hints: [
      tex`Here $w = u + v$.`,
      tex`The direct pull $B/w^2$ points at the Sun. The indirect one, $B/u^2$, points away.`,
    ],
    solution: [
      tex`The indirect term gives $B/u^2$ away from the Sun, and the direct term $B/(u + v)^2$ towards it. The net force is $B/u^2 - B/(u + v)^2$, which is positive.`,
      tex`Over a common denominator it is $B\,v\,(2u + v)/(u^2 (u + v)^2)$. For a distant Sun that is nearly $2B\,v/u^3$.`,
    ],
  }),

  numberExercise({
    name: "farthest-moon",
    version: 1,
    title: "How far out could a moon be?",
    draw: (dice) => ({ mass: dice.between(1000, 4000, 100), u: dice.between(700, 1500, 50) }),
    work: ({ mass, u }) => ({ root: cbrt(2 * mass), answer: u / cbrt(2 * mass) }),
    unit: "million km",
    question: tex`A giant planet lies {u} million km from a star of {mass} times its mass. On the line between them, the star’s tide on a small moon is very nearly $2B\,v/u^3$, outwards. At what distance $v$ from the planet does this equal the planet’s own pull, $A/v^2$? Count only these two forces, as if nothing were going round. Give the number of millions of km.`,
    mistakes: [
      {
        value: ({ mass, u }) => u / Math.sqrt(mass),
        says: "That is about where the star’s whole pull equals the planet’s. But the planet falls too, and only the tide counts.",
      },
      { value: ({ mass, u }) => u / cbrt(mass), says: "The factor 2 in the tide has been lost." },
    ],
    hints: [tex`Set $A/v^2 = 2B\,v/u^3$.`, tex`Collect the powers: $(u/v)^3 = 2B/A$.`],
    solution: [
      tex`From $A/v^2 = 2B\,v/u^3$ we get $(u/v)^3 = 2B/A$. So $u/v$ is the cube root of 2 × {mass}, which is {root}, and $v$ = {answer} million km.`,
      tex`This is a first estimate, and 14% more than the Hill radius that books give. A moon that stays on that line must also go round with it once a year, which adds $B\,v/u^3$ outwards and turns the 2 into a 3. A lasting moon keeps well inside either distance.`,
    ],
  }),

  partsExercise({
    name: "loose-spanner",
    version: 1,
    title: "A spanner adrift",
    draw: (dice) => ({ u: dice.between(6700, 7200, 50), v: dice.between(10, 40, 2) }),
    work({ u, v }) {
      const tide = (2e6 * GM_EARTH_IN_SECONDS * v) / u ** 3;
      const [beside, above, near] = ["B v/u^3", "B/u^2 - B/(u + v)^2", "2 B v/u^3"];
      return { beside, above, near, tide, minutes: sqrt(2e6 / tide) / 60 };
    },
    question: tex`A space station is our centre A, and the Earth, of mass $B$ and at the distance $u$, is the disturber. A spanner floats at the small distance $v$ from A. The station’s own gravity is too weak to count. Leave out $\alpha$ until part (d).`,
    parts: [
      {
        kind: "expression",
        answer: "beside",
        asks: "The spanner is beside A, exactly as far from the Earth’s centre. How large is the tide on it?",
        lead: "Towards A:",
        variables: NEAR_THE_STATION,
        mistakes: [{ formula: () => "B/u^2", says: "That is the whole pull, which the station shares." }],
      },
      {
        kind: "expression",
        answer: "above",
        asks: "Now it is straight above A. Add the direct and indirect pulls, exactly.",
        lead: "Away from A:",
        variables: NEAR_THE_STATION,
      },
      {
        kind: "expression",
        answer: "near",
        asks: tex`Put that over one denominator, and simplify it for $v$ much less than $u$.`,
        lead: "Very nearly:",
        variables: NEAR_THE_STATION,
        mistakes: [{ formula: () => "B v/u^3", says: tex`Multiplied out, $(u + v)^2 - u^2$ begins with $2u\,v$.` }],
      },
      {
        kind: "number",
        answer: "tide",
        marks: 2,
        unit: "millionth m/s^2",
        asks: tex`Take $\alpha B$ = 398 600 km³/s², $u$ = {u} km and $v$ = {v} metres. How large is the tide straight above A, in millionths of a metre per second squared?`,
      },
      {
        kind: "number",
        answer: "minutes",
        unit: "min",
        asks: "Starting from rest, and with that tide held steady, how many minutes does the spanner take to drift one metre?",
        follows: ({ tide }) => sqrt(2e6 / tide) / 60,
      },
    ],
    hints: [
      tex`Where $w = u$ there is no stretch, and the squeeze is $B\,v/w^3$. Straight above, $w = u + v$.`,
      tex`$\alpha B/u^3$ is in 1/s², whatever the unit of length. A steady acceleration $a$ covers $a\,t^2/2$.`,
    ],
    solution: [
      tex`(a) With $w = u$ only the squeeze is left: $B\,v/u^3$.`,
      tex`(b) The direct pull is $B/(u + v)^2$ downwards, and the indirect one $B/u^2$ upwards. (c) Their sum is $B\,(2u\,v + v^2)/(u^2(u + v)^2)$, which is nearly $2B\,v/u^3$.`,
      "(d) 2 × 398 600 × {v} / {u}³ is {tide} millionths of a metre per second squared. (e) One metre then takes {minutes} minutes. This is why life in orbit is called microgravity, and not zero gravity.",
    ],
  }),
]);
