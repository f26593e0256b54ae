import { MOON_2000 } from "#content/data/moon-2000.ts";
import { elementSystem } from "#orbit/element-system.ts";
import { apseRate, GENERAL, type Equations } from "#orbit/rates.ts";
import { runSystem, type Run } from "#orbit/run.ts";

/** §28 as the text has it. In no. 4 the wrong sign stands before the one term that carries Δ. */
const AS_PRINTED: Equations = { ...GENERAL, apseRate: (letters) => apseRate({ ...letters, delta: -letters.delta }) };

export const moonWith = (sign: "plus" | "minus"): Run =>
  runSystem(MOON_2000, elementSystem(MOON_2000, sign === "plus" ? GENERAL : AS_PRINTED), { tolerance: 1e-11 });
