import { askChoice, askFormula, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import { LAST_PASS } from "./models/passes.ts";
import numbers from "./numbers.ts";

const [tilt, retreat, pace] = [numbers.moonTilt, numbers.monthlyRetreat, numbers.dailyPace].map(Number) as [
  number,
  number,
  number,
];
const WIDE_SWINGS = [nearDegrees(17.7, 7.8), nearDegrees(-17.7, 7.8)];

export default defineQuestions({ chapter: "the-moving-plane", reads: ["swing-chi"] }, [
  askChoice({
    name: "which-push",
    figure: "passing-star",
    view: "passes",
    start: { t: LAST_PASS },
    asks: "Suppose that you could push the Moon as you liked. Which push would shift its track past this star?",
    options: [
      {
        text: "One straight away from the Earth.",
        says: "The Moon would recede, and look smaller. But it would pass in front of the same stars.",
      },
      {
        text: "One along its track, to speed it up.",
        says: "The orbit would grow, and the Moon would come at other times. But it would follow the same line.",
      },
      { text: "One across its track, as we see it." },
      {
        text: "Any of these, if kept up for years.",
        says: "Two of these pushes lie in the orbit’s plane. Can they ever take the Moon out of it?",
      },
    ],
    because:
      "We sit in the orbit’s plane and see it edge on, as one line among the stars. Nothing that happens within the plane can shift that line.",
  }),

  askChoice({
    name: "common-line",
    figure: "hinge",
    view: "push",
    start: { swing: 0 },
    asks: "A sudden push tips the Moon’s velocity up, out of the blue plane. The orbit now has a new plane. Which line lies in both the old plane and the new?",
    options: [
      {
        text: "The line of nodes, AN.",
        says: "To turn about AN, the plane would have to carry the Moon up with it. The Moon cannot jump.",
      },
      { text: "The line from the Earth to the Moon, AZ." },
      {
        text: "The line along which the Moon was travelling.",
        says: "That is just what the push has changed. Besides, the Earth is not on that line, and both planes hold the Earth.",
      },
    ],
    shows: { set: { swing: toRadians(22) } },
    because:
      "The push changes where the Moon is heading, but has had no time to change where it is. So both planes hold Z. Both hold A too, and so they share the line AZ.",
  }),

  askGoal({
    name: "hold-the-node",
    figure: "hinge",
    view: "swing",
    start: { swing: 0, sigma: toRadians(52), t: 0 },
    asks: "Choose a place for the Moon. Then swing the plane by 10° or more, without moving the node.",
    goal: [0, 180].flatMap((node) => WIDE_SWINGS.map((swing) => ({ sigma: nearDegrees(node, 5), swing }))),
    solution: { sigma: 0, swing: toRadians(18) },
    mistakes: [
      { when: [{ swing: nearDegrees(0, 9.8) }], says: "That is too small a swing to count." },
      {
        when: [{ sigma: nearDegrees(90, 25) }, { sigma: nearDegrees(270, 25) }],
        says: "From there the node moves most of all.",
      },
    ],
    otherwise: "Which points of a door stay where they are when it opens?",
    because:
      "With the Moon at either node, the hinge is the line of nodes itself. The node is on the hinge, so it stays put, and the whole swing goes into the tilt.",
  }),

  askFormula({
    name: "arm-of-the-node",
    figure: "two-arms",
    view: "node",
    start: { sigma: toRadians(52), named: false },
    asks: tex`The orbit’s radius AN is 1, and the Moon is $\sigma$ past the node. How long is the violet arm, from the hinge to N?`,
    answer: "sin(sigma)",
    variables: { sigma: [0.3, 1.3] },
    mistakes: [
      { formula: "cos(sigma)", says: "With the Moon at the node the arm should vanish. Yours would be 1." },
      { formula: "sigma", says: "That is the way round the rim from N to Z. The arm goes straight to the hinge." },
      { formula: "tan(sigma)", says: "The right angle is on the hinge, so AN is the longest side of the triangle." },
    ],
    otherwise: tex`The arm is one side of a right triangle, with the hypotenuse AN and the angle $\sigma$ at A.`,
    shows: { set: { named: true } },
    because: tex`It is $\sin\sigma$: the side that faces the angle $\sigma$, in a right triangle whose hypotenuse is 1.`,
  }),

  askGoal({
    name: "twice-the-drop",
    figure: "node-corner",
    view: "slide",
    start: { omega: toRadians(65), drop: 1 },
    asks: "Set the tilt at which the node slides exactly twice as far as the path has dropped.",
    goal: [{ omega: nearDegrees(30, 2.2) }],
    solution: { omega: toRadians(30) },
    mistakes: [
      {
        when: [{ omega: nearDegrees(60, 3) }],
        says: "There the slide is twice the third side, N′n. Compare it with the drop.",
      },
      { when: [{ omega: nearDegrees(26, 1.7) }], says: "Close. But the slide is the hypotenuse, so use a sine." },
    ],
    otherwise: tex`In the violet triangle, the drop faces the angle $\omega$. Which side is the hypotenuse?`,
    because: tex`The slide is the hypotenuse, and the drop faces the angle $\omega$. So the drop is the slide times $\sin\omega$, and $\sin 30°$ is a half.`,
  }),

  askNumber({
    name: "real-slide",
    figure: "node-corner",
    view: "slide",
    start: { omega: toRadians(30), drop: 1 },
    unit: "arcmin",
    asks: `The real Moon’s tilt is only ${tilt}°. If its path drops by 1′ (a sixtieth of a degree), how many minutes of arc does the node slide?`,
    answer: 1 / Math.sin(toRadians(tilt)),
    mistakes: [
      {
        value: Math.sin(toRadians(tilt)),
        says: "The slide is the hypotenuse, so it cannot be shorter than the drop.",
      },
    ],
    otherwise: tex`Divide the drop by $\sin\omega$.`,
    shows: { set: { omega: toRadians(tilt) } },
    because: `About ${numbers.leverage}′. Open a pair of scissors a crack, and the crossing of the blades races along. The Moon’s node is just as easy to move.`,
  }),

  askGoal({
    name: "hold-the-tilt",
    figure: "two-arms",
    view: "top",
    start: { sigma: toRadians(35), named: false },
    asks: "Put the Moon south of the ecliptic, in the lower half of this picture, at the place where a small swing leaves the tilt unchanged.",
    goal: [{ sigma: nearDegrees(270, 7) }],
    solution: { sigma: toRadians(270) },
    mistakes: [
      { when: [{ sigma: nearDegrees(90, 7) }], says: "That does it, but in the north. The hinge has two ends." },
      {
        when: [{ sigma: nearDegrees(0, 20) }, { sigma: nearDegrees(180, 20) }],
        says: "There the node rests. The top is as far from the hinge as it can be.",
      },
    ],
    otherwise: "The tilt stays if the top neither rises nor sinks.",
    because:
      "With the Moon at its lowest, or its highest, the hinge runs through the top of the orbit. The top stays put, and the whole swing goes into the node.",
  }),

  askNumber({
    name: "tilt-for-nothing",
    figure: "hinge",
    view: "push",
    start: { sigma: toRadians(45), omega: toRadians(30), swing: 0, t: 0 },
    unit: "arcmin",
    asks: "Take another orbit, tilted by 30°, with its moon 45° past the node. An unknown force slides the node forwards by 12′. By how many minutes of arc does the tilt grow?",
    answer: 6,
    mistakes: [
      { value: 12, says: tex`That is $d\omega/\sin\omega$. One step remains.` },
      { value: 24, says: tex`You have divided by $\sin\omega$. The node is the one that moves easily.` },
    ],
    otherwise: tex`Use $d\omega = d\psi\sin\omega/\tan\sigma$. Both changes can stay in minutes of arc.`,
    because: tex`By 6′, since $\tan 45°$ is 1 and $\sin 30°$ is a half. You never needed to know the force.`,
  }),

  askChoice({
    name: "doubtful-report",
    figure: "hinge",
    view: "push",
    start: { sigma: toRadians(45), swing: 0, t: 0 },
    asks: "An engineer wants one short burn here, 45° past the node, that will raise a satellite’s tilt and leave its node alone. Which way should the rocket push?",
    options: [
      {
        text: "Square to the orbit’s plane.",
        says: "The figure now does that. The tilt rises, but look at the node.",
        shows: { set: { swing: toRadians(18) } },
      },
      {
        text: "Due north, square to the ecliptic.",
        says: "Part of that push lies in the plane, and does not turn it. The rest swings it on the same hinge as ever.",
      },
      {
        text: "Along its path, to climb faster.",
        says: "That push lies in the plane. The satellite goes farther out, but the plane does not stir.",
      },
      { text: "No direction will do." },
    ],
    because:
      "A push can choose how far the plane swings, but not the hinge. At this place every swing moves both. The engineer must wait until the satellite reaches a node.",
  }),

  askGoal({
    name: "no-slip",
    figure: "node-corner",
    view: "slip",
    start: { omega: toRadians(42), drop: 1 },
    asks: "Find an orbit whose node can slide without coming any nearer to the Moon.",
    goal: [{ omega: nearDegrees(88, 3) }],
    solution: { omega: toRadians(90) },
    mistakes: [
      {
        when: [{ omega: nearDegrees(12, 8) }],
        says: "With so small a tilt, the node slides almost straight towards the Moon.",
      },
    ],
    otherwise: "Only the part of the slide that lies along the path brings the node nearer.",
    because:
      "An orbit that stands upright. Its node slides straight across the path, and none of the slide is along it.",
  }),

  askChoice({
    name: "node-to-node",
    figure: "hinge",
    view: "push",
    start: { swing: 0, t: 0 },
    asks: `The real Moon leaves its ascending node, at ${pace}° a day. It is back at the same star in ${numbers.sidereal} days. Meanwhile the node slides ${retreat}° backwards. When is the Moon back at that node?`,
    options: [
      { text: `About ${numbers.hoursEarly} hours sooner.` },
      {
        text: `About ${numbers.hoursEarly} hours later.`,
        says: "That would be so if the node ran away ahead, like this. A node that goes backwards comes to meet the Moon.",
        shows: { set: { swing: toRadians(12) } },
      },
      {
        text: "At the same moment.",
        says: tex`That needs $d\sigma = d\varphi$, which is true only while the node rests.`,
      },
      {
        text: "About a quarter of an hour sooner.",
        says: tex`That takes $\sin\omega$ of the slide. The part along the path has $\cos\omega$, which for the Moon is nearly 1.`,
      },
    ],
    shows: { set: { swing: toRadians(-12) } },
    because: tex`Here $d\psi$ is negative, so $\sigma$ gains on $\varphi$. The Moon is spared ${retreat}° of travel, and is back at its node in ${numbers.draconic} days: the draconic month.`,
  }),
]);
