import { ONE_DEGREE } from "#orbit/angle.ts";
import { fixed } from "#text/number.ts";

export function turnInWords(turn: number): string {
  const size = fixed(Math.abs(turn) / ONE_DEGREE);
  return size === "0" ? "not at all" : `${size}° ${turn > 0 ? "forwards" : "backwards"}`;
}
