import { ONE_DEGREE } from "#orbit/angle.ts";
import type { Changes } from "../models/gauss.ts";

/** How each change is named and shown. */
export const QUANTITIES = {
  p: { name: "$p$", symbol: "p", isAngle: false },
  inverseAxis: { name: "1/$r$", symbol: "r", isAngle: false },
  q: { name: "$q$", symbol: "q", isAngle: false },
  apse: { name: "pericentre", symbol: "upsilon", isAngle: true },
  psi: { name: "$ψ$", symbol: "psi", isAngle: true },
  omega: { name: "$ω$", symbol: "omega", isAngle: true },
} as const satisfies Record<keyof Changes, unknown>;

export const shownSize = (key: keyof Changes, value: number): number =>
  QUANTITIES[key].isAngle ? value / ONE_DEGREE : value;
