// One instant of a run: its letters, and their rates by Gauss's equations, with any nudges added.
import { blankLetters, complete, type Approximations } from "#orbit/disturbance.ts";
import { disturberPath, type Place } from "#orbit/disturber.ts";
import { advanceRate } from "#orbit/rates.ts";
import type { Scenario } from "#orbit/scenario.ts";
import type { Nudge } from "./drive.ts";

const { sqrt, sin, cos, atan2 } = Math;

/** A run refills one, since new ones would cost more than the physics. */
export class Instant {
  time = 0;
  readonly letters;
  place!: Place;
  /** The three directions of a push, each as X, Y and Z, in one row. They are known only after `orient`. */
  readonly axes = new Float64Array(9);
  /** A push is in units of the centre's pull, and a rate is for each radian of dφ. */
  readonly nudge: Record<Nudge, number> = {
    ...{ outward: 0, forward: 0, upward: 0, pace: 0, width: 0, shape: 0 },
    ...{ anomaly: 0, node: 0, tilt: 0, latitude: 0, climb: 0, stretch: 0 },
  };
  /** The whole disturbing push, as a fraction of the centre's pull. */
  readonly push = { outward: 0, forward: 0, upward: 0 };
  /** In time. The anomaly's is multiplied by q, which spares a circle the division by zero. */
  readonly rate = { phi: 0, v: 0, p: 0, q: 0, qUpsilon: 0, psi: 0, omega: 0, sigma: 0 };
  readonly scenario: Scenario;
  private readonly placeAt: (time: number) => Place;
  private readonly cut: Approximations;

  constructor(scenario: Scenario, cut: Approximations) {
    this.scenario = scenario;
    this.cut = cut;
    this.letters = blankLetters(scenario.disturber.gm / scenario.gm);
    this.placeAt = disturberPath(scenario);
  }

  /** From p, q cos Υ, q sin Υ, ψ, ω and σ. The distance is the ellipse's unless given. */
  atElements(time: number, y: ArrayLike<number>, distance = y[0]! / (1 + y[1]!)): void {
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
    const [hx, hy, hz] = [y[1]! * y[5]! - y[2]! * y[4]!, y[2]! * y[3]! - y[0]! * y[5]!, y[0]! * y[4]! - y[1]! * y[3]!];
    const level = sqrt(hx * hx + hy * hy);
    const h = sqrt(level * level + hz * hz);
    const v = sqrt(y[0]! * y[0]! + y[1]! * y[1]! + y[2]! * y[2]!);
    const climb = (y[0]! * y[3]! + y[1]! * y[4]! + y[2]! * y[5]!) / v;
    const p = (h * h) / gm;
    const sigma = atan2(y[2]! * h, y[1]! * hx - y[0]! * hy);
    this.atElements(time, [p, p / v - 1, (h * climb) / gm, atan2(hx, -hy), atan2(level, hz), sigma], v);
  }

  orient(): void {
    const { axes } = this;
    const { psi, cosSigma, sinSigma, cosOmega, sinOmega } = this.letters;
    const [cosPsi, sinPsi] = [cos(psi), sin(psi)];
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
    const outward = (push.outward = stretch * cosMu - n * v * v * v * overW3 + nudge.outward);
    const forward = (push.forward = nudge.forward - stretch * sinNu);
    const tipping = (nudge.upward && nudge.upward / sinOmega) - stretch * letters.sinFromNode;
    push.upward = tipping * sinOmega;

    const pace = (rate.phi = advanceRate(letters, this.scenario.gm) * (1 + nudge.pace));
    const qCos = q * cosUpsilon;
    const sideways = forward / (1 + qCos);
    rate.v = pace * v * (((q * v * sinUpsilon) / p) * (1 + nudge.stretch) + nudge.climb);
    rate.p = pace * (2 * v * forward + p * nudge.width);
    rate.q = pace * (outward * sinUpsilon + (q + (2 + qCos) * cosUpsilon) * sideways + nudge.shape);
    rate.qUpsilon = pace * (q + outward * cosUpsilon - (2 + qCos) * sinUpsilon * sideways + nudge.anomaly);
    rate.psi = pace * ((v / p) * letters.sinSigma * tipping + nudge.node);
    rate.omega = pace * ((v / p) * letters.cosSigma * push.upward + nudge.tilt);
    rate.sigma = pace * (1 + nudge.latitude) - rate.psi * letters.cosOmega;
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
