import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";

const { sin, cos, tan } = Math;

/** In metres a second. */
const SATELLITE_SPEED = 3400;
const CHANGES = { dpsi: [0.5, 1.5], domega: [0.3, 1], omega: [0.3, 1.3] } as const;

const PUSHES = {
  "straight away from the centre": "still",
  "forwards along its path": "still",
  "square to its plane, as it crosses the ecliptic": "tilt",
  "square to its plane, at its greatest latitude": "node",
  "square to its plane, 45° past the node": "both",
} as const;

export default defineExercises({ chapter: "the-moving-plane", reads: ["swing-chi"] }, [
  choiceExercise({
    name: "which-moves",
    version: 1,
    title: "What does the push move?",
    draw: (dice) => ({ push: dice.pick(Object.keys(PUSHES) as (keyof typeof PUSHES)[]) }),
    work: ({ push }) => ({ answer: PUSHES[push] }),
    question: "A body on a tilted orbit is given a small push {push}. Which of the node and the tilt will change?",
    options: {
      still: {
        text: "Neither.",
        why: "Both stand still when the push lies in the plane, for then the new velocity does too.",
      },
      tilt: { text: "The tilt alone.", why: "That happens when the plane swings about the line of nodes." },
      node: {
        text: "The node alone.",
        why: "That happens when the plane swings about its steepest line, 90° from the node.",
      },
      both: {
        text: "Both.",
        why: "Both change when the plane swings about a line between the line of nodes and the steepest line.",
      },
    },
    hints: [
      "The plane holds the centre, the body and the velocity. Does the velocity leave the old plane?",
      "If it does, the plane swings about the line to the body. Where does that line lie?",
    ],
    solution: [
      tex`A push in the plane leaves the plane alone. A push square to it swings it about AZ, and the node takes the share $\sin\sigma$ and the tilt the share $\cos\sigma$. So only the tilt changes on the ecliptic, only the node at the greatest latitude, and both in between.`,
    ],
  }),

  numberExercise({
    name: "tilt-from-node",
    version: 1,
    title: "The tilt, for nothing",
    draw: (dice) => ({
      omega: dice.between(15, 40, 1),
      sigma: dice.pick([20, 125]) + dice.between(0, 15, 1),
      step: dice.between(20, 60, 5),
    }),
    work: ({ omega, sigma, step }) => ({ answer: (-step * sin(omega * ONE_DEGREE)) / tan(sigma * ONE_DEGREE) }),
    question: tex`An asteroid’s orbit is tilted by {omega}°. When it is {sigma}° past its ascending node, a passing planet moves that node back by {step}″. By how many seconds of arc does the tilt change? Count an increase as positive.`,
    unit: "arcsec",
    mistakes: [
      {
        value: ({ sigma, step }) => -step / tan(sigma * ONE_DEGREE),
        says: tex`That is $d\omega/\sin\omega$. Multiply by $\sin\omega$.`,
      },
      {
        value: ({ omega, sigma, step }) => -step * sin(omega * ONE_DEGREE) * tan(sigma * ONE_DEGREE),
        says: tex`Divide by $\tan\sigma$. You have multiplied.`,
      },
    ],
    hints: [
      "You need know nothing about the planet. The two changes are bound together by geometry.",
      tex`Use $d\omega/\sin\omega = d\psi/\tan\sigma$, with $d\psi$ negative. Both changes may stay in seconds of arc.`,
    ],
    solution: [tex`$d\omega = d\psi\sin\omega/\tan\sigma$ = −{step}″ × sin {omega}° / tan {sigma}° = {answer}″.`],
  }),

  expressionExercise({
    name: "broken-longitude",
    version: 1,
    title: "An angle that hardly notices",
    work: () => ({ answer: "dphi + dpsi (1 - cos(omega))" }),
    question: tex`Astronomers often use the sum $\psi + \sigma$, measured along the ecliptic to the node and then along the orbit. Find its change in terms of $d\varphi$, $d\psi$ and $\omega$.`,
    variables: { dphi: [0.5, 1.5], dpsi: [0.3, 1], omega: [0.3, 1.3] },
    mistakes: [
      { formula: () => "dphi + dpsi", says: tex`While the node moves, $d\sigma$ is not $d\varphi$.` },
      { formula: () => "dphi - dpsi cos(omega)", says: tex`That is $d\sigma$ alone. Add $d\psi$.` },
    ],
    hints: [
      tex`The change is $d\psi + d\sigma$.`,
      tex`Remove $d\sigma$ by means of $d\psi\cos\omega = d\varphi - d\sigma$.`,
    ],
    solution: [
      tex`$d\psi + d\sigma = d\varphi + d\psi\,(1 - \cos\omega)$.`,
      "For a small tilt the bracket is tiny. So the sum runs on smoothly even when the node is moving fast, and that is why it is used.",
    ],
  }),

  figureExercise({
    name: "place-the-hinge",
    version: 1,
    title: "Where was the body?",
    draw: (dice) => ({ sigma: dice.pick([25, 115]) + dice.between(0, 40, 1) }),
    work({ sigma }) {
      const rounded = (value: number): number => Number(value.toFixed(3));
      return { node: rounded(sin(sigma * ONE_DEGREE)), tilt: rounded(0.5 * cos(sigma * ONE_DEGREE)) };
    },
    question: tex`An orbit is tilted by 30°. While the body is north of the ecliptic, a sudden push changes $\psi$ by {node}° and $\omega$ by {tilt}°. Move Z to where the body was, within 3°.`,
    figure: "hinge",
    view: "swing",
    start: () => ({ omega: 30 * ONE_DEGREE, swing: 0.5 * ONE_DEGREE, sigma: 0, t: 0 }),
    answer: ({ sigma }) => ({ sigma: sigma * ONE_DEGREE, t: 0 }),
    miss: ({ sigma, t }, wanted) => Math.abs(wrapNear(sigma! + t! - wanted.sigma * ONE_DEGREE)) / (3 * ONE_DEGREE),
    hints: [
      "The old plane and the new have one line in common, and the body was on it.",
      tex`Solve $d\omega/\sin\omega = d\psi/\tan\sigma$ for $\tan\sigma$. North of the ecliptic, $\sigma$ is between 0° and 180°.`,
    ],
    solution: [
      tex`$\tan\sigma = d\psi\sin\omega/d\omega$ = {node} × 0.5 / {tilt}, so $\sigma$ = {sigma}°. The two changes betray the place of the push, though we know nothing of its cause.`,
    ],
  }),

  partsExercise({
    name: "one-burn",
    version: 1,
    title: "One burn, two changes",
    draw: (dice) => ({
      tilt: dice.between(35, 65, 1),
      node: dice.between(0.8, 1.4, 0.1),
      rise: dice.between(0.3, 0.6, 0.05),
    }),
    work({ tilt, node, rise }) {
      const drop = node * sin(tilt * ONE_DEGREE);
      const swing = Math.hypot(drop, rise);
      const place = Math.atan2(drop, rise) / ONE_DEGREE;
      const formulas = { tangent: "dpsi sin(omega) / domega", square: "(dpsi sin(omega))^2 + domega^2" };
      return { ...formulas, drop, place, swing, burn: SATELLITE_SPEED * swing * ONE_DEGREE };
    },
    question: tex`A satellite on a circle round Mars must advance its node by $d\psi$ and raise its tilt $\omega$ by $d\omega$. Both changes are small, and are to be made by one short burn, square to the orbit’s plane.`,
    parts: [
      {
        kind: "expression",
        answer: "tangent",
        asks: tex`At what angle $\sigma$ from the node must it fire?`,
        lead: tex`$\tan\sigma =$`,
        variables: CHANGES,
        mistakes: [
          { formula: () => "dpsi / domega", says: tex`The node’s arm gives the drop, which is $d\psi\sin\omega$.` },
        ],
      },
      {
        kind: "expression",
        answer: "square",
        asks: tex`How large must the swing be? Answer without $\sigma$.`,
        lead: tex`$d\chi^2 =$`,
        variables: CHANGES,
      },
      {
        kind: "number",
        answer: "place",
        asks: "The tilt is {tilt}°. It must rise by {rise}°, and the node advance by {node}°. How far past the node is the first place to fire?",
        unit: "deg",
      },
      { kind: "number", answer: "swing", asks: "Through how many degrees does the plane swing?", unit: "deg" },
      {
        kind: "number",
        answer: "burn",
        unit: "m/s",
        asks: "The satellite moves at 3400 m/s. How many metres a second must the burn give it, to tip its velocity by that angle?",
        follows: ({ swing }) => SATELLITE_SPEED * swing * ONE_DEGREE,
      },
    ],
    hints: [
      tex`Start from $d\psi\sin\omega = d\chi\sin\sigma$ and $d\omega = d\chi\cos\sigma$. Divide them, and then square and add them.`,
      "To tip a velocity through a small angle, add a sideways speed equal to the velocity times that angle in radians.",
    ],
    solution: [
      tex`(a) Dividing the two shares gives $\tan\sigma = d\psi\sin\omega/d\omega$. (b) Squaring and adding gives $d\chi^2 = (d\psi\sin\omega)^2 + d\omega^2$.`,
      "(c) The drop is {node}° × sin {tilt}° = {drop}°. Divide by {rise}° for the tangent, and the place is {place}°. (d) The swing is {swing}°.",
      "(e) That angle in radians, times 3400 m/s, is {burn} m/s. It is less than two separate burns would cost, as a hypotenuse is less than the other two sides.",
    ],
  }),
]);
