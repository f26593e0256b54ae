import {
  choiceExercise,
  defineExercises,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE, wrap, wrapNear } from "#orbit/angle.ts";

const { sin, cos, asin, atan2 } = Math;

/** αB v²/u³ for the real Moon, in kJ/kg, as the question gives it. */
const TIDAL_ENERGY = 5.86;
/** The energy that the sail is to gain, in J/kg. */
const WANTED = 300_000;

export default defineExercises({ chapter: "energy", reads: ["xi-bearing", "orbital-energy"] }, [
  numberExercise({
    name: "astern",
    version: 1,
    title: "How far astern?",
    draw: (dice) => ({
      sigma: dice.between(100, 140, 1),
      sun: dice.between(50, 75, 1),
      omega: dice.between(35, 60, 1),
    }),
    work({ sigma, sun, omega }) {
      const first = sin(sigma * ONE_DEGREE) * cos(sun * ONE_DEGREE);
      const flat = -cos(sigma * ONE_DEGREE) * sin(sun * ONE_DEGREE);
      const second = flat * cos(omega * ONE_DEGREE);
      return { first, flat, second, sine: first + second, answer: asin(first + second) / ONE_DEGREE };
    },
    question: tex`A moon’s orbit is tilted by {omega}°. The moon is {sigma}° past its ascending node, and the Sun is {sun}° past the same node. For any tilt, Euler finds $\sin\nu = \sin\sigma\cos(\theta - \psi) - \cos\sigma\cos\omega\sin(\theta - \psi)$, where $\theta - \psi$ is the Sun’s angle from the node. Find the angle $\nu$ by which the Sun lies behind the moon, to half a degree.`,
    unit: "deg",
    within: 0.5,
    mistakes: [
      {
        value: ({ first, flat }) => asin(first + flat) / ONE_DEGREE,
        says: tex`That would be right for an orbit with no tilt. The second term carries $\cos\omega$.`,
      },
    ],
    hints: [
      tex`The three angles are $\omega$, $\sigma$ and $\theta - \psi$. Find $\sin\nu$ first.`,
      tex`Use $\sin\nu = \sin\sigma\cos(\theta - \psi) - \cos\sigma\cos\omega\sin(\theta - \psi)$, and mind the sign of $\cos\sigma$.`,
    ],
    solution: [
      tex`The first term, $\sin\sigma\cos(\theta - \psi)$, is {first}. Since $\cos\sigma$ is negative, the second term adds {second}.`,
      tex`So $\sin\nu$ = {sine}, and $\nu$ = {answer}°.`,
    ],
  }),

  choiceExercise({
    name: "outward-work",
    version: 1,
    title: "Work without an along-track push",
    draw: (dice) => ({
      phase: dice.pick(["new", "full", "half"]),
      motion: dice.pick([
        "climbing away from the Earth",
        "falling towards the Earth",
        "at its farthest from the Earth",
      ]),
    }),
    work({ phase, motion }) {
      const outward = phase === "half" ? -1 : 1;
      const climb = motion.startsWith("climbing") ? 1 : motion.startsWith("falling") ? -1 : 0;
      return {
        tide: outward > 0 ? "outward" : "inward",
        leg: ["negative", "zero", "positive"][climb + 1]!,
        work: ["negative", "zero", "positive"][outward * climb + 1]!,
        answer: ["losing", "neither", "gaining"][outward * climb + 1]!,
      };
    },
    question: tex`It is {phase} Moon, so that the tide has no along-track part. The Moon is {motion}. What is happening to the energy $E$ of its orbit?`,
    options: {
      gaining: {
        text: "It is rising.",
        why: "It rises when the tide’s radial part points the way that the Moon is climbing or falling.",
      },
      losing: {
        text: "It is falling.",
        why: "It falls when the tide’s radial part opposes the Moon’s climb or fall.",
      },
      neither: {
        text: "It is standing still.",
        why: tex`With no along-track part, the work is nothing only if $dv$ is nothing too.`,
      },
    },
    hints: [
      tex`Only the radial part of the tide is left, and it works through the leg $dv$.`,
      "On the line to the Sun the stretch beats the squeeze. At half Moon the squeeze acts alone.",
    ],
    solution: [
      tex`At {phase} Moon the tide points {tide}, and here $dv$ is {leg}. The work is the radial part times $dv$, so it is {work}.`,
    ],
  }),

  figureExercise({
    name: "on-the-wall",
    version: 1,
    title: "Neither ahead nor astern",
    draw: (dice) => ({ sigma: dice.between(30, 70, 5), omega: dice.between(40, 60, 5) }),
    work({ sigma, omega }) {
      const place = atan2(sin(sigma * ONE_DEGREE), cos(sigma * ONE_DEGREE) * cos(omega * ONE_DEGREE));
      return { place: Math.round(place / ONE_DEGREE), radians: wrap(place) };
    },
    question: tex`The Moon is {sigma}° past the node, on an orbit tilted by {omega}°. The green wall parts the sky ahead of the Moon from the sky behind. Leave the Moon there, and move the Sun until it gives no along-track push, on the Moon’s side of the sky. Come within 2°.`,
    figure: "sun-astern",
    view: "wall",
    start: ({ sigma, omega }) => ({
      sigma: sigma * ONE_DEGREE,
      omega: omega * ONE_DEGREE,
      fromNode: 10 * ONE_DEGREE,
      t: 0,
    }),
    answer: ({ radians }) => ({ fromNode: radians }),
    miss: ({ fromNode }, { radians }) => Math.abs(wrapNear(fromNode! - radians)) / (2 * ONE_DEGREE),
    mistakes: [
      {
        when: ({ fromNode }, { radians }) => Math.abs(wrapNear(fromNode! - radians - Math.PI)) < 4 * ONE_DEGREE,
        says: "That is on the wall, but on the far side of the sky from the Moon.",
      },
    ],
    hints: [
      tex`The along-track push holds $\sin\nu$, so make $\nu$ zero: the Sun must be neither ahead nor behind.`,
      "Drag S until the red arc vanishes, and S lies on the rim of the green wall.",
    ],
    solution: [
      tex`Put $\sin\nu = 0$, and $\tan(\theta - \psi) = \tan\sigma/\cos\omega$. So the Sun must be {place}° past the node.`,
      tex`That is farther than the Moon’s own {sigma}°, because the wall leans. The bearing $\xi$ is then a right angle.`,
    ],
  }),

  numberExercise({
    name: "energy-lost",
    version: 1,
    title: "The bill since new Moon",
    draw: (dice) => ({ angle: dice.between(25, 80, 1) }),
    work: ({ angle }) => ({
      square: sin(angle * ONE_DEGREE) ** 2,
      answer: 1.5 * TIDAL_ENERGY * sin(angle * ONE_DEGREE) ** 2,
    }),
    unit: "kJ",
    question: tex`Let the Moon keep to a circle in the Sun’s plane, and hold the Sun still. Take $\Delta = 3v\cos\mu/u^4$, and $\alpha B\,v^2/u^3$ = ${TIDAL_ENERGY} kJ per kilogram. How many kJ does each kilogram of the Moon lose between new Moon and the moment when it is {angle}° past the Sun? Answer to within 0.1 kJ.`,
    within: 0.1,
    mistakes: [
      { value: ({ answer }) => 2 * answer, says: tex`The integral of $\sin\mu\cos\mu$ is half of $\sin^2\mu$.` },
    ],
    hints: [
      tex`On a circle $dv = 0$, so $dE = -\alpha B\,u\,\Delta\sin\nu \cdot v\,d\varphi$.`,
      tex`In one plane $\sin\nu = \sin\mu$, and with the Sun held still $d\varphi = d\mu$. Integrate from $\mu = 0$.`,
    ],
    solution: [
      tex`Only the along-track part works, and $dE = -3\,(\alpha B\,v^2/u^3)\sin\mu\cos\mu\,d\mu$.`,
      tex`The loss is therefore $\tfrac32(\alpha B\,v^2/u^3)\sin^2\mu$ = 1.5 × ${TIDAL_ENERGY} × {square} = {answer} kJ. It is greatest at half Moon, and is all repaid by the full.`,
    ],
  }),

  partsExercise({
    name: "light-sail",
    version: 1,
    title: "Sailing on sunlight",
    draw: (dice) => ({ push: dice.between(0.1, 0.4, 0.02), radius: dice.between(24_000, 42_000, 1000) }),
    work: ({ push, radius }) => ({
      along: "F sin(mu)",
      gain: "F v (1 - cos(mu))",
      peak: "far",
      eachLap: 2 * push * radius,
      laps: WANTED / (2 * push * radius),
    }),
    question: tex`A spacecraft with a mirror for a sail circles the Earth at the distance $v$, in the Sun’s plane. Sunlight gives it a small push $F$, straight away from the Sun, and the same everywhere. Count $\mu$ round from the Sun, the way that the craft goes. Hold the Sun still, and ignore its tide and the Earth’s shadow.`,
    parts: [
      {
        kind: "expression",
        answer: "along",
        asks: "What is the along-track push? Count it positive if it hurries the craft.",
        lead: "along-track =",
        variables: { F: [0.5, 2], mu: [0.2, 1.3] },
        mistakes: [{ formula: () => "-F sin(mu)", says: "That is for a push towards the Sun." }],
      },
      {
        kind: "expression",
        answer: "gain",
        asks: tex`How much energy does each kilogram gain between $\mu = 0$ and the angle $\mu$?`,
        lead: "gain =",
        variables: { F: [0.5, 2], v: [0.5, 2], mu: [0.2, 1.3] },
        mistakes: [{ formula: () => "-F v cos(mu)", says: tex`The gain must be zero at $\mu = 0$.` }],
      },
      {
        kind: "choice",
        answer: "peak",
        asks: "Where in each lap is the energy greatest?",
        options: {
          both: {
            text: "At both ends of the line to the Sun, like the Moon’s.",
            why: "The tide reverses on the far side. Sunlight does not.",
          },
          far: { text: "Only at the point farthest from the Sun.", why: "It is hurried all the way there." },
          side: {
            text: tex`At $\mu = 90^\circ$.`,
            why: "The push is strongest there, and the energy is still rising.",
          },
        },
      },
      {
        kind: "number",
        answer: "eachLap",
        marks: 2,
        unit: "J",
        asks: tex`The pilot furls the sail whenever it would hold the craft back. With $F$ = {push} mm/s² and $v$ = {radius} km, how many joules does each kilogram gain in a lap?`,
        mistakes: [
          {
            value: ({ eachLap }) => (Math.PI / 2) * eachLap,
            says: "That is the whole push times half the lap. Only its along-track part does work.",
          },
        ],
      },
      {
        kind: "number",
        answer: "laps",
        unit: "lap",
        asks: `At that rate, how many laps will it take to gain ${WANTED / 1000} kJ a kilogram? Give a decimal.`,
        follows: ({ eachLap }) => WANTED / eachLap,
      },
    ],
    hints: [
      "Split the push as you split the stretch. It points the other way, and does not reverse on the far side.",
      tex`On a circle the work is the along-track push times $v\,d\mu$. Integrate it.`,
    ],
    solution: [
      tex`(a) A push $F$ towards the Sun has the along-track part $-F\sin\mu$, so this one has $F\sin\mu$.`,
      tex`(b) The integral of $F\sin\mu \cdot v\,d\mu$ is $Fv(1 - \cos\mu)$. (c) That is greatest at $\mu = 180^\circ$, once a lap.`,
      tex`(d) The sail is open from 0 to 180°, and gains $2Fv$ = {eachLap} J a kilogram. Furling it breaks the mirror symmetry, so nothing is paid back. (e) It takes {laps} laps.`,
    ],
  }),
]);
