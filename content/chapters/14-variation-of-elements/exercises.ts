import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { kicked } from "./models/kick.ts";

const { sin, cos, sqrt } = Math;

const orbitAt = (upsilon: number, q: number): Elements => ({ p: 1, q, upsilon, psi: 0, omega: 0, sigma: upsilon });

const [FASTER, SLOWER] = ["along-track kick that speeds it up", "along-track kick that slows it down"];
const [AWAY, TOWARDS] = ["radial kick away from the Earth", "radial kick towards the Earth"];

const KICKS = [
  { kick: FASTER, place: "at perigee", factor: "twice the size of the kick", answer: "grows" },
  { kick: SLOWER, place: "at perigee", factor: "−2 times the size of the kick", answer: "shrinks" },
  { kick: FASTER, place: "at apogee", factor: "−2 times the size of the kick", answer: "shrinks" },
  { kick: SLOWER, place: "at apogee", factor: "twice the size of the kick", answer: "grows" },
  { kick: AWAY, place: "a quarter turn after perigee", factor: "equal to the kick", answer: "grows" },
  { kick: AWAY, place: "a quarter turn before perigee", factor: "minus the kick", answer: "shrinks" },
  { kick: AWAY, place: "at perigee", factor: "zero", answer: "stays" },
  { kick: TOWARDS, place: "at apogee", factor: "zero", answer: "stays" },
] as const;

export default defineExercises(
  { chapter: "variation-of-elements", reads: ["push-outward", "push-forward", "push-upward"] },
  [
    choiceExercise({
      name: "which-way",
      version: 1,
      title: "Rounder, or less round?",
      draw: (dice) => ({ index: dice.between(0, KICKS.length - 1, 1) }),
      work: ({ index }) => KICKS[index]!,
      question: tex`While it is {place}, a satellite is given a very small {kick}. To first order in the kick, what happens to its eccentricity $q$?`,
      options: {
        grows: {
          text: "It grows.",
          why: "It grows if the body is sped up at perigee, slowed at apogee, or kicked away from the Earth while it climbs.",
        },
        shrinks: {
          text: "It shrinks.",
          why: "It shrinks if the body is slowed at perigee, sped up at apogee, or kicked away from the Earth while it falls.",
        },
        stays: {
          text: "It stays as it is.",
          why: "It stays when a radial kick is given at either end of the ellipse. That only turns the long axis.",
        },
      },
      hints: [
        tex`In $dq$ a radial kick is multiplied by $\sin\Upsilon$, and an along-track kick by roughly $2\cos\Upsilon$.`,
        tex`$\Upsilon$ is 0° at perigee and 180° at apogee. A kick that brakes, or points at the Earth, counts as negative.`,
      ],
      solution: [
        tex`In $dq$ the radial kick is multiplied by $\sin\Upsilon$. The along-track kick is multiplied by $2$ at perigee and by $-2$ at apogee.`,
        tex`So {place} the change of $q$ is {factor}, and $q$ {answer}.`,
      ],
    }),

    figureExercise({
      name: "make-it-round",
      version: 1,
      title: "Make it a circle",
      draw: (dice) => ({ q: dice.between(0.1, 0.16, 0.01) }),
      work: ({ q }) => ({ kick: sqrt(1 - q) - (1 - q), half: q / 2 }),
      question: tex`The ellipse has $q$ = {q}. Choose a place and one kick that leave it with an eccentricity below 0.015.`,
      figure: "one-kick",
      view: "shape",
      start: ({ q }) => ({ q, t: 0, place: 60 * ONE_DEGREE, forward: 0.03, outward: 0, upward: 0 }),
      answer: ({ kick }) => ({ place: Math.PI, forward: kick, outward: 0 }),
      miss: ({ place, forward, outward }, { q }) => kicked(orbitAt(place!, q), [outward!, forward!, 0]).q / 0.015,
      hints: [
        "The new orbit must pass through the place of the kick. At the two ends of the ellipse the body is already moving square to the radius, as on a circle.",
        tex`At apogee an along-track kick lowers $q$ by about twice its own size.`,
      ],
      solution: [
        tex`At apogee $dq$ is $-2$ times the along-track kick, so a kick of about $q/2$ = {half} is needed. The exact size is {kick}.`,
        "A braking kick at perigee also works. So does a kick anywhere else, if it cancels the climb and corrects the along-track speed.",
      ],
    }),

    expressionExercise({
      name: "circular-axis",
      version: 1,
      title: "How a circle grows",
      work: () => ({ answer: "2 r F" }),
      question: tex`A spacecraft on a circle of radius $r$ is pushed straight forward, with a fraction $F$ of the centre’s pull. On any ellipse, an along-track push gives $d(1/r) = -2F\,d\varphi/v$, where $v$ is the distance. Find $dr/d\varphi$ in terms of $r$ and $F$.`,
      variables: { r: [0.5, 3], F: [0.01, 0.2] },
      mistakes: [{ formula: () => "-2 F / r", says: tex`That is the rate of $1/r$. Use $d(1/r) = -dr/r^2$.` }],
      hints: [
        tex`On a circle $q = 0$, and $v = r$.`,
        tex`The equation becomes $d(1/r) = -2F\,d\varphi/r$. Now differentiate the left side.`,
      ],
      solution: [
        tex`With $q = 0$ and $v = r$, Gauss’s equation is $d(1/r) = -2F\,d\varphi/r$. Since $d(1/r) = -dr/r^2$, we have $dr/d\varphi = 2rF$.`,
        tex`In one turn the radius grows by the fraction $4\pi F$. The larger orbit is a slower one, so pushing forward has slowed the craft down.`,
      ],
    }),

    numberExercise({
      name: "moon-widens",
      version: 1,
      title: "A day in the Moon’s life",
      draw: (dice) => ({ angle: dice.between(25, 65, 1) }),
      work({ angle }) {
        const product = sin(angle * ONE_DEGREE) * cos(angle * ONE_DEGREE);
        return { product, answer: ((6 * 384_400) / 179) * product * 13.2 * ONE_DEGREE };
      },
      question: tex`The Moon has {angle}° still to go before it passes the Sun, which lies in the plane of its orbit. Take $v$ = 384 400 km, $\Delta = 3v\cos\mu/u^4$ and $n\,v^3/u^3$ = 1/179. The Moon moves 13.2° a day. How fast is $p$ growing, in km a day? The Sun is ahead, so $\sin\nu = -\sin\mu$.`,
      unit: "km/day",
      mistakes: [
        { value: ({ answer }) => answer / ONE_DEGREE, says: tex`The angle $d\varphi$ must be in radians.` },
        { value: ({ answer }) => answer / 3, says: tex`The factor 3 in $\Delta$ has gone missing.` },
      ],
      hints: [
        tex`Put the tide’s along-track push, $-n\,v^2 u\,\Delta\sin\nu$, into Gauss’s equation for the width.`,
        tex`It becomes $dp = 6\,(n\,v^3/u^3)\,v\sin\mu\cos\mu\,d\varphi$, with $\mu$ = {angle}°.`,
      ],
      solution: [
        tex`With the tide’s along-track push, Gauss’s equation for the width becomes $dp = 6\,(n\,v^3/u^3)\,v\sin\mu\cos\mu\,d\varphi$.`,
        tex`Here $\sin\mu\cos\mu$ = {product}, and a day’s $d\varphi$ is 0.2304 radians.`,
        tex`So $p$ grows by 6 × (1/179) × 384 400 × {product} × 0.2304 = {answer} km a day.`,
      ],
    }),

    partsExercise({
      name: "keeping-station",
      version: 1,
      title: "Two burns for a television satellite",
      draw: (dice) => ({ first: dice.between(1.5, 3, 0.1), second: dice.between(0.4, 1.2, 0.1) }),
      work({ first, second }) {
        const [q, left] = [(2 * first) / 3075, (2 * (first - second)) / 3075];
        return { rise: 2 * q * 42_164, q, left, perigee: "first", radial: 3075 * left };
      },
      question:
        "A satellite circles the Earth at 3075 m/s, 42 164 km from the centre. A brief along-track burn speeds it up by {first} m/s. Half a lap later a second one speeds it up by {second} m/s. Work to first order in the burns.",
      parts: [
        {
          kind: "number",
          answer: "q",
          asks: "What is the eccentricity after the first burn?",
          mistakes: [{ value: ({ q }) => q / 2, says: "An along-track kick counts double." }],
        },
        {
          kind: "number",
          answer: "rise",
          asks: "How much higher is the far side of that orbit than the place of the burn?",
          unit: "km",
          follows: ({ q }) => 2 * q * 42_164,
        },
        {
          kind: "number",
          answer: "left",
          marks: 2,
          asks: "What is the eccentricity after the second burn?",
          follows: ({ q, first, second }) => q * (1 - second / first),
        },
        {
          kind: "choice",
          answer: "perigee",
          asks: "Where is the perigee now?",
          options: {
            second: { text: "At the place of the second burn.", why: "It would be, if that burn were the larger." },
            first: {
              text: "At the place of the first burn.",
              why: "The two moves of the tip are opposite, and the first is longer.",
            },
            between: {
              text: "Half way between the two.",
              why: "Neither burn moves the tip across the line that joins them.",
            },
          },
        },
        {
          kind: "number",
          answer: "radial",
          unit: "m/s",
          asks: "How many metres a second must a single radial burn give, at the best place, to make the orbit round again?",
          follows: ({ left }) => 3075 * left,
        },
      ],
      hints: [
        "Measure each burn as a fraction of the circle’s speed. A circle’s eccentricity vector is zero.",
        "An along-track kick moves the vector’s tip by twice its size, towards the satellite. A radial kick moves it by its own size.",
      ],
      solution: [
        "(a) The tip moves 2 × {first}/3075 = {q} towards the place of the burn. (b) The two ends differ by twice the eccentricity times the radius: {rise} km.",
        "(c) The second burn moves the tip back by 2 × {second}/3075, which leaves {left}. (d) The arrow still points to the first burn.",
        "(e) A radial burn counts only once, so it must give 3075 × {left} = {radial} m/s. An along-track burn would do the job for half the fuel.",
      ],
    }),
  ],
);
