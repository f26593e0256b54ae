import { loadMoonRows } from "#content/data/tables.ts";
import { longitudeOf } from "#orbit/longitude.ts";
import { startRun } from "#orbit/run.ts";
import { length } from "#orbit/vector.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { meanPeriod } from "#sky/mean-rate.ts";
import { missesOf, type Misses } from "#sky/misses.ts";
import { moonScenario } from "#sky/moon-scenario.ts";
import { tuneMonth } from "#sky/tune-month.ts";

export interface Comparison {
  /** The Julian date of the row that the runs start from. */
  readonly epoch: number;
  readonly given: Misses;
  readonly tuned: Misses;
  /** What tuning added to the starting speed, in km/day. */
  readonly change: number;
  /** The mean month before tuning, in days. */
  readonly month: number;
}

/** Two turns of the node, as in tuning. */
const MONTH_SPAN = 37.2 * JULIAN_YEAR;
/** Tuning takes about as long as running this many years. */
const TUNING_YEARS = 40;

/** Runs §32 from a row of JPL's table, as given and with the month tuned, and measures both against the later rows. */
export async function compareWithJpl(
  { start, years }: { start: number; years: number },
  progress: (fraction: number) => void = () => undefined,
): Promise<Comparison> {
  const rows = await loadMoonRows(start, years * JULIAN_YEAR);
  const { jd: epoch, position, velocity } = rows[0]!;
  const scenario = moonScenario(epoch, position, velocity);
  const share = years / (2 * years + TUNING_YEARS);

  const run = startRun(scenario, { form: "lunar" });
  const given = missesOf(run, rows, (done) => progress(share * done));
  const month = meanPeriod(run, ({ position }) => longitudeOf(position), MONTH_SPAN, 4);
  const retuned = tuneMonth(scenario);
  const tuned = missesOf(startRun(retuned, { form: "lunar" }), rows, (done) => progress(1 - share * (1 - done)));
  return { epoch, given, tuned, month, change: length(retuned.velocity) - length(velocity) };
}
