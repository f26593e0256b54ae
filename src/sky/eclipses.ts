// Finds the eclipses in a run of the Moon. Times are days from the run's start, and lengths are km.
import { TURN, wrap } from "../orbit/angle.ts";
import { disturberPosition } from "../orbit/disturber.ts";
import { requireThat } from "../orbit/error.ts";
import { longitudeOf } from "../orbit/longitude.ts";
import type { Run } from "../orbit/run.ts";
import { add, dot, length, scale, subtract, type Vector } from "../orbit/vector.ts";
import { JULIAN_YEAR, SECONDS_PER_DAY, SYNODIC_MONTH } from "./constants.ts";
import {
  limitsOf,
  shadowOf,
  typeOf,
  umbraOnGround,
  type EclipseKind,
  type EclipseType,
  type Shadow,
} from "./shadow.ts";

/** The shadow is cast by light that left the Sun this long ago. */
export const LIGHT_TIME = 499 / SECONDS_PER_DAY;

const INSTANT = 1e-4;
const SETTLED = 0.01 / SECONDS_PER_DAY;
const MOST_ROUNDS = 12;

/** A new or full Moon, at the instant when the shadow's axis passes nearest to the other body's centre. */
export interface Passage extends Shadow {
  readonly time: number;
  /** The rate of `offset`, in km/day. */
  readonly drift: Vector;
}

export interface Eclipse extends Passage {
  readonly type: EclipseType;
  /** So near a limit that the run's own error could change its type, or decide whether it is an eclipse at all. */
  readonly doubt: "type" | "grazing" | undefined;
}

type Orbit = Pick<Run, "scenario" | "at">;

/** The passage within a few days of `guess`. Each round takes the offset to move in a straight line. */
export function passageNear({ scenario, at }: Orbit, kind: EclipseKind, guess: number): Passage {
  let time = guess;
  for (let round = 0; ; round++) {
    const { position, velocity } = at(time);
    const after = (delay: number): Shadow =>
      shadowOf(kind, add(position, scale(velocity, delay)), disturberPosition(scenario, time + delay - LIGHT_TIME));
    const shadow = after(0);
    const drift = scale(subtract(after(INSTANT).offset, after(-INSTANT).offset), 0.5 / INSTANT);
    const wait = -dot(shadow.offset, drift) / dot(drift, drift);
    if (Math.abs(wait) < SETTLED) return { ...shadow, time, drift };
    requireThat(round < MOST_ROUNDS, "No new or full Moon could be found: this orbit is not like the Moon's.");
    time += wait;
  }
}

/** Every new Moon ("solar") and full Moon ("lunar") between two times, in order. */
export function* passagesOf(orbit: Orbit, from: number, to: number): Generator<Passage> {
  const phase =
    wrap(longitudeOf(orbit.at(from).position) - longitudeOf(disturberPosition(orbit.scenario, from))) / TURN;
  let kind: EclipseKind = phase < 0.5 ? "solar" : "lunar";
  let guess = from - (phase % 0.5) * SYNODIC_MONTH;
  for (;;) {
    const passage = passageNear(orbit, kind, guess);
    if (!(passage.time <= to)) return;
    if (passage.time >= from) yield passage;
    kind = kind === "solar" ? "lunar" : "solar";
    guess = passage.time + SYNODIC_MONTH / 2;
  }
}

/** How far north or south of the real Moon a tuned run may be. The slip of its node makes this grow with time. */
export const leewayAt = (time: number): number => 50 + (1.5 * Math.abs(time)) / JULIAN_YEAR;

/** The Moon's hills and valleys, which decide a bare totality, are about this high. */
const ROUGHNESS = 2;

/** The eclipse at a passage, if there is one. A miss that is too narrow to trust counts as a grazing eclipse. */
export function eclipseAt(passage: Passage): Eclipse | undefined {
  const leeway = leewayAt(passage.time);
  const [grazes, ...others] = limitsOf(passage).map((limit) => Math.abs(length(passage.offset) - limit) < leeway);
  if (grazes) return { ...passage, type: passage.kind === "lunar" ? "penumbral" : "partial", doubt: "grazing" };
  const type = typeOf(passage);
  if (!type) return undefined;

  const isCentral = passage.kind === "solar" && type !== "partial";
  const tipIsNear = [passage.umbra, umbraOnGround(passage)].some(
    (radius) => Math.abs(radius) < ROUGHNESS + leeway * passage.taper,
  );
  return { ...passage, type, doubt: others.includes(true) || (isCentral && tipIsNear) ? "type" : undefined };
}

export function findEclipses(orbit: Orbit, from: number, to: number, progress?: (fraction: number) => void): Eclipse[] {
  const found: Eclipse[] = [];
  for (const passage of passagesOf(orbit, from, to)) {
    const eclipse = eclipseAt(passage);
    if (eclipse) found.push(eclipse);
    progress?.((passage.time - from) / (to - from));
  }
  return found;
}
