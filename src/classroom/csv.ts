import Papa from "papaparse";

/** What a spreadsheet would take for a formula. A lone dash is how systems write "none". */
const FORMULA = /^\s*(?:[=+@＝＋－＠]|-(?!$|\d+(?:[.,]\d+)?$))|^[\t\r]/;

/** Tells Excel that a file is UTF-8. */
export const BYTE_ORDER_MARK = "\ufeff";

export function csvOf(table: readonly (readonly string[])[], delimiter = ",", quotesAll = false): string {
  const quotes = quotesAll || ((cell: string): boolean => /[,;\t]/.test(cell));
  return `${Papa.unparse(table as string[][], { delimiter, quotes, escapeFormulae: FORMULA })}\r\n`;
}
