import * as v from "valibot";
import { digestOf } from "./hash.ts";
import { sealed, unsealed } from "./sealed.ts";
import { parsed, Unusable, written, type Format } from "./stored.ts";

export const LIMITS = { exercises: 40, title: 120, points: 1000, name: 100, instructions: 1000 };
const LONGEST_LINK = 10_000;

/** An exercise's id and version, and the points that it is worth. */
const Item = v.tuple([
  v.pipe(v.string(), v.regex(/^[\w-]+\.[\w-]+$/)),
  v.pipe(v.number(), v.integer()),
  v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.points)),
]);
export type Item = v.InferOutput<typeof Item>;

export const Assignment = v.object({
  title: v.pipe(v.string(), v.maxLength(LIMITS.title)),
  hints: v.boolean(),
  instructions: v.optional(v.pipe(v.string(), v.maxLength(LIMITS.instructions))),
  /** A day, and perhaps a time, by the clocks of the school: 2027-01-15 or 2027-01-15T17:00. */
  due: v.optional(
    v.pipe(v.string(), v.regex(/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(T([01]\d|2[0-3]):[0-5]\d)?$/)),
  ),
  items: v.pipe(
    v.array(Item),
    v.maxLength(LIMITS.exercises),
    v.check((items) => new Set(items.map(([id]) => id)).size === items.length),
  ),
});
export type Assignment = v.InferOutput<typeof Assignment>;

export const ASSIGNMENT: Format<Assignment> = {
  name: "eulers-moon-assignment",
  version: 2,
  schema: Assignment,
  versionFor: ({ instructions, due }) => (instructions || due ? 2 : 1),
};

/** The same title, exercises and points always make the same assignment. Seeds rest on this, so it must never change. */
export const keyOf = ({ title, items }: Assignment): string => digestOf(JSON.stringify([title, items]));

/** What follows the # of an assignment's link. With a name, the link signs that student in. */
export function fragmentOf(assignment: Assignment, name?: string): string {
  const code = sealed(written(ASSIGNMENT, assignment)).replaceAll("+", "-").replaceAll("/", "_");
  return name === undefined ? `a=${code}` : `a=${code}&${new URLSearchParams({ n: name })}`;
}

export const nameIn = (fragment: string): string | undefined =>
  new URLSearchParams(fragment.replace(/%26n%3D/i, "&n=")).get("n") ?? undefined;

/** Reads a link or its fragment, even one that a mail program has wrapped, escaped or put in a sentence. */
export function assignmentIn(link: string): Assignment {
  if (link.length > LONGEST_LINK) throw new Unusable(`it is longer than ${LONGEST_LINK} characters`);
  const joined = link
    .replace(/%0A|%0D|%20|\s/gi, "")
    .replace(/%23/g, "#")
    .replace(/%3D/gi, "=");
  const code = /(?:^|#)a=([\w-]+)/.exec(joined)?.[1];
  if (!code) throw new Unusable("it holds no assignment; the part after the # may have been lost");
  return parsed(ASSIGNMENT, unsealed(code.replaceAll("-", "+").replaceAll("_", "/")));
}

export const totalOf = (points: readonly number[]): number =>
  Math.round(100 * points.reduce((sum, each) => sum + each, 0)) / 100;
export const pointsIn = ({ items }: Assignment): number => totalOf(items.map(([, , points]) => points));
