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
import { directionInPlane } from "#orbit/elements.ts";

const { sin, cos, abs, atan2, asin } = Math;

export default defineExercises(
  { chapter: "node-and-inclination", reads: ["leg-AO", "leg-OZ", "leg-OY", "shadow-NAY"] },
  [
    choiceExercise({
      name: "up-or-down",
      version: 1,
      title: "Above or below?",
      draw: (dice) => ({ psi: dice.between(10, 350, 10), sigma: 90 * dice.between(0, 3, 1) + dice.between(20, 70, 5) }),
      work({ sigma }) {
        const [side, way] = [
          sin(sigma * ONE_DEGREE) > 0 ? "above" : "below",
          cos(sigma * ONE_DEGREE) > 0 ? "rising" : "sinking",
        ];
        return { side, way, answer: `${side}-${way}` };
      },
      question: tex`A body on a tilted circular orbit has its ascending node at $\psi$ = {psi}°, and its argument of latitude is $\sigma$ = {sigma}°. Where is it, relative to the fixed plane?`,
      options: {
        "above-rising": { text: "Above it, and rising.", why: tex`That is so while $\sigma$ is between 0° and 90°.` },
        "above-sinking": {
          text: "Above it, and sinking.",
          why: tex`That is so while $\sigma$ is between 90° and 180°.`,
        },
        "below-sinking": {
          text: "Below it, and sinking.",
          why: tex`That is so while $\sigma$ is between 180° and 270°.`,
        },
        "below-rising": {
          text: "Below it, and rising.",
          why: tex`That is so while $\sigma$ is between 270° and 360°.`,
        },
      },
      hints: [
        "One of the two angles has nothing to do with height.",
        tex`The height is $Z = v\sin\sigma\sin\omega$. Picture the graph of $\sin\sigma$.`,
      ],
      solution: [
        tex`The height follows $\sin\sigma$, whatever $\psi$ may be. At {sigma}° the body is {side} the plane, and {way}.`,
      ],
    }),

    numberExercise({
      name: "first-coordinate",
      version: 1,
      title: "From angles to a coordinate",
      draw: (dice) => ({
        psi: dice.between(25, 55, 1),
        omega: dice.between(45, 65, 1),
        sigma: dice.between(105, 140, 1),
      }),
      work({ psi, omega, sigma }) {
        const along = 7000 * cos(sigma * ONE_DEGREE);
        const across = 7000 * sin(sigma * ONE_DEGREE) * cos(omega * ONE_DEGREE);
        const [X] = directionInPlane({ psi: psi * ONE_DEGREE, omega: omega * ONE_DEGREE }, sigma * ONE_DEGREE);
        return { along, across, answer: 7000 * X };
      },
      question: tex`A satellite is $v$ = 7000 km from the centre. Its node is at $\psi$ = {psi}°, its inclination is $\omega$ = {omega}°, and it is $\sigma$ = {sigma}° past the node. Find its coordinate $X$, in km.`,
      unit: "km",
      mistakes: [
        {
          value: ({ psi, sigma }) => 7000 * cos((psi + sigma) * ONE_DEGREE),
          says: tex`That would be right for an orbit with no tilt. The second leg is shortened by $\cos\omega$.`,
        },
        {
          value: ({ psi, along, across }) => along * cos(psi * ONE_DEGREE) + across * sin(psi * ONE_DEGREE),
          says: "The second leg leans backwards, so its term is subtracted.",
        },
      ],
      hints: [
        tex`Find the two legs first: $\mathrm{AO} = v\cos\sigma$ and $\mathrm{OY} = v\sin\sigma\cos\omega$. One of them is negative.`,
        tex`Then $X = \mathrm{AO}\cos\psi - \mathrm{OY}\sin\psi$.`,
      ],
      solution: [
        tex`The legs are $\mathrm{AO}$ = {along} km and $\mathrm{OY}$ = {across} km.`,
        tex`So $X = \mathrm{AO}\cos\psi - \mathrm{OY}\sin\psi$ = {answer} km.`,
      ],
    }),

    expressionExercise({
      name: "shadow-distance",
      version: 1,
      title: "How far out is the shadow?",
      work: () => ({ answer: "v sqrt(1 - sin(sigma)^2 sin(omega)^2)" }),
      question: tex`A body is at the distance $v$ from the centre A, and $\sigma$ past the node of an orbit with the inclination $\omega$. The point Y lies straight below it on the fixed plane. Find the length AY in terms of $v$, $\sigma$ and $\omega$.`,
      variables: { v: [0.5, 2], sigma: [0.3, 2.8], omega: [0.2, 1.3] },
      mistakes: [
        {
          formula: () => "v cos(omega)",
          says: "That holds only a quarter of a turn from the nodes. At a node, the body and its shadow are one point.",
        },
        { formula: () => "v sin(sigma) cos(omega)", says: "That is OY, the shadow’s distance from the line of nodes." },
      ],
      hints: [
        "AY is a side of two right triangles, AOY and AYZ. Either will do.",
        tex`In AYZ the longest side is $v$, and the upright is $Z = v\sin\sigma\sin\omega$.`,
      ],
      solution: [
        tex`From the triangle AYZ, the length is $\sqrt{v^2 - Z^2} = v\sqrt{1 - \sin^2\sigma\sin^2\omega}$.`,
        tex`The triangle AOY gives $v\sqrt{\cos^2\sigma + \sin^2\sigma\cos^2\omega}$, which is the same.`,
      ],
    }),

    figureExercise({
      name: "find-the-orbit",
      version: 1,
      title: "Run the figure backwards",
      draw: (dice) => ({
        psi: dice.between(10, 50, 5),
        Z: dice.between(0.3, 0.5, 0.05),
        AO: dice.between(0.4, 0.7, 0.05),
      }),
      work({ Z, AO }) {
        const OZ = Math.sqrt(1 - AO * AO);
        return { OZ, sigma: atan2(OZ, AO) / ONE_DEGREE, omega: asin(Z / OZ) / ONE_DEGREE };
      },
      question: tex`A body at the distance $v = 1$ is {Z} above the fixed plane. The perpendicular from it meets the line of nodes at O, which is {AO} from the centre, towards the ascending node N. Leave the node at $\psi$ = {psi}° and the clock at 0, and set $\sigma$ and $\omega$ to put the body there, each within 2°. Keep $\omega$ under 90°.`,
      figure: "first-figure",
      view: "angles",
      start: ({ psi }) => ({ psi: psi * ONE_DEGREE, omega: 10 * ONE_DEGREE, sigma: 20 * ONE_DEGREE, t: 0 }),
      answer: ({ sigma, omega }) => ({ sigma: sigma * ONE_DEGREE, omega: omega * ONE_DEGREE }),
      miss: (set, { sigma, omega }) =>
        Math.max(abs(wrapNear(set.sigma! - sigma * ONE_DEGREE)), abs(set.omega! - omega * ONE_DEGREE)) /
        (2 * ONE_DEGREE),
      mistakes: [
        {
          when: (set, { Z, omega }) =>
            abs(set.omega! - asin(Z)) < ONE_DEGREE && abs(set.omega! - omega * ONE_DEGREE) > 2 * ONE_DEGREE,
          says: tex`You have used $v$ as the longest side of the upright triangle. That side is $\mathrm{OZ}$.`,
        },
      ],
      hints: [
        tex`The tilt does not move O, so find $\sigma$ first, from $\mathrm{AO} = v\cos\sigma$.`,
        tex`Then $Z = v\sin\sigma\sin\omega$ has only one unknown.`,
      ],
      solution: [
        tex`From $\cos\sigma$ = {AO}, and with the body above the plane, $\sigma$ = {sigma}°. So $\mathrm{OZ} = v\sin\sigma$ = {OZ}.`,
        tex`Then $\sin\omega$ = {Z} / {OZ}, and $\omega$ = {omega}°.`,
      ],
    }),

    partsExercise({
      name: "transit",
      version: 1,
      title: "Will the planet cross the Sun?",
      draw: (dice) => ({ tilt: dice.between(2, 7, 0.2), radius: dice.between(50, 110, 5) }),
      work({ tilt, radius }) {
        const greatest = radius * sin(tilt * ONE_DEGREE);
        const limit = (0.7 * (150 - radius)) / 150;
        const window = asin(limit / greatest) / ONE_DEGREE;
        return {
          allowed: "b (L - v) / L",
          sine: "b (L - v) / (L v sin(omega))",
          greatest,
          limit,
          window,
          seasons: "two",
        };
      },
      question: tex`A planet circles the Sun at the distance $v$, in a plane tilted by $\omega$ to the ecliptic. The Earth is farther out, at the distance $L$, and the Sun’s radius is $b$. As the planet passes between us and the Sun, it is seen on the Sun’s face only if it is low enough. Take all heights to be small.`,
      parts: [
        {
          kind: "expression",
          answer: "allowed",
          asks: "Draw the line from the Earth to the top of the Sun. How high above the ecliptic is that line, where the planet passes?",
          lead: tex`$Z =$`,
          variables: { b: [0.5, 1], L: [5, 9], v: [1, 4] },
          mistakes: [
            {
              formula: () => "b v / L",
              says: "The line has no height at the Earth. How far is the planet from there?",
            },
          ],
        },
        {
          kind: "expression",
          answer: "sine",
          asks: tex`At what angle $\sigma$ past its node does the planet reach that height?`,
          lead: tex`$\sin\sigma =$`,
          variables: { b: [0.5, 1], L: [5, 9], v: [1, 4], omega: [0.3, 1.2] },
        },
        {
          kind: "number",
          answer: "greatest",
          unit: "million km",
          asks: tex`Take $v$ = {radius} million km and $\omega$ = {tilt}°. What is the planet’s greatest height, in millions of km?`,
        },
        {
          kind: "number",
          answer: "window",
          asks: tex`With $L$ = 150 and $b$ = 0.7 million km, within how many degrees of a node must it pass us, to be seen on the Sun?`,
          unit: "deg",
          follows: ({ limit, greatest }) => asin(limit / greatest) / ONE_DEGREE,
        },
        {
          kind: "choice",
          answer: "seasons",
          asks: "The planet’s node hardly moves. When in our year can such a crossing happen?",
          options: {
            any: {
              text: "On any date.",
              why: "The Earth must be in line with the planet, and the planet near a node.",
            },
            one: { text: "Near one date only.", why: "The line of nodes has two ends." },
            two: {
              text: "Near two dates, six months apart.",
              why: "Those are the days on which the Earth crosses the planet’s line of nodes.",
            },
          },
        },
      ],
      hints: [
        tex`The line rises by $b$ over the distance $L$, and the planet is $L - v$ from us.`,
        tex`The planet’s height is $v\sin\sigma\sin\omega$.`,
      ],
      solution: [
        tex`(a) By similar triangles, the height is $b(L - v)/L$. (b) Set that equal to $v\sin\sigma\sin\omega$, and divide by $v\sin\omega$.`,
        tex`(c) $v\sin\omega$ = {greatest} million km. (d) The line is only {limit} million km high, so $\sin\sigma$ = {limit} / {greatest}, and $\sigma$ = {window}°.`,
        "(e) The Earth must be almost on the line of nodes, which it crosses twice a year.",
      ],
    }),
  ],
);
