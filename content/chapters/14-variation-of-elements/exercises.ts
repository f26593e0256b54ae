import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import type { Elements } from "#orbit/elements.ts";
import { kicked } from "./models/kick.ts";

const { sin, cos, sqrt } = Math;

const orbitAt = (upsilon: number, q: number): Elements => ({ p: 1, q, upsilon, psi: 0, omega: 0, sigma: upsilon });

const KICKS = [
  { kick: "forward", place: "at pericentre", factor: "2 times the forward kick", answer: "grows" },
  { kick: "backward", place: "at pericentre", factor: "−2 times the backward kick", answer: "shrinks" },
  { kick: "forward", place: "at the far end", factor: "−2 times the forward kick", answer: "shrinks" },
  { kick: "backward", place: "at the far end", factor: "2 times the backward kick", answer: "grows" },
  { kick: "outward", place: "a quarter turn after pericentre", factor: "equal to the kick", answer: "grows" },
  { kick: "outward", place: "a quarter turn before pericentre", factor: "minus the kick", answer: "shrinks" },
  { kick: "outward", place: "at pericentre", factor: "zero", answer: "stays" },
  { kick: "inward", place: "at the far end", factor: "zero", answer: "stays" },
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
      question: tex`A satellite on an ellipse is given a very small {kick} kick {place}. To first order in the kick, what happens to its eccentricity $q$?`,
      options: {
        grows: {
          text: "It grows.",
          why: "It grows with a forward kick at pericentre, a backward one at the far end, or an outward one while the body climbs.",
        },
        shrinks: {
          text: "It shrinks.",
          why: "It shrinks with a backward kick at pericentre, a forward one at the far end, or an outward one while the body falls.",
        },
        stays: {
          text: "It stays as it is.",
          why: "It stays when a kick along the line AZ is given at either end of the ellipse. That only turns the long axis.",
        },
      },
      hints: [
        tex`In $dq$ an outward kick is multiplied by $\sin\Upsilon$, and a forward kick by roughly $2\cos\Upsilon$.`,
        tex`$\Upsilon$ is 0° at pericentre and 180° at the far end. An inward or backward kick counts as negative.`,
      ],
      solution: [
        tex`In $dq$ the outward kick is multiplied by $\sin\Upsilon$. The forward kick is multiplied by $2$ at pericentre and by $-2$ at the far end.`,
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
        "The new orbit must pass through the place of the kick. At the two ends of the ellipse the body is already moving square to AZ, as on a circle.",
        tex`At the far end a forward kick lowers $q$ by about twice its own size.`,
      ],
      solution: [
        tex`At the far end $dq$ is $-2$ times the forward kick, so a kick of about $q/2$ = {half} is needed. The exact size is {kick}.`,
        "A backward kick at pericentre also works. So does a kick anywhere else, if it cancels the climb and corrects the forward speed.",
      ],
    }),

    expressionExercise({
      name: "circular-axis",
      version: 1,
      title: "How a circle grows",
      work: () => ({ answer: "2 r F" }),
      question: tex`A spacecraft on a circle of radius $r$ is pushed straight forward, with a fraction $F$ of the centre’s pull. On any ellipse, a forward push gives $d(1/r) = -2F\,d\varphi/v$, where $v$ is the distance. Find $dr/d\varphi$ in terms of $r$ and $F$.`,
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
      question: tex`The Moon has {angle}° still to go before it passes the Sun, which lies in the plane of its orbit. Take $v$ = 384 400 km, $\Delta = 3v\cos\mu/u^4$ and $n\,v^3/u^3$ = 1/179. The Moon moves 13.2° a day. How fast is $p$ growing, in km a day?`,
      unit: "km/day",
      mistakes: [
        { value: ({ answer }) => answer / ONE_DEGREE, says: tex`The angle $d\varphi$ must be in radians.` },
        { value: ({ answer }) => answer / 3, says: tex`The factor 3 in $\Delta$ has gone missing.` },
      ],
      hints: [
        tex`Use no. 1, $dp = -2n\,v^3 u\,d\varphi\,\sin\nu\;\Delta$. The Sun is ahead of the Moon, so $\sin\nu = -\sin\mu$.`,
        tex`It becomes $dp = 6\,(n\,v^3/u^3)\,v\sin\mu\cos\mu\,d\varphi$, with $\mu$ = {angle}°.`,
      ],
      solution: [
        tex`The Sun is ahead, so $\sin\nu = -\sin\mu$, and no. 1 becomes $dp = 6\,(n\,v^3/u^3)\,v\sin\mu\cos\mu\,d\varphi$.`,
        tex`Here $\sin\mu\cos\mu$ = {product}, and a day’s $d\varphi$ is 0.2304 radians.`,
        tex`So $p$ grows by 6 × (1/179) × 384 400 × {product} × 0.2304 = {answer} km a day.`,
      ],
    }),
  ],
);
