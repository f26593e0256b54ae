import { askChange, askChoice, askGoal, askNumber, defineQuestions, nearDegrees, tex } from "#classroom/question.ts";
import { toRadians } from "#orbit/angle.ts";
import { NODE_CYCLE } from "./models/node-cycle.ts";

const SLIDE = toRadians(15);
const [FORWARDS, BACKWARDS] = [{ set: { slide: toRadians(10) } }, { set: { slide: toRadians(-10) } }];
const quadrant = (number: number): { sigma: [number, number] } => ({ sigma: nearDegrees(90 * number - 45, 42) });
const RUN_THE_MONTH = { set: { t: 0 }, play: "brisk", until: 1 };

export default defineQuestions({ chapter: "four-quadrants", reads: ["swing-chi"] }, [
  askChoice({
    name: "which-stars",
    figure: "moon-band",
    view: "band",
    start: { t: 0 },
    asks: "In 18.6 years the node carries this wave right round the sky. Make a forecast: which of the four marked places will the path sweep over?",
    options: [
      {
        text: "Only Regulus, which is on the ecliptic.",
        says: "The nodes stay on the ecliptic, but the crest and the trough slide along with them.",
      },
      { text: "The Pleiades, Regulus and Antares." },
      {
        text: "All four, sooner or later.",
        says: "That would need a taller wave. Watch its height as it slides.",
        shows: { set: { t: 0 }, play: true, until: NODE_CYCLE / 4 },
      },
    ],
    shows: { set: { t: 0 }, play: true, until: NODE_CYCLE },
    because:
      "The wave keeps its height as it slides, and so paints a band with sharp edges. Whatever lies inside is visited. Pollux lies outside.",
  }),

  askGoal({
    name: "back-on-the-wave",
    figure: "pinned-wave",
    view: "refit",
    start: { sigma: toRadians(45), slide: SLIDE, tilt: toRadians(20) },
    asks: "The node has advanced by 15°, and the wave has slid off the Moon. No orbit can do that. Repair it, leaving the node where it is.",
    goal: [{ tilt: nearDegrees(27.8, 1.6) }],
    solution: { tilt: toRadians(28) },
    mistakes: [{ when: [{ tilt: nearDegrees(13.5, 6) }], says: "A lower wave passes even farther under the Moon." }],
    otherwise: "Change the tilt until the solid wave runs through the Moon’s centre.",
    because: "The tilt has to grow, from 20° to about 28°. No other wave with that node goes through the Moon.",
  }),

  askChoice({
    name: "on-the-way-down",
    figure: "pinned-wave",
    view: "pinned",
    start: { sigma: toRadians(135), slide: 0 },
    asks: "Now the Moon is past the top, and on its way down. Again the node advances, sliding the wave to the left. What must the tilt do?",
    options: [
      { text: "Shrink, making the wave lower." },
      {
        text: "Grow, as it does on the way up.",
        says: "Here is the way up, where the nearest node closes in on the Moon. On the way down, does the nearest node come closer, or draw away?",
        shows: { set: { sigma: toRadians(45), slide: toRadians(15) } },
      },
      {
        text: "Stay, since the node is now far behind.",
        says: "Both nodes slide, and the whole wave with them. Unchanged, it would pass above the Moon.",
      },
    ],
    shows: { set: { slide: SLIDE } },
    because:
      "The node ahead draws away. The Moon has the same height to lose and a longer run in which to lose it, so a gentler slope will do.",
  }),

  askChoice({
    name: "on-the-crest",
    figure: "pinned-wave",
    view: "pinned",
    start: { sigma: toRadians(90), slide: 0 },
    asks: "The Moon is exactly on the crest, and the node advances a little. What does the tilt do?",
    options: [
      {
        text: "It grows fastest of all.",
        says: "It grows fast near the node, as here, where the wave is steep and a slide takes it far from the Moon. What is the slope on the crest?",
        shows: { set: { sigma: toRadians(25), slide: toRadians(6) } },
      },
      {
        text: "It shrinks a little.",
        says: "The Moon is at the full height of the wave. A lower wave could not reach it at all.",
      },
      { text: "It hardly changes." },
    ],
    shows: { set: { slide: toRadians(6) } },
    because:
      "The crest is level, and a level line can slide along itself without leaving the pin. Here the node moves for free. The same is true in the trough.",
  }),

  askNumber({
    name: "short-run",
    figure: "pinned-wave",
    view: "shallow",
    start: { sigma: toRadians(18.1), slide: 0 },
    asks: "The Moon is just past the node, with a run of 18°. Here the wave is almost a straight ramp. The node advances by 9°. How many times steeper must the ramp become?",
    answer: 2,
    within: 0.15,
    mistakes: [
      { value: 0.5, says: "The run is shorter, and the height is the same. That makes a ramp steeper." },
      {
        value: 1.5,
        says: "Slope is height over run. What has happened to the run? This slide, of only 6°, is enough for 1.5.",
        shows: { set: { slide: toRadians(6) } },
      },
    ],
    otherwise: "The Moon’s height has not changed. What is the new run?",
    shows: { set: { slide: toRadians(9) } },
    because:
      "2 times: the same height, in half the run. The tilt all but doubles. On the crest, that same slide would have cost almost nothing.",
  }),

  askGoal({
    name: "southern-growth",
    figure: "pinned-wave",
    view: "month",
    start: { sigma: toRadians(90), slide: 0 },
    asks: "The node is about to advance, to the left. Put the Moon south of the ecliptic, at a place where this will make the tilt grow.",
    goal: [quadrant(3)],
    solution: { sigma: toRadians(225) },
    shows: FORWARDS,
    mistakes: [
      { when: [quadrant(4)], says: "There the nearer node is ahead, and draws away. The wave would flatten." },
      { when: [quadrant(1), quadrant(2)], says: "That is north of the ecliptic. Try the trough’s half of the wave." },
    ],
    otherwise: "Find a place where the slide will shorten the run.",
    because:
      "While the Moon is diving away from the ecliptic, the nearer node is behind it and catches up. The run shortens, and the trough must deepen. A deeper trough is a greater tilt.",
  }),

  askGoal({
    name: "growth-in-retreat",
    figure: "pinned-wave",
    view: "month",
    start: { sigma: toRadians(270), slide: 0 },
    asks: "The real Moon’s node mostly retreats, to the right. Put the Moon north of the ecliptic, where a retreating node makes the tilt grow.",
    goal: [quadrant(2)],
    solution: { sigma: toRadians(135) },
    shows: BACKWARDS,
    mistakes: [
      { when: [quadrant(1)], says: "There a retreating node falls farther behind, and the run lengthens." },
      { when: [quadrant(3), quadrant(4)], says: "That is south of the ecliptic." },
    ],
    otherwise: "Which node will come towards the Moon, if both slide to the right?",
    because: "On the way down, the node ahead comes to meet the Moon. The run shortens, and the wave must steepen.",
  }),

  askChange({
    name: "no-quadrants",
    equation: "8-change-of-tilt",
    asks: tex`Imagine a world without quadrants. All round the orbit, the tilt answers the node just as ours does at $\sigma$ = 45°. Change the right side to suit, and see what becomes of the tilt.`,
    answer: "dψ sin(ω)",
    mistakes: [
      { formula: "dψ / tan(σ)", says: tex`$\sin\omega$ is the same all round the orbit. It sets only the size.` },
      { formula: "-dψ sin(ω) / tan(σ)", says: "That swaps the quadrants over, but there are still two of each kind." },
    ],
    otherwise: "Which part depends on the Moon’s place? Give it the value that it has at 45°.",
    because: tex`$\tan 45°$ is 1, so the tangent goes. Now every backward step of the node would lower the tilt. The orbit would lose more than a quarter of its tilt every year, and end up lying flat.`,
  }),

  askNumber({
    name: "by-how-much",
    figure: "pinned-wave",
    view: "month",
    start: { sigma: toRadians(315), slide: 0 },
    unit: "arcmin",
    asks: tex`This orbit has $\omega$ = 20°, and the Moon is at $\sigma$ = 315°. The node retreats by 10′. By how many minutes of arc does the tilt change? Give the sign too.`,
    answer: 10 * Math.sin(toRadians(20)),
    mistakes: [
      {
        value: -10 * Math.sin(toRadians(20)),
        says: tex`Both $d\psi$ and $\tan\sigma$ are negative. Check with the picture: does the run get longer or shorter?`,
        shows: BACKWARDS,
      },
      { value: 10, says: tex`The sign is right. Now bring in $\sin\omega$.` },
    ],
    otherwise: tex`Use $d\omega = d\psi\sin\omega/\tan\sigma$, with $d\psi$ = −10′.`,
    shows: BACKWARDS,
    because: tex`+3.4′, since $\tan 315°$ is −1 and $\sin 20°$ is 0.34. The picture agrees: the node ahead comes to meet the Moon.`,
  }),

  askChoice({
    name: "month-end",
    figure: "month-of-swings",
    view: "month",
    start: { t: 0, strongest: toRadians(90) },
    asks: "All month, swings drive this node backwards. They are just as strong while the Moon leaves the ecliptic as while it returns. What will the tilt do?",
    options: [
      {
        text: "Dip once, and recover once.",
        says: "The Moon leaves the ecliptic twice in a month: northwards, and then southwards.",
      },
      { text: "Dip twice, and recover twice." },
      {
        text: "Sink steadily, along with the node.",
        says: "It sinks only while the Moon is leaving the ecliptic. That is half of the time.",
      },
      {
        text: "Stay exactly as it is, all month long.",
        says: "A node can move with no change of tilt only while the Moon is on the crest or in the trough.",
      },
    ],
    shows: RUN_THE_MONTH,
    because:
      "What the tilt loses as the Moon leaves, it wins back as the Moon returns. The top of the wave draws two scallops, and ends at the height where it began. The node’s steps all add up.",
  }),

  askGoal({
    name: "tip-the-balance",
    figure: "month-of-swings",
    view: "month",
    start: { t: 0, strongest: toRadians(90) },
    asks: "The node will go on retreating. Move the strongest swings, marked in amber, so that the month ends with a much greater tilt.",
    goal: [{ strongest: nearDegrees(135, 26) }],
    solution: { strongest: toRadians(135) },
    shows: RUN_THE_MONTH,
    mistakes: [
      {
        when: [{ strongest: nearDegrees(45, 41) }],
        says: "There the Moon is leaving the ecliptic, and a retreating node lowers the tilt.",
        shows: RUN_THE_MONTH,
      },
    ],
    otherwise: "Gains and losses still nearly balance. Favour the middle of a quadrant that gains.",
    because:
      "The returning quadrants now gain more than the leaving quadrants lose. So the hinge does not forbid a drifting tilt. It only asks for lopsided swings.",
  }),
]);
