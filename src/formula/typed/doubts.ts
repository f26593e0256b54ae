// Text that can be read in more than one way. A reader asks at each fork, and is run again for each way.
import { Unreadable } from "./tidy.ts";

/**
 * How likely the other way is, beside the usual one:
 * - `likely`: as likely, so the writer is asked;
 * - `likelyIfNearer`: likely, if it comes ten times nearer to the size of the answer;
 * - `betterIfNearer`: on the same condition, it replaces the usual one;
 * - `unlikely`: kept only so that a right answer is never called wrong.
 */
export type Odds = "likely" | "likelyIfNearer" | "betterIfNearer" | "unlikely";

/** Whether to take the other way at the fork that is so named. */
export type Choose = (fork: string, odds: Odds) => boolean;

export const USUALLY: Choose = () => false;

export interface Reading<Result> {
  /** The forks at which it took the other way. */
  readonly turns: ReadonlyMap<string, Odds>;
  readonly result: Result;
}

const MOST_READINGS = 64;

/** Every way in which `read` succeeds, the usual one first. If there is none, it throws the usual way's complaint. */
export function everyReading<Result>(read: (choose: Choose) => Result): Reading<Result>[] {
  const ways = new Map<string, ReadonlyMap<string, Odds>>([["", new Map()]]);
  const readings: Reading<Result>[] = [];
  let complaint: Unreadable | undefined;
  // A Map's iterator goes on to the entries that are added while it runs.
  for (const turns of ways.values()) {
    const choose: Choose = (fork, odds) => {
      const further = new Map(turns).set(fork, odds);
      const key = [...further.keys()].sort().join();
      if (ways.size < MOST_READINGS && !ways.has(key)) ways.set(key, further);
      return turns.has(fork);
    };
    try {
      readings.push({ turns, result: read(choose) });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      complaint ??= error;
    }
  }
  if (readings.length === 0) throw complaint!;
  return readings;
}

export const isUnlikely = ({ turns }: Reading<unknown>): boolean => [...turns.values()].includes("unlikely");

/** The readings that their odds allow, where the answer is about `size`. If there are none, any may be meant. */
export function likelyAmong(readings: readonly Reading<number>[], size = NaN): readonly Reading<number>[] {
  const tensOff = ({ result }: Reading<number>): number => Math.abs(Math.log10(Math.abs(result / size)));
  const without = ({ turns }: Reading<number>, fork: string): Reading<number> | undefined =>
    readings.find(
      (other) =>
        other.turns.size === turns.size - 1 &&
        [...other.turns.keys()].every((each) => each !== fork && turns.has(each)),
    );
  const isWarranted = (reading: Reading<number>): boolean =>
    [...reading.turns].every(([fork, odds]) => {
      const plainer = without(reading, fork);
      return odds === "likely" || !plainer || tensOff(reading) + 1 < tensOff(plainer);
    });
  const warranted = readings.filter((reading) => !isUnlikely(reading) && isWarranted(reading));
  const bettered = warranted.flatMap((reading) =>
    [...reading.turns].filter(([, odds]) => odds === "betterIfNearer").map(([fork]) => without(reading, fork)),
  );
  const likely = warranted.filter((reading) => !bettered.includes(reading));
  return likely.length > 0 ? likely : readings;
}

export const doYouMean = (choices: readonly string[]): string =>
  `Do you mean ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}?`;
