import { loadMoonRows } from "#content/data/tables.ts";
import { tunedWithBulge } from "#sky/bulge.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { missesOf, type Misses } from "#sky/misses.ts";
import { moonScenario } from "#sky/moon-scenario.ts";

/** How far from JPL's Moon a tuned run is when the Earth's bulge pulls too. */
export async function addTheBulge(
  { start, years }: { start: number; years: number },
  progress: (fraction: number) => void = () => undefined,
): Promise<Misses> {
  const rows = await loadMoonRows(start, years * JULIAN_YEAR);
  const { jd, position, velocity } = rows[0]!;
  return missesOf(tunedWithBulge(moonScenario(jd, position, velocity), jd), rows, progress);
}
