import { USUALLY, type Choose } from "./doubts.ts";
import { FUNCTION_NAMES, spellingsOf, type TypedFunction } from "./names.ts";
import { numeralAt } from "./numeral.ts";
import { cutAt, FRACTION, Unreadable } from "./tidy.ts";

type Word =
  | { readonly kind: "number" | "constant"; readonly text: string; readonly value: number }
  | { readonly kind: "variable"; readonly text: string; readonly name: string }
  | { readonly kind: "function"; readonly text: string; readonly name: TypedFunction }
  | { readonly kind: "sign" | "unit"; readonly text: string };

export type Token = Word & { readonly where: Unreadable["where"]; readonly followsSpace: boolean };

export interface Vocabulary {
  readonly variables?: readonly string[];
  readonly choose?: Choose;
  /** d takes a differential, and ∫ an integral. */
  readonly hasCalculus?: boolean;
  /** For a quantity: the unit with which a text starts, if it does. */
  readonly unitAt?: (text: string) => string | undefined;
}

/** The longest known name that starts the text, so that "2nvsinpsi" falls into its parts. */
function nameAt(rest: string, spellings: ReadonlyMap<string, string>, vocabulary: Vocabulary): Word | undefined {
  for (let length = Math.min(12, rest.length); length > 0; length--) {
    const text = rest.slice(0, length);
    const lower = text.toLowerCase();
    if (vocabulary.hasCalculus && /^(d|∫|int)$/.test(text)) return { kind: "sign", text };
    if (spellings.has(text)) return { kind: "variable", text, name: spellings.get(text)! };
    if (Object.hasOwn(FUNCTION_NAMES, lower)) return { kind: "function", text, name: FUNCTION_NAMES[lower]! };
    if (lower === "pi" || lower === "π") return { kind: "constant", text, value: Math.PI };
    if (/^[dt]?frac$/.test(text)) return { kind: "sign", text };
  }
  // In a formula, a stray e is more likely an eccentricity.
  return vocabulary.unitAt && /^e(?!\p{L})/u.test(rest) ? { kind: "constant", text: "e", value: Math.E } : undefined;
}

function fractionAt(rest: string): Word | undefined {
  if (!FRACTION.test(rest[0]!)) return undefined;
  const [above, below] = rest[0]!.normalize("NFKC").split("⁄").map(Number) as [number, number];
  return { kind: "number", text: rest[0]!, value: above / below };
}

export function tokensOf(tidied: string, vocabulary: Vocabulary): Token[] {
  const { variables = [], choose = USUALLY, unitAt } = vocabulary;
  const spellings = spellingsOf(variables);
  const text = tidied
    .replace(/d ?\\/g, "d")
    .replaceAll("\\", " ")
    .replace(
      new RegExp(`(^|[^\\d.,^])(\\d+)(?: (\\d\\d?/\\d+)(?![\\d.,^])| ?(${FRACTION.source}))`, "g"),
      "$1($2+$3$4)",
    )
    .replace(/([\d)°]) ?[xX] ?(?=[\d(.])/g, spellings.has("x") ? "$&" : "$1*");
  const tokens: Token[] = [];

  function wordAt(rest: string): Word | undefined {
    const numeral = numeralAt(rest, choose, spellings.has("e"));
    if (numeral) return { kind: "number", ...numeral };
    const last = tokens.at(-1);
    const followsValue = last && (last.kind === "sign" ? /[)\]}|]/.test(last.text) : last.kind !== "function");
    const unit = followsValue && last.kind !== "unit" && rest[0] !== " " ? unitAt?.(rest) : undefined;
    if (unit) return { kind: "unit", text: unit };
    // Much of Europe divides with a colon. In a quantity it may be a clock's.
    if (rest[0] === ":" && !unitAt) return { kind: "sign", text: "/" };
    if (/^[-+*/^()[\]{}|° ]/.test(rest)) return { kind: "sign", text: rest[0]! };
    return fractionAt(rest) ?? nameAt(rest, spellings, vocabulary);
  }

  for (let at = 0; at < text.length;) {
    const word = wordAt(text.slice(at));
    if (!word) throw unknownAt(text, at);
    if (word.text !== " ")
      tokens.push({ ...word, where: cutAt(text, at, word.text.length), followsSpace: text[at - 1] === " " });
    at += word.text.length;
  }
  return tokens;
}

function unknownAt(text: string, at: number): Unreadable {
  const word = /^\p{L}+/u.exec(text.slice(at))?.[0];
  const sign = [...text.slice(at)][0]!;
  if (!word) return new Unreadable(`The sign “${sign}” has no meaning here.`, cutAt(text, at, sign.length));
  const name = /\p{L}*$/u.exec(text.slice(0, at))![0] + word;
  return new Unreadable(`Unknown name “${name}”.`, cutAt(text, at + word.length - name.length, name.length));
}
