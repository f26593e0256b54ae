import type { Expression, FunctionName } from "../expression.ts";
import { Unreadable } from "./tidy.ts";
import type { Token } from "./tokens.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "|": "|" };
const INVERSES: Partial<Record<FunctionName, FunctionName>> = { sin: "arcsin", cos: "arccos", tan: "arctan" };

/** Reads arithmetic as it is typed into a calculator, with products that need no sign. It only ever builds a tree. */
export function parseTyped(tokens: readonly Token[]): Expression {
  let at = 0;
  let insideBars = false;
  const take = (...signs: string[]): string | undefined =>
    tokens[at]?.kind === "sign" && signs.includes(tokens[at]!.text) ? tokens[at++]!.text : undefined;

  function startsFactor(): boolean {
    const token = tokens[at];
    if (token?.kind !== "sign") return token !== undefined;
    return /frac$|^(d|∫|int)$/.test(token.text) || (token.text in CLOSERS && !(token.text === "|" && insideBars));
  }

  function sum(): Expression {
    const terms = [product()];
    for (let sign; (sign = take("+", "-"));) terms.push(sign === "-" ? ["-", product()] : product());
    return terms.length === 1 ? terms[0]! : ["+", ...terms];
  }

  function product(): Expression {
    let result = signed();
    for (;;) {
      if (take("/")) result = ["/", result, signed()];
      else if (take("*")) result = ["*", result, signed()];
      else if (!startsFactor()) return result;
      else if (tokens[at]!.kind === "number" && tokens[at - 1]!.kind !== "sign") {
        throw new Unreadable(`Put a sign between ${tokens[at - 1]!.text} and ${tokens[at]!.text}.`, tokens[at]!.where);
      } else result = ["*", result, power()];
    }
  }

  function signed(): Expression {
    const sign = take("+", "-");
    return sign === "-" ? ["-", signed()] : sign ? signed() : power();
  }

  function power(): Expression {
    const plain = atom();
    const base: Expression = take("°") ? ["*", plain, Math.PI / 180] : plain;
    return take("^") ? ["^", base, signed()] : base;
  }

  /** sin x, sin 2x, sin²x, sin(x) and sin⁻¹(x). */
  function applied(name: FunctionName): Expression {
    const exponent = take("^") ? (take("-") ? (["-", atom()] as const) : atom()) : undefined;
    const inverse = JSON.stringify(exponent) === '["-",1]' ? INVERSES[name] : undefined;
    const isBracketed = tokens[at]?.kind === "sign" && tokens[at]!.text in CLOSERS;
    let argument = isBracketed ? atom() : signed();
    const next = tokens[at]?.kind;
    const hasCoefficient = !isBracketed && name !== "sqrt" && tokens[at - 1]!.kind === "number";
    if (hasCoefficient && (next === "variable" || next === "constant")) argument = ["*", argument, power()];
    if (inverse) return [inverse, argument];
    return exponent === undefined ? [name, argument] : ["^", [name, argument], exponent];
  }

  /** dv, d(…), ddX and d²X. A power that follows is of the whole differential. */
  function differential({ where }: Token): Expression {
    const order = take("^") ? atom() : 1;
    if (order !== 1 && order !== 2) throw new Unreadable("A differential is written d, dd or d².", where);
    const first: Expression = ["d", atom()];
    return order === 2 ? ["d", first] : first;
  }

  function atom(): Expression {
    const token = tokens[at++];
    if (!token) throw new Unreadable(`Something must follow ${tokens.at(-1)?.text ?? "this"}.`, tokens.at(-1)?.where);
    if (token.kind === "variable") return token.name;
    if (token.kind === "function") return applied(token.name);
    if (token.kind !== "sign") return token.value;
    if (token.text.endsWith("frac")) return ["/", atom(), atom()];
    if (token.text === "d") return differential(token);
    if (token.text === "∫" || token.text === "int") return ["∫", product()];
    if (!(token.text in CLOSERS)) throw new Unreadable(`Something must come before ${token.text}.`, token.where);
    const outer = insideBars;
    insideBars = token.text === "|";
    const inside = sum();
    insideBars = outer;
    if (!take(CLOSERS[token.text]!)) throw new Unreadable(`The bracket ${token.text} is never closed.`, token.where);
    return token.text === "|" ? ["abs", inside] : inside;
  }

  const whole = sum();
  if (at < tokens.length) throw new Unreadable(`There is a stray ${tokens[at]!.text}.`, tokens[at]!.where);
  return whole;
}
