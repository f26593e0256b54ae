/** The two numbers of §25 that shape the quantity under the radical. */
export interface Accounts {
  readonly M: number;
  readonly N: number;
}

export const hillAt = (N: number, v: number): number => 1 / v - N / (v * v);

export const radicandAt = ({ M, N }: Accounts, v: number): number => hillAt(N, v) - M;

/** The distances at which it vanishes. Where the level only touches the hill, or misses it, they are equal. */
export function rootsOf({ M, N }: Accounts): [inner: number, outer: number] {
  const spread = Math.sqrt(Math.max(0, 1 - 4 * M * N));
  return [(1 - spread) / (2 * M), (1 + spread) / (2 * M)];
}
