import { MOON_2000 } from "#content/data/moon-2000.ts";
import { startRun } from "#orbit/run.ts";
import { SYNODIC_MONTH } from "#sky/constants.ts";
import { passagesOf, type Passage } from "#sky/eclipses.ts";
import { tuneMonth } from "#sky/tune-month.ts";

/** The first `count` full Moons of §32 from January 2000, with the month tuned. */
export default function fullMoons({ count }: { count: number }, progress: (fraction: number) => void): Passage[] {
  const run = startRun(tuneMonth(MOON_2000), { form: "lunar" });
  const found: Passage[] = [];
  for (const passage of passagesOf(run, 0, (count + 1) * SYNODIC_MONTH)) {
    if (passage.kind === "lunar") found.push(passage);
    progress(found.length / (count + 1));
  }
  return found.slice(0, count);
}
