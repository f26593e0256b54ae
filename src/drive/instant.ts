// One instant of a run: its letters, and their rates by Gauss's equations, with any nudges added.
import { blankLetters, complete, type Approximations } from "#orbit/disturbance.ts";
import { disturberPath, type Place } from "#orbit/disturber.ts";
import { advanceRate } from "#orbit/rates.ts";
import type { Scenario } from "#orbit/scenario.ts";
import { NUDGES, type Nudge } from "./drive.ts";

const { sqrt, sin, cos, atan2 } = Math;

export const AT = Object.fromEntries(NUDGES.map((name, index) => [name, index])) as Record<Nudge, number>;

/** A run refills one, since new ones would cost more than the physics. */
export class Instant {
  time = 0;
  readonly letters;
  place!: Place;
  /** The three directions of a push, each as X, Y and Z, in one row. They are known only after `orient`. */
  readonly axes = new Float64Array(9);
  /** In the order of NUDGES. A push is in units of the centre's pull, and a rate is for each radian of dφ. */
  readonly nudge = new Float64Array(NUDGES.length);
  /** The whole disturbing push, as a fraction of the centre's pull. */
  readonly push = { outward: 0, forward: 0, upward: 0 };
  /** In time. The anomaly's is multiplied by q, which spares a circle the division by zero. */
  readonly rate = { phi: 0, v: 0, p: 0, q: 0, qUpsilon: 0, psi: 0, omega: 0, sigma: 0 };
  readonly scenario: Scenario;
  private readonly elements = new Float64Array(6);
  private readonly placeAt: (time: number) => Place;
  private readonly cut: Approximations;

  constructor(scenario: Scenario, cut: Approximations) {
    this.scenario = scenario;
    this.cut = cut;
    this.letters = blankLetters(scenario.disturber.gm / scenario.gm);
    this.placeAt = disturberPath(scenario);
  }

  /** From p, q cos Υ, q sin Υ, ψ, ω and σ. The distance is the ellipse's unless given. */
  atElements(time: number, y: Float64Array, distance = y[0]! / (1 + y[1]!)): void {
    const { letters } = this;
    const q = (letters.q = sqrt(y[1]! * y[1]! + y[2]! * y[2]!));
    letters.p = y[0]!;
    letters.v = distance;
    letters.cosUpsilon = q > 0 ? y[1]! / q : 1;
    letters.sinUpsilon = q > 0 ? y[2]! / q : 0;
    letters.psi = y[3]!;
    letters.omega = y[4]!;
    letters.sigma = y[5]!;
    complete(letters, (this.place = this.placeAt((this.time = time))), this.cut);
  }

  /** From X, Y, Z and their rates. */
  atPlace(time: number, y: Float64Array): void {
    const { gm } = this.scenario;
    const hx = y[1]! * y[5]! - y[2]! * y[4]!;
    const hy = y[2]! * y[3]! - y[0]! * y[5]!;
    const hz = y[0]! * y[4]! - y[1]! * y[3]!;
    const level = sqrt(hx * hx + hy * hy);
    const h = sqrt(level * level + hz * hz);
    const v = sqrt(y[0]! * y[0]! + y[1]! * y[1]! + y[2]! * y[2]!);
    const climb = (y[0]! * y[3]! + y[1]! * y[4]! + y[2]! * y[5]!) / v;
    const p = (h * h) / gm;
    const { elements } = this;
    elements[0] = p;
    elements[1] = p / v - 1;
    elements[2] = (h * climb) / gm;
    elements[3] = atan2(hx, -hy);
    elements[4] = atan2(level, hz);
    elements[5] = atan2(y[2]! * h, y[1]! * hx - y[0]! * hy);
    this.atElements(time, elements, v);
  }

  orient(): void {
    const { axes } = this;
    const { psi, cosSigma, sinSigma, cosOmega, sinOmega } = this.letters;
    const cosPsi = cos(psi);
    const sinPsi = sin(psi);
    axes[0] = cosSigma * cosPsi - sinSigma * cosOmega * sinPsi;
    axes[1] = cosSigma * sinPsi + sinSigma * cosOmega * cosPsi;
    axes[2] = sinSigma * sinOmega;
    axes[3] = -sinSigma * cosPsi - cosSigma * cosOmega * sinPsi;
    axes[4] = -sinSigma * sinPsi + cosSigma * cosOmega * cosPsi;
    axes[5] = cosSigma * sinOmega;
    axes[6] = sinOmega * sinPsi;
    axes[7] = -sinOmega * cosPsi;
    axes[8] = cosOmega;
  }

  /** Works out the push and the rates, for the nudges as they now stand. */
  respond(): void {
    const { letters, nudge, push, rate } = this;
    const { n, v, u, p, q, cosUpsilon, sinUpsilon, cosMu, sinNu, overW3, delta, sinOmega } = letters;
    const stretch = n * v * v * u * delta;
    const outward = (push.outward = stretch * cosMu - n * v * v * v * overW3 + nudge[AT.outward]!);
    const forward = (push.forward = nudge[AT.forward]! - stretch * sinNu);
    const tipping = (nudge[AT.upward]! && nudge[AT.upward]! / sinOmega) - stretch * letters.sinFromNode;
    push.upward = tipping * sinOmega;

    const pace = (rate.phi = advanceRate(letters, this.scenario.gm) * (1 + nudge[AT.pace]!));
    const qCos = q * cosUpsilon;
    const sideways = forward / (1 + qCos);
    rate.v = pace * v * (((q * v * sinUpsilon) / p) * (1 + nudge[AT.stretch]!) + nudge[AT.climb]!);
    rate.p = pace * (2 * v * forward + p * nudge[AT.width]!);
    rate.q = pace * (outward * sinUpsilon + (q + (2 + qCos) * cosUpsilon) * sideways + nudge[AT.shape]!);
    rate.qUpsilon = pace * (q + outward * cosUpsilon - (2 + qCos) * sinUpsilon * sideways + nudge[AT.anomaly]!);
    rate.psi = pace * ((v / p) * letters.sinSigma * tipping + nudge[AT.node]!);
    rate.omega = pace * ((v / p) * letters.cosSigma * push.upward + nudge[AT.tilt]!);
    rate.sigma = pace * (1 + nudge[AT.latitude]!) - rate.psi * letters.cosOmega;
  }

  velocity(axis: number): number {
    return this.rate.v * this.axes[axis]! + this.letters.v * this.rate.phi * this.axes[3 + axis]!;
  }

  acceleration(axis: number): number {
    const { axes, push, letters } = this;
    const along = (push.outward - 1) * axes[axis]! + push.forward * axes[3 + axis]! + push.upward * axes[6 + axis]!;
    return (along * this.scenario.gm) / (letters.v * letters.v);
  }
}
