import * as v from "valibot";
import { Assignment, LIMITS } from "./assignment.ts";
import { LONGEST_RAW_ANSWER } from "./parts.ts";
import { sealed, unsealed } from "./sealed.ts";
import { parsed, Unusable, written, type Format } from "./stored.ts";
import { studentKey } from "./student.ts";

/** Raw answers by exercise id. There is no score anywhere in a hand-in. */
export const Answers = v.record(v.string(), v.pipe(v.string(), v.maxLength(LONGEST_RAW_ANSWER)));

export const HandIn = v.object({
  assignment: Assignment,
  name: v.pipe(
    v.string(),
    v.maxLength(LIMITS.name),
    v.check((name) => studentKey(name) !== ""),
  ),
  answers: Answers,
  /** By the student's own clock, in milliseconds since 1970. */
  at: v.pipe(v.number(), v.minValue(0), v.maxValue(8e15)),
});
export type HandIn = v.InferOutput<typeof HandIn>;

const HAND_IN: Format<HandIn> = {
  name: "eulers-moon-hand-in",
  version: 2,
  schema: HandIn,
  versionFor: ({ assignment }) => (assignment.due ? 2 : 1),
};

// Plain words, because editors turn rows of dashes into rules.
const BEGIN = "BEGIN EULERS MOON HANDIN";
const END = "END EULERS MOON HANDIN";
/** A mail program may break the line anywhere and quote it, and a spelling checker may mend it. */
const MARKERS = /(BEGIN|END)[\s>|]*EULER['’]?S[\s>|]*MOON[\s>|]*HAND-?IN/i;

/** The same text serves as the file and as the block to paste. */
export function handInText(handIn: HandIn): string {
  const assignment = { ...handIn.assignment, instructions: undefined };
  const lines = sealed(written(HAND_IN, { ...handIn, assignment })).match(/.{1,64}/g)!;
  const heading = [`Assignment: ${handIn.assignment.title}`, `Student: ${handIn.name}`].map((line) =>
    line.replace(new RegExp(MARKERS, "gi"), ""),
  );
  return [...heading, BEGIN, ...lines, END, ""].join("\n");
}

const NAMED_SIGNS: Readonly<Record<string, string>> = { plus: "+", sol: "/", gt: ">" };

function signOf(entity: string): string {
  if (!entity.startsWith("#")) return Object.hasOwn(NAMED_SIGNS, entity) ? NAMED_SIGNS[entity]! : " ";
  return String.fromCharCode(Number(entity.slice(1).replace(/^x/i, "0x")));
}

/** Takes out what editors, mail programs and school systems put into a text on its way. */
const withoutMarkup = (text: string): string =>
  text
    .replace(/=\r?\n/g, "")
    .replace(/=(?:20|0D|0A|C2|A0)|\\[nr]/g, " ")
    .replace(/&(?:amp;)+/g, "&")
    .replace(/&lt;/g, "<")
    .replace(/&gt;/g, ">")
    .replace(/<\/?(?:br|p|div|li|tr|w:p|w:br|text:p|text:line-break)\b[^<>]*>/gi, "\n")
    // A name such as "a<b" opens no tag.
    .replace(/<[/!?a-z][^<>]*>/gi, (tag) => (MARKERS.test(tag) ? tag : ""))
    .replace(/&(#?\w{1,8});/g, (_, entity: string) => signOf(entity))
    .replace(/\p{Cf}/gu, "");

/** Every hand-in in a text, or what is wrong with it. Quoting, rewrapping and a school system's HTML do no harm. */
export function handInsIn(text: string): (HandIn | Unusable)[] {
  // Splitting leaves each marker's word at an odd place, with the text after it next.
  const parts = withoutMarkup(text).split(MARKERS);
  const found: (HandIn | Unusable)[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const isBegin = (index: number): boolean => parts[index]?.toUpperCase() === "BEGIN";
    if (isBegin(at)) found.push(opened(parts[at + 1]!, parts[at - 1]!));
    else if (!isBegin(at - 2)) found.push(new Unusable("its beginning is missing"));
  }
  return found;
}

function opened(block: string, before: string): HandIn | Unusable {
  try {
    return parsed(HAND_IN, unsealed(block.replace(/[^A-Za-z\d+/]/g, "")));
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    const name = /Student: (.{1,100})\s*$/.exec(before.slice(-200))?.[1]?.trim();
    return new Unusable(error.message + (name ? ` (it is headed “${name}”)` : ""));
  }
}
