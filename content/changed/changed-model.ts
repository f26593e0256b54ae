// A year of the real Moon under a changed equation, and the same year under Newton's.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { changedRun, type ChangedRun, type Footprint } from "#drive/changed-run.ts";
import { changedSystem, type Order } from "#drive/changed-system.ts";
import type { RunDrive } from "#drive/drive.ts";
import { isBalanced } from "#formula/calculus.ts";
import { stateOf } from "#orbit/elements.ts";
import { mayPause } from "#orbit/haste.ts";
import { startRun, type Run } from "#orbit/run.ts";
import type { Scenario } from "#orbit/scenario.ts";
import { distance, scale } from "#orbit/vector.ts";
import { ASTRONOMICAL_UNIT, EARTH_TO_MOON_MASS, JULIAN_YEAR } from "#sky/constants.ts";

export const MEAN_DISTANCE = 384_400;

/** The real Sun's orbit is so round that a slip in its equations would not show. */
export const SUN_ECCENTRICITY = 0.3;

/** In days. An equation whose sides differ in their order in dt has no meaning until the instant has a size. */
export const SMALL_INSTANT = 1 / 24;

/** A scenario in the units of an equation's own figure, so that a typed number means what it does there. */
export interface Setting {
  readonly scenario: Scenario;
  /** Its units of length and time. */
  readonly km: number;
  readonly days: number;
  /** The body's usual distance, in its own units. */
  readonly size: number;
}

function theSun(): Scenario {
  const gm = MOON_2000.gm + MOON_2000.disturber.gm;
  const q = SUN_ECCENTRICITY;
  const orbit = { p: ASTRONOMICAL_UNIT * (1 - q * q), q, upsilon: 1, psi: 0, omega: 0, sigma: 1 };
  // A disturber without mass, on the same orbit, gives the clock τ and the constants a, b and e.
  const disturber = { gm: 0, semiMajorAxis: ASTRONOMICAL_UNIT, eccentricity: q, pericentre: 0, meanAnomaly: Math.PI };
  return { gm, ...stateOf(orbit, gm), disturber };
}

export function settingOf({ setting }: RunDrive, isInKm: boolean): Setting {
  const { gm, position, velocity, disturber } = setting === "sun" ? theSun() : MOON_2000;
  const usual = setting === "sun" ? ASTRONOMICAL_UNIT : MEAN_DISTANCE;
  const km = isInKm ? 1 : usual;
  const days = isInKm ? 1 : Math.sqrt(usual ** 3 / gm);
  const mass = days ** 2 / km ** 3;
  const scenario = {
    gm: gm * mass,
    position: scale(position, 1 / km),
    velocity: scale(velocity, days / km),
    disturber: {
      ...disturber,
      gm: setting === "sunless" ? 0 : disturber.gm * mass,
      semiMajorAxis: disturber.semiMajorAxis / km,
    },
  };
  return { scenario, km, days, size: usual / km };
}

export type Whose = "yours" | "newtons";

export interface Pair {
  readonly day: number;
  readonly yours: Footprint;
  readonly newtons: Footprint;
  /** In km. */
  readonly miss: number;
}

export interface Rivals extends Setting {
  readonly yours: ChangedRun;
  readonly newtons: Run;
  /** Both bodies at the end of each step of the year, as far as the run gets. It may pause. */
  year(): readonly Pair[];
  pairOn(day: number): Pair;
}

const ghosts = new Map<string, Run>();

/** Throws a NotInRun if the formula needs what a run cannot give. */
export function rivalsFor(order: Omit<Order, "dt" | "bodyShare">, isInKm: boolean): Rivals {
  const setting = settingOf(order.drive, isInKm);
  const { scenario, km, days } = setting;
  const dt = isBalanced(order.left, order.right) ? 1 : SMALL_INSTANT / days;
  const system = changedSystem(scenario, { ...order, dt, bodyShare: 1 / (1 + EARTH_TO_MOON_MASS) });
  // The Sun's year is a single turn, and needs shorter steps for its plots.
  const yours = changedRun(scenario, system, order.drive.setting === "sun" ? 1e-15 : undefined);
  const key = `${order.drive.setting} ${isInKm}`;
  const newtons = ghosts.get(key) ?? startRun(scenario, { form: "elements", tolerance: 1e-12 });
  ghosts.set(key, newtons);

  function paired(own: Footprint): Pair {
    const other = { ...newtons.at(own.time), time: own.time };
    return { day: own.time * days, yours: own, newtons: other, miss: km * distance(own.position, other.position) };
  }
  function pairOn(day: number): Pair {
    const time = yours.reach(day / days);
    return paired({ ...yours.at(time), time });
  }

  const pairs: Pair[] = [];
  let whole: Pair[] | undefined;
  function year(): Pair[] {
    if (whole) return whole;
    const last = pairOn(JULIAN_YEAR);
    while ((yours.footprints[pairs.length]?.time ?? Infinity) < last.yours.time) {
      pairs.push(paired(yours.footprints[pairs.length]!));
      mayPause();
    }
    return (whole = [...pairs, last]);
  }
  return { ...setting, yours, newtons, year, pairOn };
}
