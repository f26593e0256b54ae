import type { Equation } from "./common/define-equations.ts";

const files = import.meta.glob<Equation[]>("./chapters/*/equations.ts", { eager: true, import: "default" });

/** In the order of the course. */
export const EQUATIONS: readonly Equation[] = Object.values(files).flat();

const byId = new Map(EQUATIONS.map((equation) => [equation.id, equation]));

export function equationNamed(id: string): Equation {
  const equation = byId.get(id);
  if (!equation) throw new Error(`There is no equation "${id}".`);
  return equation;
}

export const leadsTo = ({ id }: Equation): Equation[] => EQUATIONS.filter((other) => other.from.includes(id));

/** As "§32, no. 6", or "not in the paper". */
export function placeOf({ section, number }: Equation): string {
  if (section === null) return "not in the paper";
  return number ? `§${section}, no. ${number}` : `§${section}`;
}
