const MOST_ROUNDS = 40;

/**
 * Where `miss` is 0, by secants from a first guess and the slope there. It is NaN if none is found.
 * The last call of `miss` is at the root.
 */
export function rootNear(
  miss: (x: number) => number,
  from: { x: number; miss: number; slope: number },
  within: number,
): number {
  let { x, miss: last, slope } = from;
  for (let round = 0; round < MOST_ROUNDS && Number.isFinite(last / slope); round++) {
    const step = -last / slope;
    const next = miss((x += step));
    if (Math.abs(next) <= within * Math.abs(slope) * (1 + Math.abs(x))) return x;
    slope = (next - last) / step;
    last = next;
  }
  return NaN;
}

const PROBE = 1e-5;

/** The same for a quantity of about the given size, with the slope found by a probe. */
export function rootFrom(miss: (x: number) => number, guess: number, size = 1): number {
  const inSizes = (x: number): number => miss(x * size);
  const x = guess / size;
  const first = inSizes(x);
  if (first === 0) return guess;
  return size * rootNear(inSizes, { x, miss: first, slope: (inSizes(x + PROBE) - first) / PROBE }, 1e-11);
}
