import {
  choiceExercise,
  defineExercises,
  expressionExercise,
  figureExercise,
  numberExercise,
  partsExercise,
  tex,
} from "#classroom/exercise.ts";

export default defineExercises({ chapter: "integrals-and-clock" }, [
  choiceExercise({
    name: "read-the-books",
    version: 1,
    title: "Read the books",
    draw: (dice) => ({
      P: dice.pick([-1, 1]) * dice.between(2, 9, 1),
      Q: dice.between(3, 6, 1),
      R: dice.pick([1, 2, 7, 8]),
    }),
    work({ P, Q, R }) {
      const [sweep, energy] = [P < 0 ? "gained" : "lost", R > Q ? "gained" : "lost"];
      return { sweep, energy, difference: Q - R, answer: `${sweep}-${energy}` };
    },
    question: tex`Euler’s integrals of §23 add up the Sun’s braking ($P$), the work done against its squeeze ($Q$) and the work done by its stretch ($R$). They started from zero. Counted in thousandths, they now stand at $P$ = {P}, $Q$ = {Q} and $R$ = {R}. What has the Sun done to the orbit?`,
    options: {
      "gained-gained": {
        text: "It has added angular momentum and added energy.",
        why: tex`That needs $P$ below zero, and $R$ greater than $Q$.`,
      },
      "gained-lost": {
        text: "It has added angular momentum and taken energy.",
        why: tex`That needs $P$ below zero, and $Q$ greater than $R$.`,
      },
      "lost-gained": {
        text: "It has taken angular momentum and added energy.",
        why: tex`That needs $P$ above zero, and $R$ greater than $Q$.`,
      },
      "lost-lost": {
        text: "It has taken angular momentum and taken energy.",
        why: tex`That needs $P$ above zero, and $Q$ greater than $R$.`,
      },
    },
    hints: [
      tex`The mass ratio $n$ is positive, so only the signs matter.`,
      tex`The angular momentum follows $D - nP$, and the energy follows $-1/f - n(Q - R)$.`,
    ],
    solution: [
      tex`The angular momentum follows $D - nP$. With $P$ = {P}, the orbit has {sweep} some.`,
      tex`The energy follows $-1/f - n(Q - R)$. With $Q - R$ = {difference}, the orbit has {energy} some.`,
    ],
  }),

  figureExercise({
    name: "place-the-root",
    version: 1,
    title: "Place the other root",
    draw: (dice) => ({ root: dice.pick([0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 1.2, 1.25, 1.3, 1.35, 1.4, 1.5]) }),
    work: ({ root }) => ({ f: 1 + root, speed: Math.sqrt((2 * root) / (1 + root)) }),
    question: tex`A body is launched at the distance $a$, square to the radius. Its speed is counted so that 1 gives a circle. Nothing disturbs it. Set the speed so that it turns back at {root} times $a$, to within 0.02. Work the speed out first, if you can.`,
    figure: "double-root",
    view: "apart",
    start: () => ({ speed: 1 }),
    answer: ({ speed }) => ({ speed }),
    miss: ({ speed }, { root }) => Math.abs(speed! ** 2 / (2 - speed! ** 2) - root) / 0.02,
    mistakes: [
      {
        when: ({ speed }, { root }) => (speed! - 1) * (root - 1) < 0,
        says: "That sends it the other way. A faster launch climbs, and a slower one falls.",
      },
    ],
    hints: [
      tex`Take $a$ and the centre’s $GM$ as 1, and call the launch speed $s$. Then $h = s$ and $E = s^2/2 - 1$.`,
      tex`Where it turns back, the along-track speed $h/v$ is the whole speed. So $E = h^2/(2v^2) - 1/v$ there.`,
    ],
    solution: [
      tex`With $a$ and $GM$ as 1, the two balances give $s^2/2 - 1 = s^2/(2v^2) - 1/v$ at the turn. Divide out the root $v = 1$, which is the launch, and $s^2 = 2v/(1 + v)$.`,
      tex`Here $v$ = {root} and $1 + v$ = {f}, so the speed is {speed}.`,
    ],
  }),

  expressionExercise({
    name: "q-for-a-far-sun",
    version: 1,
    title: "An integral that can be done",
    work: () => ({ answer: "(v^2 - b^2) / (2 u^3)" }),
    question: tex`Suppose that the Sun is so far away that $w$ may be replaced by a constant $u$. The body started at the distance $b$, and is now at $v$. Find Euler’s $Q = \int v\,dv/w^3$ in terms of $v$, $b$ and $u$.`,
    variables: { v: [1.1, 1.8], b: [0.4, 0.9], u: [2, 4] },
    mistakes: [
      { formula: () => "v^2 / (2 u^3)", says: tex`$Q$ starts from zero, so it must vanish when $v = b$.` },
      {
        formula: () => "(v^2 - b^2) / u^3",
        says: tex`The differential of $v^2$ is $2v\,dv$: the square gains two strips.`,
      },
    ],
    hints: [tex`A constant $1/u^3$ can be taken outside the integral.`, tex`Integrate $v\,dv$ from $b$ to $v$.`],
    solution: [
      tex`Since $v\,dv$ is the differential of $\tfrac12 v^2$, we have $Q = (v^2 - b^2)/(2u^3)$.`,
      tex`It depends on the present distance and not on the path. That is why most of $Q$ comes back when the body falls again.`,
    ],
  }),

  numberExercise({
    name: "weigh-a-planet",
    version: 1,
    title: "Weigh a planet by the clock",
    draw: (dice) => ({ radius: dice.between(400_000, 1_900_000, 50_000), days: dice.between(4, 16, 0.5) }),
    work({ radius, days }) {
      const [turns, ratio] = [365.25 / days, radius / 149_600_000];
      return { turns, ratio, m: turns ** 2 * ratio ** 3, answer: 1 / (turns ** 2 * ratio ** 3) };
    },
    question: tex`A moon circles a planet at {radius} km, once in {days} days, undisturbed. Take the year as the clock: $a$ is 149 600 000 km, and $\tau$ makes a turn in 365.25 days. How many times heavier is the clock’s pair than the planet and its moon? That is, find $1/m$. You do not need the constant of gravitation.`,
    mistakes: [
      { value: ({ m }) => m, says: tex`That is $m$. The question asks for $1/m$.` },
      { value: ({ answer }) => answer / 2, says: "There is no 2 in Kepler’s third law." },
      { value: ({ answer, turns }) => answer * turns, says: tex`Both $d\varphi$ and $d\tau$ are squared.` },
    ],
    hints: [
      tex`The moon’s own circle obeys Kepler’s third law, $\alpha\,dt^2(A + C) = v^3\,d\varphi^2$. Trade the left side for $m\,a^3\,d\tau^2$.`,
      tex`So $m = (v/a)^3 (d\varphi/d\tau)^2$, and $d\varphi/d\tau$ is the number of the moon’s turns in a year.`,
    ],
    solution: [
      tex`On the moon’s circle $v^3\,d\varphi^2 = \alpha\,dt^2(A + C) = m\,a^3\,d\tau^2$, which gives $m = (v/a)^3 (d\varphi/d\tau)^2$.`,
      tex`Here $v/a$ = {ratio} and $d\varphi/d\tau$ = 365.25 / {days} = {turns}.`,
      tex`So $m$ = {m}, and $1/m$ = {answer}. Two lengths and two periods have weighed the planet against the Sun.`,
    ],
  }),

  partsExercise({
    name: "engine-pointing-out",
    version: 1,
    title: "An engine that points straight out",
    draw: (dice) => ({ reach: dice.between(1.2, 1.8, 0.05), gravity: dice.between(2, 9, 0.5) }),
    work({ reach, gravity }) {
      const share = (reach - 1) / (2 * reach ** 2);
      return {
        along: "1 / v",
        energy: "-1/2 + F (v - 1)",
        climb: "2 F (v - 1) - (v - 1)^2 / v^2",
        share,
        thrust: share * gravity,
      };
    },
    question: tex`A probe circles an asteroid. Choose units in which its distance, its speed and the asteroid’s $GM$ are all 1, so that its energy is half its squared speed, less $1/v$. It starts an engine that gives a steady radial push $F$, outwards. Follow it as its distance $v$ grows.`,
    parts: [
      {
        kind: "expression",
        answer: "along",
        asks: "Use the account of angular momentum to find its along-track speed.",
        lead: tex`$v\,d\varphi/dt =$`,
        variables: { v: [1.1, 1.8], F: [0.2, 0.6] },
        mistakes: [{ formula: () => "1", says: "It is the distance times this speed that stays at 1." }],
      },
      {
        kind: "expression",
        answer: "energy",
        asks: "Write its energy as an opening balance plus a running total, and do the integral.",
        lead: "$E =$",
        variables: { v: [1.1, 1.8], F: [0.2, 0.6] },
        mistakes: [{ formula: () => "F (v - 1)", says: "That is the running total. Add the opening balance." }],
      },
      {
        kind: "expression",
        answer: "climb",
        marks: 2,
        asks: "Find the square of the speed at which it climbs.",
        lead: "$(dv/dt)^2 =$",
        variables: { v: [1.1, 1.8], F: [0.2, 0.6] },
      },
      {
        kind: "number",
        answer: "share",
        asks: "What push $F$ makes it turn back at $v$ = {reach}?",
      },
      {
        kind: "number",
        answer: "thrust",
        unit: "mm/s^2",
        asks: "On the first circle the asteroid’s pull is really {gravity} mm/s². How many mm/s² must the engine give?",
        follows: ({ share, gravity }) => share * gravity,
      },
    ],
    hints: [
      "A radial push pays nothing into the angular momentum. Into the energy it pays the push times the climb.",
      tex`The square of the whole speed is $2(E + 1/v)$. Take away the square of the along-track speed.`,
    ],
    solution: [
      tex`(a) The angular momentum stays at 1, so the along-track speed is $1/v$. (b) The opening balance is $\tfrac12 - 1$, and the work is $F(v - 1)$.`,
      tex`(c) $(dv/dt)^2 = 2E + 2/v - 1/v^2 = 2F(v - 1) - (v - 1)^2/v^2$.`,
      tex`(d) The climb ends where $F = (v - 1)/(2v^2)$ = {share}. That is never more than $\tfrac18$, so with a stronger engine the probe never turns back.`,
      "(e) The unit of push is the asteroid’s pull on the first circle, so the engine must give {thrust} mm/s².",
    ],
  }),
]);
