import { choiceExercise, defineExercises, expressionExercise, numberExercise, tex } from "#classroom/exercise.ts";

const { cbrt } = Math;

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
    question: tex`A giant planet lies {u} million km from a star of {mass} times its mass. On the line between them, the star’s tide on a small moon is very nearly $2B\,v/u^3$, outwards. At what distance $v$ from the planet does this equal the planet’s own pull? Give the number of millions of km.`,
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
      "A moon must keep well inside this distance. Ours is at less than a quarter of the Earth’s.",
    ],
  }),
]);
