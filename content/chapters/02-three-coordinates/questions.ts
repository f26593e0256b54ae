import { askChange, askChoice, askGoal, askNumber, defineQuestions, tex } from "#classroom/question.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import { fixed } from "#text/number.ts";
import { FAR_NIGHT, januaryRun, NEAR_NIGHT, nightOf } from "./models/nights.ts";

const run = januaryRun();
const [far, near] = [nightOf(run, FAR_NIGHT), nightOf(run, NEAR_NIGHT)];
const thousands = (kilometres: number): string => fixed(1000 * Math.round(kilometres / 1000));
const [nearer, quicker] = [near.v / far.v, near.hourly / far.hourly];

export default defineQuestions({ chapter: "three-coordinates", reads: ["step-length"] }, [
  askNumber({
    name: "how-near",
    figure: "two-nights",
    view: "hourly",
    start: { t: NEAR_NIGHT },
    asks: `On day 3 the Moon was ${thousands(far.v)} km away, and looked ${fixed(far.width, 1)}′ wide. On day 18 it looked ${fixed(near.width, 1)}′ wide. How far away was it then?`,
    answer: near.v,
    unit: "km",
    within: 4000,
    mistakes: [
      { value: far.v / nearer, says: "The Moon has not grown. Does a thing look larger when it is farther off?" },
    ],
    otherwise: "At half the distance it would look twice as wide.",
    because: `About ${thousands(near.v)} km. Width times distance stays the same. So the upper row is the Moon at apogee, and the lower row at perigee.`,
  }),

  askGoal({
    name: "midnight-star",
    figure: "coordinate-box",
    view: "frame",
    start: { t: 5.2 },
    asks: "A bright star lies far off beyond B. Drag the Sun to the time of year when that star stands highest at midnight.",
    goal: [{ t: [2.75, 3.53] }],
    solution: { t: Math.PI },
    mistakes: [
      { when: [{ t: [0, 0.5] }, { t: [5.8, 6.3] }], says: "Now the star is behind the Sun, and is highest at noon." },
    ],
    otherwise: "At midnight you are on the side of the Earth that faces away from the Sun.",
    because:
      "Opposite B, since at midnight you face away from the Sun. The Sun goes round and AB stays put, so each season has its own stars.",
  }),

  askGoal({
    name: "behind-your-head",
    figure: "coordinate-box",
    view: "coordinates",
    start: { X: 0.5, Y: 0.4, Z: 0.4 },
    asks: "You stand at A, looking at the body. Move it to the point just as far away, but exactly behind your head.",
    goal: [{ X: [-0.6, -0.4], Y: [-0.5, -0.3], Z: [-0.5, -0.3] }],
    solution: { X: -0.5, Y: -0.4, Z: -0.4 },
    mistakes: [
      {
        when: [{ X: [-0.8, 0], Y: [-0.8, 0], Z: [0, 0.8] }],
        says: "You are looking upwards. Which way does the back of your head point?",
      },
      {
        when: [{ X: [-0.8, 0], Y: [0, 0.8] }],
        says: "That is a reflection in a mirror. Does the line from Z through A lead there?",
      },
    ],
    otherwise: "Carry the line from Z on through A, and as far again. What becomes of each leg?",
    because:
      "All three legs are reversed, so all three coordinates change sign. What lies under the ecliptic is drawn faint.",
  }),

  askChoice({
    name: "suns-box",
    figure: "coordinate-box",
    view: "frame",
    start: { t: 0 },
    asks: tex`In March the Sun is on the line AB, and it goes anticlockwise. Call its distance 1. What are its $X$, $Y$ and $Z$ nine months later, in December?`,
    options: [
      {
        text: "0, 1 and 0.",
        says: "That is a quarter of a turn to the left: June.",
        shows: { set: { t: Math.PI / 2 } },
      },
      {
        text: "0, −0.9 and −0.4, since the winter Sun is low.",
        says: "It is low above your horizon, because the Earth’s axis leans. But how did we choose our plane?",
      },
      { text: "0, −1 and 0." },
    ],
    shows: { set: { t: 0 }, play: "brisk", until: 4.71 },
    because: tex`Three quarters of a turn puts it on the right of AB, so $Y = -1$. And it never leaves the ecliptic. That is why we chose this plane: the troublemaker has no height.`,
  }),

  askNumber({
    name: "long-diagonal",
    figure: "coordinate-box",
    view: "coordinates",
    start: { X: 0.2, Y: 0.3, Z: 0.6 },
    asks: "The legs are 0.2, 0.3 and 0.6. How long is the straight line from A to Z?",
    answer: 0.7,
    within: 0.01,
    mistakes: [
      { value: 1.1, says: "That is the way round by the three legs. The straight line is shorter." },
      { value: 0.49, says: "That is its square." },
      { value: Math.sqrt(0.13), says: "That takes you across the floor, to Y. Now rise." },
    ],
    otherwise: "Find AY first, across the floor. Then look for a second right triangle.",
    because:
      "0.7. Across the floor, the square of AY is 0.04 + 0.09. The upright leg is square to AY, and adds 0.36. That makes 0.49.",
  }),

  askChange({
    name: "from-the-line",
    equation: "3-distance",
    asks: "Change the right side so that it gives the square of the body’s distance from the line AB, instead of from the point A.",
    answer: "Y^2 + Z^2",
    mistakes: [
      { formula: "X^2 + Y^2", says: "That is its distance from the upright line through A." },
      { formula: "Z^2", says: "That is its distance from the whole plane. The line AB is farther off." },
    ],
    otherwise: "Slide the body parallel to AB. Which leg changes, while its distance from that line does not?",
    because: tex`Drop $X^2$. The nearest point of the line is X, and from there only two legs are left.`,
  }),

  askGoal({
    name: "all-round",
    figure: "step-triangle",
    view: "split",
    start: { t: 1.3, dt: 0.7 },
    asks: "Carry the step to where it is all round, and ends as far from A as it began. Of two such places, choose the one where an observer at A turns her head more slowly.",
    goal: [{ "Out $dv$": [-0.02, 0.02], "Distance $v$": [1.4, 1.6] }],
    solution: { t: 2.79 },
    mistakes: [
      {
        when: [{ "Distance $v$": [0.4, 0.68] }],
        says: "The step can be all round near there. But the body is close, and quick too.",
      },
      {
        when: [{ "Distance $v$": [1.44, 1.6] }],
        says: "Nearly. Put the farthest point half way between Z and z, so that both are equally far.",
      },
    ],
    otherwise: "Where does the distance stop growing, or stop shrinking?",
    because: tex`Astride the farthest point. There and at the nearest, the distance is on the turn, so $dv = 0$. Everywhere else the step has both parts.`,
  }),

  askNumber({
    name: "really-faster",
    figure: "two-nights",
    view: "hourly",
    start: { t: NEAR_NIGHT },
    asks: `On day 18 the Moon crossed ${fixed(quicker, 2)} times as much sky in an hour as on day 3, at ${fixed(nearer, 2)} of the distance. How many times as many kilometres did it go round?`,
    answer: nearer * quicker,
    within: 0.03,
    mistakes: [
      { value: quicker, says: "That compares the angles. But a nearer thing crosses more sky at the same speed." },
      { value: quicker / nearer, says: "The same angle on a smaller circle is a shorter arc, not a longer one." },
      { value: 1, says: "Nearness explains some of the hurry. Does it explain all?" },
    ],
    otherwise: "An arc is its radius times its angle, and both have changed.",
    because: `${fixed(nearer * quicker, 2)} times: multiply the two. So about half of the hurry is only nearness, and the other half is real. The Moon does go faster at perigee.`,
  }),

  askChoice({
    name: "tiny-triangle",
    figure: "step-triangle",
    view: "split",
    start: { t: 0.94, dt: 0.63, close: 1 },
    asks: "Make the step shorter and shorter, and magnify it to keep it in view. What becomes of the three-sided figure ZKz?",
    options: [
      { text: "It becomes a right triangle." },
      {
        text: tex`It flattens, as $dv$ is lost beside the arc.`,
        says: "Both are a speed multiplied by the same short time, so they shrink in step.",
      },
      {
        text: "It keeps its shape, bent side and all.",
        says: tex`The arc bends through the angle $d\varphi$, and no magnifying glass can enlarge an angle.`,
      },
    ],
    shows: { set: { dt: 0.0063 } },
    because: "The arc straightens into a piece of the circle’s tangent, and a tangent is square to its radius.",
  }),

  askChange({
    name: "twice-as-far",
    equation: "3-step-out-and-round",
    asks: tex`A second body is twice as far away. It has the same $dv$ and the same $d\varphi$. Let $v$ still mean the first body’s distance, and change the right side to give the second body’s step.`,
    answer: "sqrt(dv^2 + 4 v^2 dφ^2)",
    mistakes: [
      { formula: "sqrt(dv^2 + 2 v^2 dφ^2)", says: "The arc is doubled. But this term is the arc’s square." },
      { formula: "2 sqrt(dv^2 + v^2 dφ^2)", says: "That doubles both parts, and only one has changed." },
    ],
    otherwise: "Which of the two parts depends on the distance?",
    because:
      "The arc doubles, so its square needs a 4. The same small angle means more kilometres the farther off it is.",
  }),

  askNumber({
    name: "box-to-sky",
    figure: "small-box",
    view: "both",
    start: { route: "box" },
    asks: "In a few seconds a spacecraft’s three coordinates change by 12, 9 and 20 km. Radar says that its distance grew by 7 km. How many kilometres did it go round, across our line of sight?",
    answer: 24,
    unit: "km",
    within: 0.4,
    mistakes: [
      { value: 25, says: "That is the whole step. Some of it was straight away from us." },
      { value: 18, says: "The two parts are at right angles, so it is their squares that add." },
    ],
    otherwise: "Find the whole step from the box. Then take it apart the other way.",
    because: "24 km. The box makes the step’s square 144 + 81 + 400 = 625. Going out accounts for 49, and leaves 576.",
  }),

  askNumber({
    name: "turn-the-dish",
    figure: "small-box",
    view: "both",
    start: { route: "sky" },
    asks: "A spacecraft’s step is 25 km long: 7 km out, and 24 km round. It is 2400 km away. Through how many degrees must your telescope turn to follow it?",
    answer: 24 / 2400 / ONE_DEGREE,
    unit: "deg",
    within: 0.012,
    mistakes: [
      { value: 0.01, says: "That is the angle in radians. One radian is 57.3°." },
      {
        value: 25 / 2400 / ONE_DEGREE,
        says: "That uses the whole step. Going straight out does not turn the telescope.",
      },
    ],
    otherwise: tex`The part round is $v\,d\varphi$, with the angle in radians.`,
    because:
      "24 km over 2400 km is a hundredth of a radian, or 0.573°. You have gone all the way from three coordinates to an angle in the sky.",
  }),
]);
