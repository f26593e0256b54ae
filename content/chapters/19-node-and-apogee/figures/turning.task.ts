import { measureTurning, type Request, type Turning } from "../models/turning.ts";

/** Several runs, with one measure of progress. A run's length goes as its year, which goes as 1/√mass. */
export default function measureAll(requests: readonly Request[], progress: (fraction: number) => void): Turning[] {
  const lengths = requests.map(({ mass, years }) => years / Math.sqrt(mass));
  const total = lengths.reduce((sum, length) => sum + length);
  let done = 0;
  return requests.map((request, index) => {
    const turning = measureTurning(request, (fraction) => progress((done + fraction * lengths[index]!) / total));
    done += lengths[index]!;
    return turning;
  });
}
