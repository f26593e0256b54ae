// How evenly the Moon sweeps area, for the figure and the prose of chapter 7.
import { disturberPosition } from "#orbit/disturber.ts";
import type { Run } from "#orbit/run.ts";
import { cross, length, scale, subtract } from "#orbit/vector.ts";

export const DAYS = 60;
export const SAMPLES_A_DAY = 2;

/** How far the Moon's rate of sweeping area stands from its mean, in per cent, about the Earth and about the Sun. */
export function pacesOf(run: Run): Record<"Earth" | "Sun", number[]> {
  const sunAt = (time: number): ReturnType<typeof disturberPosition> => disturberPosition(run.scenario, time);
  const rates = Array.from({ length: DAYS * SAMPLES_A_DAY + 1 }, (_, index) => {
    const time = index / SAMPLES_A_DAY;
    const { position, velocity } = run.at(time);
    const sunVelocity = scale(subtract(sunAt(time + 0.01), sunAt(time - 0.01)), 1 / 0.02);
    return [cross(position, velocity), cross(subtract(position, sunAt(time)), subtract(velocity, sunVelocity))].map(
      length,
    );
  });
  function fromMean(column: number): number[] {
    const mean = rates.reduce((sum, rate) => sum + rate[column]!, 0) / rates.length;
    return rates.map((rate) => 100 * (rate[column]! / mean - 1));
  }
  return { Earth: fromMean(0), Sun: fromMean(1) };
}
