import { operandsOf, operatorOf, type Expression, type FunctionName } from "../expression.ts";
import { USUALLY, type Choose } from "./doubts.ts";
import type { TypedFunction } from "./names.ts";
import { Unreadable } from "./tidy.ts";
import type { Token } from "./tokens.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "|": "|" };
const INVERSES: Partial<Record<TypedFunction, FunctionName>> = { sin: "arcsin", cos: "arccos", tan: "arctan" };
/** The powers that people write as a bare fraction, as in x^3/2. */
const ROOTS = /^([1357]\/2|[1245]\/3|[13]\/4)$/;

function application(name: TypedFunction, argument: Expression): Expression {
  if (name === "sec" || name === "csc") return ["/", 1, [name === "sec" ? "cos" : "sin", argument]];
  return name === "cbrt" ? ["^", argument, ["/", 1, 3]] : [name, argument];
}

/**
 * Reads arithmetic as it is typed into a calculator, with products that need no sign. It only ever builds a tree, in
 * which a unit is a factor, named by its text. Where handwriting would group things otherwise, `choose` says which way.
 */
export function parseTyped(tokens: readonly Token[], choose: Choose = USUALLY): Expression {
  let at = 0;
  let insideBars = false;
  const isSign = (index: number, ...signs: string[]): boolean =>
    tokens[index]?.kind === "sign" && signs.includes(tokens[index]!.text);
  const take = (...signs: string[]): string | undefined => (isSign(at, ...signs) ? tokens[at++]!.text : undefined);
  const isNumber = (index: number): boolean => tokens[index]?.kind === "number";
  const isLetter = (index: number): boolean => /variable|constant/.test(tokens[index]?.kind ?? "");
  const isTightDivision = (): boolean =>
    isSign(at, "/") && isNumber(at + 1) && !tokens[at]!.followsSpace && !tokens[at + 1]!.followsSpace;

  function startsFactor(): boolean {
    const token = tokens[at];
    if (token?.kind !== "sign") return token !== undefined && token.kind !== "unit";
    return /frac$|^(d|∫|int)$/.test(token.text) || (token.text in CLOSERS && !(token.text === "|" && insideBars));
  }

  function sum(first?: Expression): Expression {
    const terms = [product(first)];
    for (let sign; (sign = take("+", "-"));) terms.push(sign === "-" ? ["-", product()] : product());
    return terms.length === 1 ? terms[0]! : ["+", ...terms];
  }

  function product(first = signed()): Expression {
    let result = first;
    for (;;) {
      if (take("/")) result = quotient(result, divisor());
      else if (take("*")) result = ["*", result, signed()];
      else if (!startsFactor()) return result;
      else result = ["*", result, unsignedFactor()];
    }
  }

  /** In π/2 rad, the unit is not under the line. */
  function quotient(above: Expression, below: Expression): Expression {
    const hasUnit = tokens[at - 1]!.kind === "unit" && operatorOf(below) === "*";
    if (!hasUnit || !choose(`unit above ${at}`, "betterIfNearer")) return ["/", above, below];
    const [amount, unit] = operandsOf(below) as [Expression, Expression];
    return ["*", ["/", above, amount], unit];
  }

  function unsignedFactor(): Expression {
    const { text, where } = tokens[at]!;
    // A fraction of one character cannot be a lost power.
    if (isNumber(at) && /^[\d.,]/.test(text) && tokens[at - 1]!.kind !== "sign")
      throw new Unreadable(`Put a sign between ${tokens[at - 1]!.text} and ${text}.`, where);
    return power();
  }

  /** In a/2b, the b may be under the line. In 1/2 b it seldom is. */
  function divisor(): Expression {
    const start = at;
    let result = signed();
    const isFraction = isNumber(start - 2) && !isSign(start - 3, "^") && isNumber(start) && at === start + 1;
    const odds = isFraction && tokens[at]?.followsSpace ? "unlikely" : "likely";
    while (startsFactor() && choose(`under ${at}`, odds)) result = ["*", result, unsignedFactor()];
    return result;
  }

  function signed(unsigned = power): Expression {
    const sign = take("+", "-");
    return sign === "-" ? ["-", signed(unsigned)] : sign ? signed(unsigned) : unsigned();
  }

  /** A unit after 10^5 belongs to the whole. */
  function power(): Expression {
    const bare = raised();
    return tokens[at]?.kind === "unit" ? ["*", bare, tokens[at++]!.text] : bare;
  }

  /** A raised number comes down when it is pasted: (1 + e)2. */
  function hasFallenPower(): boolean {
    const isNegative = isSign(at, "-") && isNumber(at + 1) && isSign(at + 2, "/");
    const mayHave = isSign(at - 1, ")") && (isNumber(at) || isNegative) && !tokens[at]!.followsSpace;
    return mayHave && choose(`fallen ${at}`, isNegative ? "unlikely" : "likely");
  }

  function raised(): Expression {
    const plain = atom();
    const base: Expression = take("°") ? ["*", plain, Math.PI / 180] : plain;
    if (!take("^") && !hasFallenPower()) return base;
    const exponent = signed(raised);
    const mayBeRoot = isTightDivision() && ROOTS.test(`${tokens[at - 1]!.text}/${tokens[at + 1]!.text}`);
    return ["^", base, mayBeRoot && choose(`root ${at}`, "likely") && take("/") ? ["/", exponent, atom()] : exponent];
  }

  /** sin x, sin 2x, sin²x, sin(x) and sin⁻¹(x). */
  function applied(name: TypedFunction): Expression {
    let exponent = take("^") ? (take("-") ? (["-", atom()] as const) : atom()) : undefined;
    const isRoot = name === "sqrt" || name === "cbrt";
    // A raised 2 comes down when it is pasted: sin2x.
    const mayBeSquare = !exponent && !isRoot && tokens[at]?.text === "2" && !tokens[at]!.followsSpace;
    if (mayBeSquare && (isLetter(at + 1) || isSign(at + 1, "(")) && choose(`square ${at}`, "unlikely"))
      exponent = atom();
    const isBracketed = tokens[at]?.kind === "sign" && tokens[at]!.text in CLOSERS;
    const argument = isBracketed ? atom() : isRoot ? underRoot() : angle();
    const inverse = JSON.stringify(exponent) === '["-",1]' ? INVERSES[name] : undefined;
    if (inverse) return [inverse, argument];
    return exponent === undefined ? application(name, argument) : ["^", application(name, argument), exponent];
  }

  /** A typed root has no bar to show how far it goes. */
  function underRoot(): Expression {
    const first = signed(raised);
    const goesOn = isSign(at, "+", "-", "/") || startsFactor();
    return goesOn && choose(`bar ${at}`, isSign(at, "+", "-") ? "likely" : "unlikely") ? sum(first) : first;
  }

  /** An argument with no brackets. */
  function angle(): Expression {
    if (isLetter(at) && isSign(at + 1, "^") && choose(`raised ${at}`, "likely")) return atom();
    const isFraction = /frac$/.test(tokens[at]?.text ?? "") && isNumber(at + 2) && isNumber(at + 5);
    const hasCoefficient = isFraction || isNumber(isSign(at, "-") ? at + 1 : at);
    let result = signed();
    if (isTightDivision() && choose(`half ${at}`, "likely") && take("/")) result = ["/", result, atom()];
    return hasCoefficient && isLetter(at) ? ["*", result, power()] : result;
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
    if (token.kind === "number" || token.kind === "constant") return token.value;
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
