import type { MathSymbol } from "./common/define-symbols.ts";

type Files = Record<string, readonly MathSymbol[]>;

const common: Files = import.meta.glob("./common/symbols/*.ts", { eager: true, import: "default" });
const own: Files = import.meta.glob("./chapters/*/symbols.ts", { eager: true, import: "default" });

/** A common file is numbered for the chapter that first needs it, and comes before that chapter's own. */
const numberOf = (file: string): number => Number(/\d+/.exec(file)![0]);

/** In the order of the course. */
export const SYMBOL_LIST: readonly MathSymbol[] = Object.entries({ ...common, ...own })
  .toSorted(([a], [b]) => numberOf(a) - numberOf(b))
  .flatMap(([, symbols]) => symbols);
export const SYMBOLS: ReadonlyMap<string, MathSymbol> = new Map(SYMBOL_LIST.map((symbol) => [symbol.id, symbol]));

export function symbolNamed(id: string): MathSymbol {
  const symbol = SYMBOLS.get(id);
  if (!symbol) throw new Error(`There is no symbol "${id}".`);
  return symbol;
}

/** The symbols in force: the usual ones, with the second meanings in `reads` put in their place. */
export function alphabet(reads: readonly string[] = []): MathSymbol[] {
  const chosen = [...SYMBOL_LIST.filter((symbol) => !symbol.onRequest), ...reads.map(symbolNamed)];
  return [...new Map(chosen.map((symbol) => [symbol.tex, symbol])).values()];
}
