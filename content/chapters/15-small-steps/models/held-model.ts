import { MOON_2000 } from "#content/data/moon-2000.ts";
import { sampleInSteps, type Steps } from "#figure";
import { elementsOf } from "#orbit/elements.ts";
import { runSystem, startRun, type Run } from "#orbit/run.ts";
import type { OrbitSystem } from "#orbit/system.ts";
import { polarSystem } from "./polar-system.ts";

export const SPAN = 90;
const SPACING = 0.5;
const START = elementsOf(MOON_2000, MOON_2000.gm);

type Curve = readonly (readonly [day: number, km: number])[];

export interface HeldRuns {
  readonly newton: Run;
  /** The change of p since the start: the true one, and the approximate one. */
  readonly truth: Curve;
  readonly held: Curve;
  /** The range of the true p, and the other's worst error. */
  readonly swing: number;
  readonly error: number;
}

/** §29's first approximation: on every right-hand side, p and q keep their starting values. */
function heldSystem(strength: number): OrbitSystem {
  const system = polarSystem(MOON_2000, { strength });
  return { ...system, rates: (time, y, rates) => system.rates(time, y.with(0, START.p).with(1, START.q), rates) };
}

const changeOfWidth = (run: Run): Steps<Curve> =>
  sampleInSteps(0, SPAN, SPAN / SPACING, (day) => [day, run.at(day).elements.p - START.p] as const);

export function* heldRuns(strength: number): Steps<HeldRuns> {
  const newton = startRun(MOON_2000, { form: "cartesian", strength });
  const truth = yield* changeOfWidth(newton);
  const held = yield* changeOfWidth(runSystem(MOON_2000, heldSystem(strength), { tolerance: 1e-9 }));
  const changes = truth.map(([, change]) => change);
  const errors = held.map(([, change], index) => Math.abs(change - changes[index]!));
  return { newton, truth, held, swing: Math.max(...changes) - Math.min(...changes), error: Math.max(...errors) };
}
