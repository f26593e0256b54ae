import type { Hue } from "#figure/hues.ts";
import { NAMED, waveWith, type Inequality, type Wave } from "#sky/inequalities.ts";

interface Description {
  readonly name: string;
  readonly angle: string;
  /** In seconds of arc, from the lunar theory ELP 2000-82B with three bodies. It is only ever compared with. */
  readonly published: number;
  /** Its symbol, or its colour if it has none. */
  readonly tags: { readonly symbol?: string; readonly hue?: Hue };
}

/** In the order of peeling, which is that of size. */
export const DESCRIBED: Readonly<Record<Inequality, Description>> = {
  centre: { name: "Centre", angle: "$l$", published: 22639.55, tags: { symbol: "wave-centre" } },
  evection: { name: "Evection", angle: "$2D − l$", published: 4586.43, tags: { symbol: "wave-evection" } },
  variation: { name: "Variation", angle: "$2D$", published: 2369.91, tags: { symbol: "wave-variation" } },
  annual: { name: "Annual", angle: "$l$′", published: -666.44, tags: { symbol: "wave-annual" } },
  reduction: { name: "Reduction", angle: "$2F$", published: -411.6, tags: { symbol: "wave-reduction" } },
  parallactic: { name: "Parallactic", angle: "$D$", published: -124.99, tags: { hue: "teal" } },
};

export const ORDER = Object.keys(DESCRIBED) as Inequality[];

/** The fitted waves that make up an inequality. */
export function wavesOf(name: Inequality, waves: readonly Wave[]): Wave[] {
  const all = name === "centre" ? [NAMED.centre, [0, 2, 0, 0] as const] : [NAMED[name]];
  return all.map((multiples) => waveWith(multiples, waves));
}
