import type { Check } from "#check/check.ts";
import { likeTheMoon, SLOW_SUN } from "#check/lunar-trial.ts";
import { defineEquations, tex } from "#common/define-equations.ts";

/** A few years cannot part the wave in 2l from that in 2F, so `without` makes the cause of one of them negligible. */
const gentle = (order: number, without?: "q" | "omega"): Check => ({
  kind: "approximation",
  order,
  trials: 3,
  in: "the month over the year, with both eccentricities and the tilt at least as small",
  from: 0.04,
  given: (trial, k) =>
    likeTheMoon(trial, { k, q: k, omega: k, e: k, ratio: k ** 3, ...(without && { [without]: k ** 3 }) }),
});

const angles = ["l-mean", "D-mean", "l-sun", "F-mean", "beta-apogee"];
const sizes = ["k-month", "q-mean", "omega-mean", "sun-eccentricity", "q-monthly"];
const waves = ["wave-centre", "wave-evection", "wave-variation", "wave-annual", "wave-reduction"];

export default defineEquations({ chapter: "inequalities", reads: [...angles, ...sizes, ...waves] }, [
  {
    id: "equation-of-the-centre",
    title: "The equation of the centre",
    tex: tex`\delta_{\text{cen}} \approx 2\bar{q}\sin l + \tfrac54\bar{q}^2\sin 2l`,
    meaning: tex`A body on an ellipse hurries at perigee and dawdles at apogee, so it runs ahead of its mean place for half the orbit and behind for the other half. For the Moon this reaches more than six degrees.`,
    from: ["32-ellipse", "32-areas"],
    figure: "causes",
    view: "centre",
    check: gentle(2, "omega"),
    unit: "″",
  },
  {
    id: "eccentricity-over-a-month",
    title: "The change of the Moon’s eccentricity in one month",
    tex: tex`\left\langle\frac{dq}{d\varphi}\right\rangle_{\text{month}} \approx -\tfrac{15}{4}k^2 q\sin 2\beta`,
    meaning: tex`The Moon’s ellipse grows more lopsided while the Sun approaches its long axis, and rounder while the Sun leaves it.`,
    from: ["33-eccentricity", "month-over-year"],
    figure: "causes",
    view: "evection",
    check: SLOW_SUN,
    along: "t",
  },
  {
    id: "evection",
    title: "The evection",
    tex: tex`\delta_{\text{ev}} \approx \tfrac{15}{4}k\,\bar{q}\sin(2D - l)`,
    meaning: tex`The evection is the Sun’s largest effect on the Moon’s place in the sky, over a degree either way. It comes from the slow swelling and rocking of the ellipse. This first approximation gives about seven tenths of it.`,
    from: ["equation-of-the-centre", "eccentricity-over-a-month", "apogee-over-a-month"],
    figure: "causes",
    view: "evection",
    check: gentle(1),
    unit: "″",
    rank: "main",
  },
  {
    id: "variation",
    title: "The Moon’s variation",
    tex: tex`\delta_{\text{var}} \approx \tfrac{11}{8}k^2\sin 2D`,
    meaning: tex`The Sun’s tide makes the Moon fastest at new and full Moon and slowest at the half Moons, even on an orbit with no eccentricity of its own. This first approximation gives two thirds of the effect.`,
    from: ["32-areas", "32-parameter", "33-combination", "33-outward-tide", "month-over-year"],
    figure: "causes",
    view: "variation",
    check: gentle(1),
    unit: "″",
    rank: "main",
  },
  {
    id: "annual-equation",
    title: "The annual equation",
    tex: tex`\delta_{\text{ann}} \approx -3k\,e\sin l'`,
    meaning: tex`When the Sun is nearest, in January, its tide loosens the Earth’s grip most and the month is longest. So the Moon falls behind until April, and runs ahead by October.`,
    from: ["30-sun-distance", "32-areas", "33-outward-tide", "month-over-year"],
    figure: "causes",
    view: "annual",
    check: gentle(2),
    unit: "″",
    along: "t",
  },
  {
    id: "reduction-to-the-ecliptic",
    title: "The Moon’s reduction to the ecliptic, as a wave",
    tex: tex`\delta_{\text{red}} \approx -\tfrac14\bar{\omega}^2\sin 2F`,
    meaning: tex`Equal steps along a tilted orbit are not equal steps in longitude. They are short near the nodes, where the path is slanting, and long in between. No force is at work.`,
    from: ["5-longitude", "34-cosine"],
    figure: "causes",
    view: "reduction",
    check: gentle(2, "q"),
    unit: "″",
  },
]);
