import { isLeaf, printedAt, workingOf } from "#components/equation/card/working.ts";
import { operandsOf } from "#formula/expression.ts";

const leafPathsOf = (part, path = []) =>
  isLeaf(part) ? [path] : operandsOf(part).flatMap((each, index) => leafPathsOf(each, [...path, index]));

/** Each side of a statement as the card writes it out, with the text of each number. */
export function workedOut({ reader, reading }, index) {
  const { statements, units } = reader.subject;
  const working = workingOf(statements[index], units[index], reading.motion);
  return statements[index].map((side, at) => ({
    side,
    unit: working.unit,
    conversion: working.keepsUnits[at] ? undefined : working.conversion,
    leaves: leafPathsOf(side).map((path) => ({
      path,
      ...printedAt(side, path, working.keepsUnits[at], reading, reader),
    })),
  }));
}

/** "−1.5 × 10⁻³ km" as its value, its unit, and half of its last place. */
export function readNumber(text) {
  const [, digits, decimals = "", power = "0", unit] =
    /^([-+]?\d+(?:\.(\d+))?)(?:×10(-?\d+))?(.*)$/.exec(
      text.replaceAll("″", '"').normalize("NFKC").replace(/\s/g, "").replaceAll("−", "-"),
    ) ?? [];
  return digits && { value: digits * 10 ** power, unit, slack: 0.5001 * 10 ** (power - decimals.length) };
}

/** The card drops the zeros of an exact number, so a short one is no less sharp than four figures. */
export function readPrinted(text) {
  const read = readNumber(text);
  return { ...read, slack: Math.min(read.slack, 5.001e-4 * Math.abs(read.value)) };
}
