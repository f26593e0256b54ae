import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  tex,
} from "#classroom/exercise.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";

const { sin, cos, asin, sqrt } = Math;

export default defineExercises({ chapter: "torque" }, [
  choiceExercise({
    name: "which-motion",
    version: 1,
    title: "Swing or nod?",
    draw: (dice) => ({ sigma: dice.pick([0, 90, 180, 270]), sun: dice.pick([0, 40, 55, 125, 140, 180, 230, 310]) }),
    work({ sigma, sun }) {
      const answer = sun % 180 === 0 ? "neither" : sigma % 180 === 0 ? "tilt" : "node";
      const reasons = {
        neither: "The Sun is on the line of nodes, so the factor that they share is zero, and the plane stands still.",
        tilt: "The Moon is at a node, so the sine is zero and the cosine is not: only the tilt changes.",
        node: "The Moon is half way between its nodes, so the cosine is zero and the sine is not: only the node moves.",
      };
      return { reason: reasons[answer], answer };
    },
    question:
      "On its tilted orbit the Moon is {sigma}° past the ascending node, and the Sun is {sun}° past it. How is the plane of the orbit moving at this instant?",
    options: {
      node: {
        text: "The node moves, and the tilt does not.",
        why: tex`That happens when $\cos\sigma = 0$ and the Sun is off the line of nodes.`,
      },
      tilt: {
        text: "The tilt changes, and the node does not.",
        why: tex`That happens when $\sin\sigma = 0$ and the Sun is off the line of nodes.`,
      },
      both: {
        text: "Both change.",
        why: tex`That needs $\sin\sigma$, $\cos\sigma$ and $\sin(\theta - \psi)$ all to differ from zero.`,
      },
      neither: {
        text: "Neither changes.",
        why: "That happens when the tide has no sideways part, as with the Sun on the line of nodes.",
      },
    },
    hints: [
      "First ask whether the Sun lies in the orbit’s own plane.",
      tex`Both $d\psi$ and $d\omega$ carry $\sin(\theta - \psi)$. The first also carries $\sin\sigma$, and the second $\cos\sigma$.`,
    ],
    solution: [
      tex`Both changes carry $\sin(\theta - \psi)$. The node’s has $\sin\sigma$ as well, and the tilt’s has $\cos\sigma$.`,
      "{reason}",
    ],
  }),

  expressionExercise({
    name: "flat-torque",
    version: 1,
    title: "The torque on a flat orbit",
    work: () => ({ answer: "-3 k v^2 sin(mu) cos(mu)" }),
    question: tex`A moon at the distance $v$ moves in the Sun’s own plane, and has gone the angle $\mu$ past the Sun. Take $\Delta = 3v\cos\mu/u^4$, and write $k$ for $\alpha B/u^3$. Find the torque $d(v^2 d\varphi)/dt^2$ in terms of $k$, $v$ and $\mu$.`,
    variables: { k: [0.5, 2], v: [0.5, 2], mu: [0.2, 1.3] },
    mistakes: [
      {
        formula: () => "-3 k v sin(mu) cos(mu)",
        says: tex`That is the forward pull. A torque needs the lever $v$ as well.`,
      },
    ],
    hints: [
      tex`Start from $d(v^2 d\varphi) = -\alpha B\,v\,u\,dt^2\,\Delta\sin\nu$.`,
      tex`With no tilt, $\sin\nu = \sin\mu$.`,
    ],
    solution: [
      tex`With $\sin\nu = \sin\mu$ and $\alpha B\,u\,\Delta = 3k\,v\cos\mu$, the torque is $-3k\,v^2\sin\mu\cos\mu$.`,
      tex`That is $-\tfrac32 k\,v^2\sin 2\mu$. It goes through two cycles a month, and averages to nothing.`,
    ],
  }),

  figureExercise({
    name: "slow-retreat",
    version: 1,
    title: "Steer the plane",
    draw: (dice) => ({ share: dice.between(25, 75, 5), trend: dice.pick(["climbs", "sinks"]) }),
    work({ share, trend }) {
      const acute = asin(sqrt(share / 100)) / ONE_DEGREE;
      return { place: Math.round(trend === "sinks" ? acute : 180 - acute) };
    },
    question: tex`Hold the Sun where the tilt {trend} from month to month, and the node sets off backwards at {share}% of its fastest monthly pace. Come within 3°.`,
    figure: "held-sun",
    view: "tilt",
    start: () => ({ fromNode: 90 * ONE_DEGREE, sideways: true }),
    answer: ({ place }) => ({ fromNode: place * ONE_DEGREE }),
    // The Sun does the same from the opposite side.
    miss: ({ fromNode }, { place }) => Math.abs(sin(fromNode! - place * ONE_DEGREE)) / sin(3.5 * ONE_DEGREE),
    mistakes: [
      {
        when: ({ fromNode }, { place }) => Math.abs(sin(fromNode! + place * ONE_DEGREE)) < sin(4 * ONE_DEGREE),
        says: "The node has the right pace, but the tilt is going the wrong way.",
      },
    ],
    hints: [
      tex`Over a month, the part of $\Delta$ that keeps step with $\sin\sigma$ is itself in proportion to $\sin(\theta - \psi)$.`,
      tex`So the node’s monthly pace goes as $\sin^2(\theta - \psi)$. Of the two angles below 180° that fit, try each and watch the tilt.`,
    ],
    solution: [
      tex`The node’s monthly pace goes as $\sin^2(\theta - \psi)$, which must be {share}%. The tilt’s goes as $-\sin(\theta - \psi)\cos(\theta - \psi)$, so it sinks with the Sun short of 90° and climbs with the Sun beyond.`,
      "The Sun must be {place}° past the node, or just opposite.",
    ],
  }),

  numberExercise({
    name: "monthly-retreat",
    version: 1,
    title: "One month’s retreat",
    draw: (dice) => ({ omega: dice.between(20, 60, 1), sun: dice.between(35, 75, 1) }),
    work({ omega, sun }) {
      const [cosine, square] = [cos(omega * ONE_DEGREE), sin(sun * ONE_DEGREE) ** 2];
      return { cosine, square, answer: (1.5 / 179) * cosine * square * 360 };
    },
    question: tex`A moon keeps to a circle that is tilted by {omega}°, and the Sun is held {sun}° past its node. Take $\Delta = 3v\cos\mu/u^4$, and $\alpha B\,dt^2/u^3 = d\varphi^2/179$, as for our own Moon. Here $\mu$ is the angle between the moon and the Sun. Through how many degrees does the node retreat while the moon goes once round?`,
    unit: "deg",
    mistakes: [
      { value: ({ answer }) => 2 * answer, says: tex`The average of $\sin^2\sigma$ is a half.` },
      {
        value: ({ answer, cosine }) => answer / cosine,
        says: tex`The tilt is not small here: $\cos\mu$ brings in $\cos\omega$.`,
      },
    ],
    hints: [
      tex`The node’s equation becomes $d\psi = -(3/179)\cos\mu\sin\sigma\sin(\theta - \psi)\,d\varphi$.`,
      tex`Put in $\cos\mu = \cos\sigma\cos(\theta - \psi) + \sin\sigma\cos\omega\sin(\theta - \psi)$, and average over $\sigma$.`,
    ],
    solution: [
      tex`The node’s equation becomes $d\psi = -(3/179)\cos\mu\sin\sigma\sin(\theta - \psi)\,d\varphi$. Over a turn $\sin\sigma\cos\sigma$ averages to nothing and $\sin^2\sigma$ to a half, so $\cos\mu\sin\sigma$ averages to $\tfrac12\cos\omega\sin(\theta - \psi)$.`,
      "The retreat is (1.5/179) × {cosine} × {square} × 360° = {answer}°.",
    ],
  }),
]);
