// A plot's values as rows of text, for a reader who cannot see it or wants the numbers.
import { ticks } from "d3";
import { decimalsOf, fixed, significant } from "#text/number.ts";
import type { Datum, Plot, Series } from "./plot.ts";

export interface Table {
  readonly name?: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Says so, if some values are left out. */
  readonly note?: string;
}

/** About as many rows as a curve gets, and the most that separate dots do. */
const ROWS = { curve: 30, dots: 200 };
const FIGURES = 4;

const isKnown = ([x, y]: Datum): boolean => Number.isFinite(x) && Number.isFinite(y);
const text = (value: number | undefined): string => (Number.isFinite(value) ? significant(value!, FIGURES) : "");

/** A curve's height at x, between the two points that lie either side. */
function heightAt({ points }: Series, x: number): number | undefined {
  const index = points.findIndex((to, at) => at > 0 && (points[at - 1]![0] - x) * (to[0] - x) <= 0);
  if (index < 0) return undefined;
  const [from, to] = [points[index - 1]!, points[index]!];
  return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0] || 1);
}

/** The curves in one table, at round values of x, and each set of dots in a table of its own. */
export function tablesOf({ title, x: axis = {}, series }: Plot): Table[] {
  const xName = axis.label ?? "year";
  // A lone point marks the present, which the readouts give.
  const listed = series.filter(({ points, aside }) => !aside && points.filter(isKnown).length > 1);
  const curves = listed.filter(({ style }) => style !== "dots" && style !== "stems");
  const all = curves.flatMap(({ points }) => points.filter(isKnown).map(([x]) => x));
  const [low, high] = [all.reduce((a, b) => Math.min(a, b), Infinity), all.reduce((a, b) => Math.max(a, b), -Infinity)];
  const places = axis.log
    ? ticks(Math.log10(low), Math.log10(high), ROWS.curve).map((power) => 10 ** power)
    : ticks(low, high, ROWS.curve);
  const decimals = Math.max(0, ...places.map(decimalsOf));
  const ofCurves = {
    headings: [xName, ...curves.map(({ label, called }) => called ?? label ?? title)],
    rows: places.map((x) => [
      axis.log ? text(x) : fixed(x, decimals),
      ...curves.map((each) => text(heightAt(each, x))),
    ]),
  };
  const ofDots = listed
    .filter((each) => !curves.includes(each))
    .map(({ label, called, points }): Table => {
      const known = points.filter(isKnown);
      const stride = Math.ceil(known.length / ROWS.dots);
      return {
        name: called ?? label,
        headings: [xName, title],
        rows: known.filter((_, index) => index % stride === 0).map(([x, y]) => [significant(x, FIGURES + 2), text(y)]),
        note: stride > 1 ? `One in ${stride} of the ${known.length} dots is listed.` : undefined,
      };
    });
  return [...(curves.length ? [ofCurves] : []), ...ofDots];
}
