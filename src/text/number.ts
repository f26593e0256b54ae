const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const UNBROKEN_SPACE = "\u00a0";

export function superscript(integer: number): string {
  return String(integer)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => RAISED[Number(digit)]!);
}

/** A set number of decimals, with a true minus sign, and spaces between thousands from 10 000 up. */
export function fixed(value: number, decimals = 0): string {
  if (!Number.isFinite(value)) return "undefined";
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split(".") as [string, string?];
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, UNBROKEN_SPACE) : whole;
  const digits = fraction ? `${grouped}.${fraction}` : grouped;
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

/** A set number of significant figures, as a power of ten if very large or very small. */
export function significant(value: number, figures = 4): string {
  if (value === 0 || !Number.isFinite(value)) return fixed(value);
  const [mantissa, exponent] = value
    .toExponential(figures - 1)
    .split("e")
    .map(Number) as [number, number];
  if (exponent >= 7 || exponent < -4) return `${fixed(mantissa, figures - 1)} × 10${superscript(exponent)}`;
  return fixed(value, Math.max(0, figures - 1 - exponent));
}

/** Degrees, minutes, seconds and per cent sit against their number; other units follow a space. */
export function withUnit(number: string, unit = ""): string {
  return unit === "" || /^[°′″%×]/.test(unit) ? number + unit : `${number}\u00a0${unit}`;
}

/** An angle in radians, as text in degrees. */
export const formatDegrees = (radians: number, decimals = 1): string =>
  `${fixed((radians * 180) / Math.PI, decimals)}°`;

/** How many decimals show a value exactly, once the noise of binary fractions is rounded off. */
export function decimalsOf(value: number): number {
  const [mantissa, exponent] = Number(value.toPrecision(12)).toExponential().split("e") as [string, string];
  return Math.min(20, Math.max(0, (mantissa.split(".")[1]?.length ?? 0) - Number(exponent)));
}
