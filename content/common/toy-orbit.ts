// An orbit with a tide as strong as the Moon's, but so lopsided that every effect is large enough to see. Its gm is 1.
import type { Motion } from "#check/motion.ts";
import {
  angle,
  circling,
  motionOfRun,
  orbitClock,
  scenarioThrough,
  slider,
  sunward,
  type Axis,
  type Handle,
  type Marks,
  type Scene,
} from "#figure";
import { toRadians, TURN } from "#orbit/angle.ts";
import { disturberPosition } from "#orbit/disturber.ts";
import { startRun, type Run } from "#orbit/run.ts";
import type { Scenario } from "#orbit/scenario.ts";
import { scale, unit, type Vector } from "#orbit/vector.ts";

export const TOY = { p: 0.95, q: 0.4, n: 5, u: 11, theta: toRadians(300) } as const;
export const PERIOD = TURN * (TOY.p / (1 - TOY.q ** 2)) ** 1.5;
export const TOY_CLOCK = orbitClock(4, PERIOD);
export const TURNS: Axis = { label: "turns", domain: [0, TOY_CLOCK.span / PERIOD] };

export const sunParameters = {
  n: slider({ label: "Sun’s mass $n$", symbol: "n", initial: TOY.n, min: 0, max: 6, step: 0.1 }),
  theta: angle({ label: "Sun’s start $θ$", symbol: "theta", initial: TOY.theta }),
};

export interface SunState {
  readonly n: number;
  readonly theta: number;
  readonly t: number;
}

/** The apocentre lies to the right of A. */
function toyScenario(theta: number, upsilon = toRadians(50)): Scenario {
  return scenarioThrough({ p: TOY.p, q: TOY.q, upsilon, sigma: TURN / 2 + upsilon }, circling({ ...TOY, theta }));
}

/** Newton's motion. The Sun keeps its path whatever n is, so that one thing changes at a time. */
export function toyRun({ n, theta }: Omit<SunState, "t">, upsilon?: number): Run {
  return startRun(toyScenario(theta, upsilon), { form: "cartesian", strength: n / TOY.n });
}

export const toyMotion = ({ n, t }: Omit<SunState, "theta">, run: Run): Motion =>
  motionOfRun(run, t, { strength: n / TOY.n });

export const sunPosition = ({ theta, t }: Omit<SunState, "n">): Vector => disturberPosition(toyScenario(theta), t);

/** The arrow to the Sun ends on an oval that hugs the orbit, which lets the orbit fill the frame. */
export const sunReach = (S: Vector): number => 1.18 / (1 - 0.4 * unit(S)[0]);

export const FRAME = { flat: true, centre: [0.56, 0, 0], reach: [1.58, 1.3] } as const satisfies Partial<Scene>;

export function sunMarks(S: Vector, n: number, reach = sunReach(S)): Marks {
  const also = ["u", "theta", "n", "B", "tau", "a"];
  return sunward(S, reach, { label: "to S", also, strength: n / TOY.n });
}

export function sunHandle(state: Omit<SunState, "n">, reach?: number): Handle {
  const S = sunPosition(state);
  return { label: "the Sun", symbol: "theta", at: scale(unit(S), reach ?? sunReach(S)), moves: ["theta"] };
}

export const bodyHandle = (at: Vector): Handle => ({ label: "the body Z", at, moves: ["t"] });
