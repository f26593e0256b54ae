import { FUNCTIONS, type Expression, type FunctionName, type Statement } from "./expression.ts";

/** An operator or a name, or a part that its layout has already made whole: a symbol, a fraction, an exponent. */
export type Token = string | { readonly atom: Expression } | { readonly power: Expression };

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "|": "|" };
const RELATIONS = ["=", "≈"];

/** Reads mathematics as Euler writes it: sin σ cos ω is a product of two, dv² is (dv)², and a : b is a ratio. */
class Parser {
  private position = 0;
  private insideBars = false;
  private readonly tokens: readonly Token[];

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    do {
      const sides = [this.ratio()];
      while (this.take(...RELATIONS)) sides.push(this.ratio());
      if (sides.length < 2) this.fail("= or ≈");
      statements.push(sides);
    } while (this.take(","));
    return this.ended(statements);
  }

  whole(): Expression {
    return this.ended(this.ratio());
  }

  private ratio(): Expression {
    const first = this.sum();
    return this.take(":") ? ["/", first, this.sum()] : first;
  }

  private sum(): Expression {
    const terms: Expression[] = [];
    let sign = this.take("+", "−");
    do {
      const term = this.product();
      terms.push(sign === "−" ? ["-", term] : term);
    } while ((sign = this.take("+", "−")));
    return terms.length === 1 ? terms[0]! : ["+", ...terms];
  }

  private product(): Expression {
    let factors = [this.factor()];
    const joined = (): Expression => (factors.length === 1 ? factors[0]! : ["*", ...factors]);
    for (;;) {
      if (this.take("/")) factors = [["/", joined(), this.factor()]];
      else if (this.take("⋅", "×") || this.startsFactor()) factors.push(this.factor());
      else return joined();
    }
  }

  private factor(): Expression {
    if (this.take("∫")) return ["∫", this.product()];
    const name = this.take(...Object.keys(FUNCTIONS)) as FunctionName | undefined;
    if (!name) return this.raised(this.atom());

    const power = this.power();
    // The argument may itself be a function, as in ln sin σ.
    const first = this.startsAtom() ? this.raised(this.atom()) : this.factor();
    // The number in sin 2D belongs to the argument.
    const argument: Expression = typeof first === "number" && this.startsAtom() ? ["*", first, this.atom()] : first;
    return power === undefined ? [name, argument] : ["^", [name, argument], power];
  }

  private raised(base: Expression): Expression {
    const power = this.power();
    return power === undefined ? base : ["^", base, power];
  }

  private power(): Expression | undefined {
    const token = this.tokens[this.position];
    if (typeof token !== "object" || !("power" in token)) return undefined;
    this.position++;
    return token.power;
  }

  private atom(): Expression {
    if (this.take("d")) return this.differential();
    const opener = this.take(...Object.keys(CLOSERS));
    if (opener) {
      const outer = this.insideBars;
      this.insideBars = opener === "|";
      const inside = this.ratio();
      this.insideBars = outer;
      if (!this.take(CLOSERS[opener]!)) this.fail(CLOSERS[opener]!);
      return opener === "|" ? ["abs", inside] : inside;
    }
    const token = this.tokens[this.position];
    if (typeof token !== "object" || !("atom" in token)) return this.fail("a number, a known symbol or a bracket");
    this.position++;
    return token.atom;
  }

  /** Today's d²x is Euler's ddx. */
  private differential(): Expression {
    const order = this.power() ?? 1;
    if (order !== 1 && order !== 2) this.fail("d or d²");
    const first: Expression = ["d", this.atom()];
    return order === 2 ? ["d", first] : first;
  }

  private startsAtom(): boolean {
    const token = this.tokens[this.position];
    if (typeof token !== "string") return token !== undefined && "atom" in token;
    return token === "d" || (Object.hasOwn(CLOSERS, token) && !(token === "|" && this.insideBars));
  }

  private startsFactor(): boolean {
    const token = this.tokens[this.position];
    return this.startsAtom() || token === "∫" || (typeof token === "string" && Object.hasOwn(FUNCTIONS, token));
  }

  private take(...wanted: string[]): string | undefined {
    const token = this.tokens[this.position];
    if (typeof token !== "string" || !wanted.includes(token)) return undefined;
    this.position++;
    return token;
  }

  private ended<Result>(result: Result): Result {
    return this.position === this.tokens.length ? result : this.fail("the end");
  }

  private fail(wanted: string): never {
    throw new Error(`Expected ${wanted}, but found ${JSON.stringify(this.tokens[this.position]) ?? "the end"}`);
  }
}

export const parseStatements = (tokens: readonly Token[]): Statement[] => new Parser(tokens).statements();
export const parseExpression = (tokens: readonly Token[]): Expression => new Parser(tokens).whole();
