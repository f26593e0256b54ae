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
import { fixed } from "#text/number.ts";
import { MOON_DISTANCE } from "./models/discs.ts";
import numbers from "./numbers.ts";

/** The longitude of the node in the figure of the sphere, in degrees. */
const NODE = 25;
const [orbit, farther] = [1000 * Math.round(MOON_DISTANCE / 1000), Number(numbers.sunDistance)];
const behind = -orbit * Math.cos(toRadians(135));
const oceans = farther ** 3 / (1e6 * Number(numbers.sunInMoons));
const REVEAL = { set: { shown: true } } as const;

export default defineQuestions({ chapter: "distance-to-the-sun" }, [
  askChoice({
    name: "beside-the-sun",
    figure: "evening-moon",
    view: "sunset",
    start: { mu: toRadians(22) },
    asks: "A thin crescent looks almost beside the Sun. How does its distance from the Sun compare with yours?",
    options: [
      {
        text: "It is far nearer.",
        says: "The sky hides depth. The Moon is never farther from you than the radius of its own small orbit.",
      },
      { text: "It is very slightly nearer." },
      {
        text: "It is very slightly farther.",
        says: "You are seeing mostly its night side. So is the Sun behind you, or beyond the Moon?",
      },
    ],
    because: `It is on the Sun’s side of us, so it is nearer. But the Sun is ${farther} times as far off as the Moon, so the gain is at most ${numbers.swingPerCent}% of the way.`,
  }),

  askGoal({
    name: "as-much-farther",
    figure: "evening-moon",
    view: "sunset",
    start: { mu: toRadians(60) },
    asks: "The Sun is really far beyond this picture, so at 60° the Moon is a little nearer to it than you are. Move it to where it is farther than you, by just as much.",
    goal: [{ mu: nearDegrees(120, 6) }],
    solution: { mu: toRadians(120) },
    mistakes: [
      { when: [{ mu: nearDegrees(50, 35) }], says: "A crescent is always on the Sun’s side of you." },
      { when: [{ mu: nearDegrees(90, 5) }], says: "At half Moon it is level with you: neither nearer nor farther." },
      {
        when: [{ mu: nearDegrees(155, 20) }],
        says: "That is farther, but by too much. How many degrees short of level was it?",
      },
    ],
    otherwise: "Find where it is level with you, and count from there.",
    because:
      "At 120°. The Moon was 30° short of half Moon, and is now 30° past it. Only the part of its distance that lies along the line to the Sun counts.",
  }),

  askNumber({
    name: "gibbous",
    figure: "head-start",
    view: "arc",
    start: { u: 390 },
    asks: `The Moon is ${fixed(orbit)} km from us. How many km farther from the Sun than we are is a gibbous Moon, at an elongation of 135°?`,
    answer: behind,
    unit: "km",
    shows: { set: { mu: toRadians(135) } },
    mistakes: [
      {
        value: orbit / 2,
        says: "135° is half way from half Moon to full, but a cosine does not change evenly. The Moon gets that far by 120°, as here.",
        shows: { set: { mu: toRadians(120) } },
      },
      { value: orbit, says: "That is for a full Moon, straight behind us.", shows: { set: { mu: Math.PI } } },
    ],
    otherwise: "Find its head start. What does a negative one mean?",
    because: tex`The head start is ${fixed(orbit)} × cos 135°, which is negative: the Moon trails us by ${fixed(1000 * Math.round(behind / 1000))} km. The Sun’s own distance did not come into it.`,
  }),

  askNumber({
    name: "both-at-ninety",
    figure: "sun-sphere",
    view: "triangle",
    start: { sigma: toRadians(15) },
    asks: "This orbit is tilted by 36°. Suppose that the Moon overtakes the Sun when both are 90° past the node. What is the elongation of that new Moon?",
    answer: 36,
    unit: "deg",
    shows: { set: { sigma: toRadians(90), theta: toRadians(NODE + 90) } },
    mistakes: [
      {
        value: 0,
        says: "They have gone equally far, but along different circles. They can meet only at a node, as here.",
        shows: { set: { sigma: 0, theta: toRadians(25) } },
      },
      { value: 54, says: "The formula gives the cosine of the elongation, not its sine." },
      { value: 90, says: "The first term vanishes, but the second does not." },
    ],
    otherwise: "Put 90° for both angles from the node. What is left of each term?",
    because: tex`All that is left is $\cos\mu = \cos\omega$, so the Moon misses the Sun by the whole tilt, 36°. The real tilt is only ${numbers.tilt}°, so a real new Moon’s head start is always nearly the whole of $v$.`,
  }),

  askGoal({
    name: "always-half",
    figure: "sun-sphere",
    view: "free",
    start: {},
    asks: "Choose the tilt, and the Sun’s place, so that we would see a half Moon all month long.",
    goal: [
      { omega: nearDegrees(90, 6), theta: nearDegrees(NODE + 90, 8) },
      { omega: nearDegrees(90, 6), theta: nearDegrees(NODE + 270, 8) },
    ],
    solution: { omega: toRadians(90), theta: toRadians(NODE + 90) },
    shows: { play: true },
    mistakes: [
      {
        when: [{ omega: nearDegrees(90, 6) }],
        says: "That removes the second term. Now place the Sun so that the first goes too.",
      },
      {
        when: [{ theta: nearDegrees(NODE + 90, 8) }, { theta: nearDegrees(NODE + 270, 8) }],
        says: "That removes the first term. But half way between the nodes, the Moon still leans towards the Sun.",
      },
    ],
    otherwise: tex`You need $\cos\mu = 0$ for every $\sigma$, so each of its two terms must vanish.`,
    because:
      "An upright orbit, with the Sun 90° from the node: the orbit faces the Sun like a plate. A satellite that flies so is in sunlight all the way round.",
  }),

  askChange({
    name: "direct-alone",
    equation: "tidal-factor",
    asks: "One of these two terms is there only because the Earth falls towards the Sun. Drop it, and see what would be left with the Earth nailed down.",
    answer: "1/w^3",
    mistakes: [
      {
        formula: "-1/u^3",
        says: tex`You dropped the term with $w$, the Moon’s distance from the Sun. That is the Sun’s pull on the Moon.`,
      },
    ],
    otherwise: "Which of the two distances belongs to the Earth?",
    because: tex`The term $1/u^3$ is the indirect pull. Without it, $\Delta$ would be positive everywhere, and the Moon would be dragged sunwards all month. With it, the two terms all but cancel.`,
  }),

  askNumber({
    name: "why-two",
    figure: "three-slabs",
    view: "cube",
    start: { nearer: 10, apart: 1 },
    unit: "%",
    asks: tex`Try the same reasoning on the Sun’s whole pull, $B/w^2$. The Moon comes 0.2% nearer to the Sun. By what percentage does that pull grow?`,
    answer: 0.4,
    mistakes: [
      { value: 0.6, says: "Three slabs come off a cube. How many strips come off a square?" },
      { value: 0.04, says: "Squaring the 0.2 gives only the tiny corner where two strips meet." },
      { value: 0.2, says: tex`That would be right for $1/w$. A square is shaved in more than one direction.` },
    ],
    otherwise: "Picture a square in place of the cube, and shave its sides.",
    because:
      "By 0.4%. A square loses two strips, so its area changes twice as fast as its side. The power always comes down as the multiplier.",
  }),

  askFormula({
    name: "tide-at-new",
    figure: "other-sun",
    view: "tide",
    start: { shown: false },
    asks: tex`At new Moon the stretch and the squeeze lie along one line. The stretch is $3\cos\mu$ times the squeeze, $B\,v/u^3$. Write the whole tide there without $\mu$, counting away from the Earth as positive.`,
    answer: "2 B v/u^3",
    variables: { B: [1, 4], v: [0.5, 1.5], u: [2, 5] },
    shows: REVEAL,
    mistakes: [
      { formula: "4 B v/u^3", says: "The squeeze points towards the Earth, against the stretch." },
      { formula: "3 B v/u^3", says: "That is the stretch alone. The squeeze never lets go." },
    ],
    otherwise: tex`At new Moon $\mu = 0$. Which way does each piece point?`,
    because: tex`Three out and one in leave $2B\,v/u^3$. At half Moon there is only the squeeze. That is why the arrows at the ends are twice as long as those at the sides.`,
  }),

  askGoal({
    name: "heavy-sun",
    figure: "other-sun",
    view: "tide",
    start: { mass: 27, shown: false },
    asks: "This Sun is 27 times as heavy as ours, and its tide is hidden. Move it to where it would disturb the Moon just as much as ours does.",
    goal: [{ far: [2.85, 3.15] }],
    solution: { far: 3 },
    shows: REVEAL,
    mistakes: [
      {
        when: [{ far: [4.9, 5.5] }],
        says: "There its whole pull matches our Sun’s. But the Earth shares that pull, and only the tide disturbs.",
      },
      {
        when: [{ far: [2.1, 2.45] }],
        says: tex`That would keep $B\,\Delta$ the same. The stretch has a factor $u$ as well.`,
      },
    ],
    otherwise: "By which power of the distance must the mass be divided?",
    because:
      "Three times as far, since 3³ is 27. Its whole pull is then three times our Sun’s, and the Moon does not care.",
  }),

  askNumber({
    name: "oceans",
    figure: "other-sun",
    view: "tide",
    start: {},
    asks: `Both Sun and Moon raise tides in our oceans. The Sun is ${numbers.sunInMoons} million times as heavy as the Moon, and ${farther} times as far. How many times stronger is the Moon’s tide?`,
    answer: oceans,
    mistakes: [
      { value: oceans / farther, says: "That compares their whole pulls." },
      { value: 1 / oceans, says: "That is the Sun’s tide over the Moon’s." },
    ],
    otherwise: "Nearness counts three times over, and mass only once.",
    because: `${farther}³ ÷ ${numbers.sunInMoons} million is ${fixed(oceans, 1)}. The Sun pulls the sea far harder, but it is the Moon that rules the tides.`,
  }),
]);
