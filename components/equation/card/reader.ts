// Reads a card's formula off a figure. It knows nothing of the page.
import type { Average, Motion } from "#check/motion.ts";
import type { Frame } from "#components/stage/session.ts";
import type { Figure } from "#figure/figure.ts";
import { Lap, roundOf } from "#figure/round.ts";
import { evaluate, type World } from "#formula/evaluate.ts";
import type { Statement } from "#formula/expression.ts";
import { anatomyOf, type Address, type CardStatement } from "./anatomy.ts";
import { constantOf, figureWorld } from "./figure-world.ts";
import type { LiveData } from "./live-data.ts";
import type { Notation } from "./notation.ts";
import { remarkOn, type Marked, type Reason, type Remark, type Seen } from "./remark.ts";
import { rangesOf, sizesIn, weigh, type Ranges, type Sizes, type Weighed } from "./weigh.ts";

/** What a card shows: its record, or one part of it as the reader has it. */
export interface Subject {
  readonly notation: Notation;
  readonly statements: readonly Statement[];
  readonly units: readonly string[];
  readonly isChanged: boolean;
  readonly dropped?: readonly Address[];
}

export interface Reading {
  readonly seen: readonly Seen[];
  readonly remark: Remark;
  readonly reason: Reason;
  readonly isMoving: boolean;
  readonly motion: Motion;
  readonly world: World;
  /** A constant of integration, whole turns, or 0. */
  readonly constant: number;
  /** What is averaged, if the left side is a mean. */
  readonly average: Average | undefined;
}

/** Another view of its figure serves an equation only if it holds there. */
export const holdsIn = ({ seen }: Reading): boolean =>
  seen.every(({ weighed }) => weighed.gaps.every((gap) => gap === 0));

/** A prime, so that a run of several turns is not always caught at the same places. */
const SAMPLES = 37;
/** Readings for which a factor stays marked after it has changed sign, unless it has grown to this part of its greatest. */
const MEMORY = 4;
const GROWN = 0.6;

export class Reader {
  readonly anatomy: readonly CardStatement[];
  readonly subject: Subject;
  private readonly data: LiveData;
  private ranges: Ranges | undefined;
  private lap: Lap<Sizes> | undefined;
  private readonly signs = new Map<string, { sign: number; value: number; age: number }>();

  constructor(data: LiveData, subject: Subject) {
    this.data = data;
    this.subject = subject;
    this.anatomy = anatomyOf(subject.statements, subject.notation, subject.dropped);
  }

  get hasRanges(): boolean {
    return this.ranges !== undefined;
  }

  /** Finds how large each factor gets round the orbit, unless that is known for this setting. It may pause. */
  survey(figure: Figure, [state, model]: Frame): void {
    const isInDays = figure.motion!(state, model).units?.time === "day";
    const round = roundOf(figure, state, isInDays, this.data.along);
    const { course, setting } = this.lap?.round ?? {};
    // The first lap is seen through whatever happens, so that a figure that never rests still gets one.
    if (!this.lap || (this.ranges && (course !== round.course || setting !== round.setting)))
      this.lap = new Lap(round, SAMPLES, (at) =>
        sizesIn(this.anatomy, figureWorld(figure.motion!(at, model), at, this.data)),
      );
    this.ranges = rangesOf(this.lap.finish().map(([, sizes]) => sizes));
  }

  /** It may pause. */
  read(figure: Figure, [state, model]: Frame, isMoving = false): Reading {
    const { kind } = this.data;
    const { units, notation, isChanged } = this.subject;
    const motion = figure.motion!(state, model);
    const world = figureWorld(motion, state, this.data);
    const constant = this.anatomy.length === 1 ? constantOf(this.data, this.anatomy[0]!.sides, motion, world) : 0;
    const weighings = this.anatomy.map((each) => weigh(each, world, this.ranges ?? new Map(), constant));
    const seen = weighings.map((weighed, index) => ({
      statement: this.anatomy[index]!,
      weighed,
      // An approximation’s remark is about its error, and would leave a marked factor unexplained.
      marked: kind === "approximation" ? [] : this.markedIn(weighed, world),
      unit: units[index]!,
      hasConstant: constant !== 0,
    }));
    const average = motion.averages?.[this.anatomy[0]!.sides[0] as string];
    const unchanged = average
      ? "average"
      : kind === "approximation"
        ? kind
        : motion.stepIsFinite
          ? "step"
          : "assumption";
    const reason = isChanged ? "change" : unchanged;
    return {
      seen,
      remark: remarkOn(seen, reason, notation, isMoving),
      isMoving,
      reason,
      motion,
      world,
      constant,
      average,
    };
  }

  /** A factor that stands alone is its whole term, and the term's bar says as much. */
  private markedIn({ terms }: Weighed, world: World): Marked[] {
    // A term that is dropped or switched off is 0 through no factor's doing.
    const live = terms.filter(({ term }) => term.share !== 0 && evaluate(term.rest, world) !== 0);
    const factors = live.filter(({ factors }) => factors.length > 1).flatMap(({ factors }) => factors);
    const once = new Map(factors.map((each) => [each.factor.address.join(), each]));
    return [...once].flatMap(([key, each]): Marked[] => {
      const { value, isNearlyZero, fullness } = each;
      const last = this.signs.get(key);
      const sign = Math.sign(value) || last?.sign || 0;
      const age = !last?.sign ? MEMORY : sign !== last.sign ? 0 : last.age + Number(value !== last.value);
      this.signs.set(key, { sign, value, age });
      return isNearlyZero
        ? [{ ...each, mark: "zero" }]
        : age < MEMORY && fullness < GROWN
          ? [{ ...each, mark: "flipped" }]
          : [];
    });
  }
}
