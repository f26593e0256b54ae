import type { FunctionName } from "../expression.ts";

// prettier-ignore
export const GREEK: Readonly<Record<string, string>> = {
  alpha: "α", beta: "β", gamma: "γ", delta: "δ", Delta: "Δ", epsilon: "ε", zeta: "ζ", eta: "η", theta: "θ",
  kappa: "κ", lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", rho: "ρ", sigma: "σ", tau: "τ", upsilon: "Υ", phi: "φ",
  chi: "χ", psi: "ψ", omega: "ω", Omega: "Ω",
};

/** A tree has no place for the last three, which are written in terms of others. */
export type TypedFunction = FunctionName | "sec" | "csc" | "cbrt";

// prettier-ignore
export const FUNCTION_NAMES: Readonly<Record<string, TypedFunction>> = {
  sin: "sin", cos: "cos", tan: "tan", tg: "tan", cot: "cot", cotan: "cot", cotg: "cot", ctg: "cot", sen: "sin",
  sec: "sec", csc: "csc", cosec: "csc", arcsin: "arcsin", asin: "arcsin", arcsen: "arcsin", arccos: "arccos",
  acos: "arccos", arctan: "arctan", atan: "arctan", arctg: "arctan", sqrt: "sqrt", "√": "sqrt", cbrt: "cbrt",
  "∛": "cbrt", abs: "abs", ln: "ln", exp: "exp",
};

/** A variable as it is printed: "psi" is ψ, and "dpsi" is dψ. */
export function letterOf(variable: string): string {
  if (Object.hasOwn(GREEK, variable)) return GREEK[variable]!;
  const rest = variable.slice(1);
  return variable.startsWith("d") && Object.hasOwn(GREEK, rest) ? `d${GREEK[rest]}` : variable;
}

/** Every way to type each variable. The other case of a letter serves too, unless it is a variable itself. */
export function spellingsOf(variables: readonly string[]): Map<string, string> {
  const exact = variables.flatMap((name) => [name, letterOf(name)].map((typed) => [typed, name] as const));
  const kin = exact.flatMap(([typed, name]) =>
    [
      typed.toLowerCase(),
      typed.toUpperCase(),
      typed[0]!.toUpperCase() + typed.slice(1),
      typed.replace(/^(d?)(phi|theta|epsilon)$/, "$1var$2"),
      typed.replace(/^d(?=.)/, "d "),
      typed.replace("Υ", "Y"),
      typed.replace("β", "ß"),
      typed.replace("upsilon", "Upsilon"),
    ].map((other) => [other, name] as const),
  );
  return new Map([...kin, ...exact]);
}
