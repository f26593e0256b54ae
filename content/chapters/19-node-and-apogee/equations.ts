import type { Check } from "#check/check.ts";
import { likeTheMoon, SLOW_SUN } from "#check/lunar-trial.ts";
import { defineEquations, tex } from "#common/define-equations.ts";

const gentle = (order: number, trials?: number): Check => ({
  kind: "approximation",
  order,
  trials,
  in: "the month over the year, with the eccentricity and the tilt as small",
  from: 0.03,
  given: (trial, k) => likeTheMoon(trial, { k, q: k, omega: k, ratio: k ** 3 }),
});

const mean = (letter: string): string => tex`\left\langle\frac{d${letter}}{d\varphi}\right\rangle`;
const [NODE, APOGEE] = [mean(tex`\psi`), mean(tex`\Pi`)];

const reads = ["upsilon-apogee", "eta-flat", "k-month", "Pi-apogee", "beta-apogee"];
const averages = ["node-monthly", "node-mean", "apogee-monthly", "apogee-mean"];

export default defineEquations({ chapter: "node-and-apogee", reads: [...reads, ...averages] }, [
  {
    id: "month-over-year",
    title: "The Sun’s tide, measured by the month and the year",
    tex: tex`k^2 \approx \frac{n\,p^3}{a^3}`,
    meaning: tex`The strength of the Sun’s tide, against the Earth’s pull on the Moon, is the square of the month over the year, $k$. No mass and no distance need be known.`,
    from: ["31-reciprocal", "32-areas"],
    figure: "node-average",
    view: "ratio",
    check: gentle(2),
  },
  {
    id: "node-of-round-orbit",
    title: "The rate of the node of a round, nearly flat orbit",
    tex: tex`\frac{d\psi}{d\varphi} \approx -3k^2\sin\sigma\sin(\theta - \psi)\cos\eta`,
    meaning: tex`With the eccentricity and the Sun’s nearness neglected, the node’s step is a product of three factors. It vanishes when the Moon is on the line of nodes, when the Sun is, and at half Moon.`,
    from: ["32-node", "33-tidal-factor", "34-elongation", "month-over-year"],
    figure: "node-average",
    view: "instant",
    check: gentle(1),
  },
  {
    id: "node-over-a-month",
    title: "The retreat of the node in one month",
    tex: tex`${NODE}_{\text{month}} \approx -\tfrac32 k^2\sin^2(\theta - \psi)`,
    meaning: tex`Over a whole month the Moon’s node never advances. It retreats fastest when the Sun stands square to the line of nodes, and rests when the Sun is on that line.`,
    from: ["node-of-round-orbit"],
    figure: "node-average",
    view: "month",
    unit: "°/month",
    check: gentle(1),
    along: "theta",
  },
  {
    id: "node-first-approximation",
    title: "The regression of the Moon’s node: first approximation",
    tex: tex`${NODE} \approx -\tfrac34 k^2`,
    meaning: tex`For each turn of the Moon, its node goes back by three quarters of the square of the month over the year. That gives one circuit in 17.8 years, against the true 18.6.`,
    from: ["node-over-a-month"],
    figure: "node-average",
    view: "year",
    unit: "°/month",
    check: gentle(1, 3),
    rank: "main",
  },
  {
    id: "apogee-of-round-orbit",
    title: "The rate of the apogee of a nearly round orbit",
    tex: tex`q\,\frac{d\Pi}{d\varphi} \approx k^2(1 + 3q\cos\Upsilon) \allowbreak \Bigl[(3\cos^2\eta - 1)\cos\Upsilon + \tfrac32(2 + q\cos\Upsilon)\sin 2\eta\sin\Upsilon\Bigr]`,
    meaning: tex`How the Sun’s tide turns the long axis of the Moon’s ellipse, to the first power of the eccentricity. The large swings cancel within a month, and the lasting motion comes from the small terms in $q$.`,
    from: ["33-anomaly", "34-elongation", "34-lag", "month-over-year"],
    figure: "apogee-average",
    view: "instant",
    check: gentle(2),
  },
  {
    id: "apogee-over-a-month",
    title: "The advance of the apogee in one month",
    tex: tex`${APOGEE}_{\text{month}} \approx \tfrac34 k^2(1 + 5\cos 2\beta)`,
    meaning: tex`The Moon’s apogee runs forwards in the months when the Sun lies along the ellipse’s long axis, and backwards when it lies across. The swing is five times the average.`,
    from: ["apogee-of-round-orbit"],
    figure: "apogee-average",
    view: "month",
    unit: "°/month",
    check: SLOW_SUN,
    along: "beta",
  },
  {
    id: "apogee-first-approximation",
    title: "The advance of the Moon’s apogee: first approximation",
    tex: tex`${APOGEE} \approx \tfrac34 k^2`,
    meaning: tex`To a first approximation the apogee advances exactly as fast as the node retreats. For a weak Sun that is right. For the real Moon it is only half the truth: 17.8 years for a circuit, against 8.85.`,
    from: ["apogee-over-a-month"],
    figure: "apogee-average",
    view: "year",
    unit: "°/month",
    check: gentle(1, 3),
    rank: "main",
  },
  {
    id: "apogee-second-approximation",
    title: "The advance of the Moon’s apogee: second approximation",
    tex: tex`${APOGEE} \approx \tfrac34 k^2 + \tfrac{225}{32}k^3`,
    meaning: tex`When the apogee runs forwards it keeps company with the Sun, and so prolongs the very season that drives it. For the real Moon the term that this adds is seven tenths of the first.`,
    from: ["apogee-over-a-month"],
    figure: "sun-chase",
    view: "apogee",
    unit: "°/month",
    check: gentle(2, 3),
    rank: "main",
    along: "k",
  },
  {
    id: "node-second-approximation",
    title: "The regression of the Moon’s node: second approximation",
    tex: tex`${NODE} \approx -\tfrac34 k^2 + \tfrac{9}{32}k^3`,
    meaning: tex`When the node retreats it goes to meet the Sun, and so shortens the season that drives it. That slows it by about three per cent.`,
    from: ["node-over-a-month"],
    figure: "sun-chase",
    view: "node",
    unit: "°/month",
    check: gentle(2, 3),
    along: "k",
  },
]);
