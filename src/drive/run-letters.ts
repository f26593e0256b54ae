// The letters that a run can give to a changed equation, by the ids of their symbols.
import type { Compiled } from "#formula/compile.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { elementsOf } from "#orbit/elements.ts";
import type { Instant } from "./instant.ts";

const { sqrt, atan2, acos, asin, PI } = Math;

/** A letter's value, and then its first and second rates in time, as far as they are known. */
type Ladder = readonly (Compiled | undefined)[];

const withinOne = (value: number): number => Math.max(-1, Math.min(1, value));

/** Masses are counted so that A + C = 1. */
export function constantsOf({ scenario }: Instant, bodyShare: number): Record<string, number> {
  const { gm, disturber } = scenario;
  const { p, q } = elementsOf(scenario, gm);
  const n = disturber.gm / gm;
  return {
    ...{ alpha: gm, A: 1 - bodyShare, C: bodyShare, B: n, n, m: 1 / (1 + n), "clock-centre": n, "clock-hand": 1 },
    ...{ a: disturber.semiMajorAxis, "sun-eccentricity": disturber.eccentricity },
    "sun-width": disturber.semiMajorAxis * (1 - disturber.eccentricity ** 2),
    ...{ "first-p": p, "first-q": q, D: p / 2, f: (2 * p) / (1 - q * q) },
  };
}

/** These need `orient`. */
export const IN_AXES = ["X", "Y", "Z", "disturber-XP", "force-1", "force-2", "force-3"];

export function laddersOf(now: Instant): Record<string, Ladder> {
  const { letters, rate, push, scenario } = now;
  const { gm } = scenario;
  const sunPace = meanMotion(scenario);
  const axis = (): number => letters.p / (1 - letters.q * letters.q);
  const axisRate = (): number => (axis() * (rate.p + 2 * axis() * letters.q * rate.q)) / letters.p;
  const pull = (): number => gm / (letters.v * letters.v);
  const coordinate = (index: number): Ladder => [
    () => letters.v * now.axes[index]!,
    () => now.velocity(index),
    () => now.acceleration(index),
  ];
  const anomaly = (from: number): Ladder => [
    () => atan2(letters.sinUpsilon, letters.cosUpsilon) + from,
    () => rate.qUpsilon / letters.q,
  ];
  const sunward = (): number => letters.u * letters.delta;
  return {
    t: [() => now.time, () => 1],
    tau: [() => sunPace * now.time, () => sunPace],
    X: coordinate(0),
    Y: coordinate(1),
    Z: coordinate(2),
    v: [() => letters.v, () => rate.v, () => pull() * (push.outward - 1) + letters.v * rate.phi * rate.phi],
    phi: [undefined, () => rate.phi, () => rate.phi * (rate.p / (2 * letters.p) - (2 * rate.v) / letters.v)],
    psi: [() => letters.psi, () => rate.psi],
    omega: [() => letters.omega, () => rate.omega],
    sigma: [() => letters.sigma, () => rate.sigma],
    p: [() => letters.p, () => rate.p],
    q: [() => letters.q, () => rate.q],
    r: [axis, axisRate],
    upsilon: anomaly(0),
    "upsilon-apogee": anomaly(PI),
    u: [() => letters.u],
    theta: [() => atan2(now.place.sinTheta, now.place.cosTheta)],
    w: [() => sqrt(letters.v * (letters.v - 2 * letters.u * letters.cosMu) + letters.u * letters.u)],
    Delta: [() => letters.delta],
    mu: [() => acos(withinOne(letters.cosMu))],
    nu: [() => asin(withinOne(letters.sinNu))],
    P: [undefined, () => letters.v ** 3 * sunward() * letters.sinNu * rate.phi],
    Q: [undefined, () => letters.v * rate.v * letters.overW3],
    R: [undefined, () => sunward() * (rate.v * letters.cosMu - letters.v * rate.phi * letters.sinNu)],
    "orbital-energy": [() => -gm / (2 * axis()), () => (gm * axisRate()) / (2 * axis() * axis())],
    "earth-pull": [pull],
    "disturber-AP": [() => letters.u * now.place.cosTheta],
    "disturber-PS": [() => letters.u * now.place.sinTheta],
    "disturber-XP": [() => letters.u * now.place.cosTheta - letters.v * now.axes[0]!],
    "force-1": [() => -now.acceleration(0) / gm],
    "force-2": [() => -now.acceleration(1) / gm],
    "force-3": [() => -now.acceleration(2) / gm],
    "push-outward": [() => push.outward],
    "push-forward": [() => push.forward],
    "push-upward": [() => push.upward],
  };
}
