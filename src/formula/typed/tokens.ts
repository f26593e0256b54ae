import type { FunctionName } from "../expression.ts";
import { FUNCTION_NAMES, spellingsOf } from "./names.ts";
import { NUMERAL, numeralValue, type Comma } from "./numeral.ts";
import { cutAt, Unreadable } from "./tidy.ts";

type Word =
  | { readonly kind: "number" | "constant"; readonly text: string; readonly value: number }
  | { readonly kind: "variable"; readonly text: string; readonly name: string }
  | { readonly kind: "function"; readonly text: string; readonly name: FunctionName }
  | { readonly kind: "sign"; readonly text: string };

export type Token = Word & { readonly where: Unreadable["where"] };

const LEADING_NUMERAL = new RegExp(`^${NUMERAL.source}`);

/** The longest known name that starts the text, so that "2nvsinpsi" falls into its parts. */
function nameAt(rest: string, spellings: ReadonlyMap<string, string>, hasCalculus: boolean): Word | undefined {
  for (let length = Math.min(12, rest.length); length > 0; length--) {
    const text = rest.slice(0, length);
    const lower = text.toLowerCase();
    if (hasCalculus && /^(d|∫|int)$/.test(text)) return { kind: "sign", text };
    if (spellings.has(text)) return { kind: "variable", text, name: spellings.get(text)! };
    if (Object.hasOwn(FUNCTION_NAMES, lower)) return { kind: "function", text, name: FUNCTION_NAMES[lower]! };
    if (lower === "pi" || lower === "π") return { kind: "constant", text, value: Math.PI };
    if (/^[dt]?frac$/.test(text)) return { kind: "sign", text };
  }
  return undefined;
}

/** With `hasCalculus`, d takes a differential and ∫ an integral. */
export function tokensOf(tidied: string, variables: readonly string[], comma: Comma, hasCalculus = false): Token[] {
  const spellings = spellingsOf(variables);
  const text = tidied
    .replace(/d ?\\/g, "d")
    .replaceAll("\\", " ")
    .replace(/(^|[^\d.,^])(\d+) (\d\d?\/\d+)(?![\d.,^])/g, "$1($2+$3)")
    .replace(/([\d)]) ?[xX] ?(?=[\d(.])/g, spellings.has("x") ? "$&" : "$1*");
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const rest = text.slice(at);
    const numeral = LEADING_NUMERAL.exec(rest)?.[0];
    const scaled = /^ ?\* ?10 ?\^/.test(rest.slice(numeral?.length));
    const token: Word | undefined = numeral
      ? { kind: "number", text: numeral, value: numeralValue(numeral, comma, scaled) }
      : /^[-+*/^()[\]{}|° ]/.test(rest)
        ? { kind: "sign", text: rest[0]! }
        : nameAt(rest, spellings, hasCalculus);
    if (!token) throw unknownAt(text, at);
    if (token.text !== " ") tokens.push({ ...token, where: cutAt(text, at, token.text.length) });
    at += token.text.length;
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
