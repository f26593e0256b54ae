// A formula as one line that can be edited, and that is read back as the same formula.
import { operandsOf, operatorOf, takesAngle, type Expression } from "../expression.ts";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const BINDING = { sum: 1, signed: 2, integral: 3, quotient: 4, product: 5, applied: 6, power: 7, atom: 8 };

type Written = readonly [text: string, binding: number];

/** What a typed ° multiplies by. */
export const DEGREE = Math.PI / 180;

export const numberText = (value: number): string =>
  value === Math.PI ? "π" : value === DEGREE ? "1°" : String(Number(value.toPrecision(12))).replace("+", "");

/** Whether a factor is the ° of the number before it. */
export const isDegreeSign = (factors: readonly Expression[], index: number): boolean =>
  factors[index] === DEGREE && typeof factors[index - 1] === "number" && factors[index - 1] !== DEGREE;

/** `twice` is how a second differential begins. */
export function written(expression: Expression, letterOf: (id: string) => string, twice = "dd"): string {
  function at(least: number, part: Expression): string {
    const [text, binding] = write(part);
    return binding < least ? `(${text})` : text;
  }

  const exponent = (power: Expression): string =>
    typeof power === "number" && RAISED[power] ? RAISED[power] : `^${at(BINDING.atom, power)}`;

  function applied(name: string, argument: Expression): string {
    return typeof argument === "string" ? `${name} ${letterOf(argument)}` : `${name}(${at(0, argument)})`;
  }

  function product(factors: readonly Expression[]): Written {
    const texts = factors.map((factor, index) => {
      // An integral runs to the end of its product.
      const isOpen = operatorOf(factor) === "∫" && index === factors.length - 1;
      const text = at(isOpen ? 0 : BINDING.product, factor);
      if (isDegreeSign(factors, index)) return "°";
      return index === 0 ? text : /^[\d.]/.test(text) ? ` · ${text}` : ` ${text}`;
    });
    return [texts.join(""), operatorOf(factors.at(-1)!) === "∫" ? BINDING.integral : BINDING.product];
  }

  function write(part: Expression): Written {
    if (typeof part === "number") return part < 0 ? write(["-", -part]) : [numberText(part), BINDING.atom];
    if (typeof part === "string") return [letterOf(part), BINDING.atom];
    const operands = operandsOf(part);
    const [x, y] = operands as [Expression, Expression];
    switch (part[0]) {
      case "term":
        return write(x);
      case "+": {
        const terms = operands.map((term) => at(BINDING.signed, term));
        return [
          terms.reduce((sum, term) => (term[0] === "−" ? `${sum} − ${term.slice(1)}` : `${sum} + ${term}`)),
          BINDING.sum,
        ];
      }
      case "-":
        return [`−${at(BINDING.integral, x)}`, BINDING.signed];
      case "*":
        return product(operands);
      case "/":
        return [`${at(BINDING.product, x)}/${at(BINDING.applied, y)}`, BINDING.quotient];
      case "^":
        return takesAngle(operatorOf(x)) && y === 2
          ? [applied(`${operatorOf(x)}²`, operandsOf(x)[0]!), BINDING.applied]
          : [at(BINDING.atom, x) + exponent(y), BINDING.power];
      case "d":
        if (operatorOf(x) === "d") return [twice + at(BINDING.atom, operandsOf(x)[0]!), BINDING.atom];
        return [`d${at(BINDING.atom, x)}`, BINDING.atom];
      case "∫":
        return [`∫ ${at(BINDING.quotient, x)}`, BINDING.integral];
      case "abs":
        return [`|${at(0, x)}|`, BINDING.atom];
      case "sqrt":
        return [`√(${at(0, x)})`, BINDING.applied];
      default:
        return [applied(part[0], x), BINDING.applied];
    }
  }
  return at(0, expression);
}
