// A class list's text as rows of cells, whatever it was copied from.
import Papa from "papaparse";
import { Unusable } from "../stored.ts";
import { plainWord, roleOf } from "./headings.ts";

export type Table = readonly (readonly string[])[];

export const LARGEST_CLASS_LIST = 2_000_000;

/** Titles and notes may stand above the headings. */
export const TOP_ROWS = 12;

const ADDRESS = /<[^<>@\s]+@[^<>\s]+>/g;

/** A cell as it is read. The table keeps it as it was, for a file that must go back. */
export const cleaned = (cell = ""): string =>
  cell
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1")
    .normalize("NFC");

/** A mail program's To line: Ada Quill <aquill@example.edu>; "Öst, Björn" <bost@example.edu>. */
function recipientsIn(text: string): string[][] | undefined {
  const named = text.match(ADDRESS)?.length ?? 0;
  if (named === 0 || 2 * named < text.trim().split(/\n+/).length || text.includes("\t")) return undefined;
  const entries = text.replace(/^\s*(to|cc|bcc|an|à|para):/gim, "").split(/[;\n]/);
  return entries
    .flatMap((entry) => entry.replace(/(@[^\s,]+)\s*,/g, "$1\n").split("\n"))
    .map((entry) => {
      const [, name = "", address = ""] = /^([^<]*)(?:<([^<>]*)>)?/.exec(entry)!;
      return [name.trim().replace(/^["']|["']$/g, ""), address];
    });
}

/** A word processor's list has a number or a bullet before each name. A bare number is one only if most lines have it. */
function withoutBullets(text: string): string {
  const bare = /^("?)\d{1,3} (?=\p{L})/gmu;
  const isNumbered = 2 * (text.match(bare)?.length ?? 0) > (text.match(/^.*\S.*$/gm)?.length ?? 0);
  const unmarked = text.replace(/^("?) *(?:\d+[.)]|[-*–•·▪◦](?=\s))[ \t]*(?=\p{L})/gmu, "$1");
  return isNumbered ? unmarked.replace(bare, "$1") : unmarked;
}

/** Tries each delimiter, and keeps the one that splits the most rows. A tab or a semicolon wins a tie with a comma. */
function delimited(text: string): string[][] {
  const [, declared, body = ""] = /^(?:"?sep=(.)"?\s*\n)?(.*)$/is.exec(text)!;
  const tables = (declared ? [declared] : ["\t", ";", ",", "|"]).map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(body.replace(/([,;\t]) +"/g, '$1"'), { delimiter });
    return { data, errors, split: data.filter((row) => row.length > 1).length };
  });
  const { data, errors, split } = tables.reduce((best, table) => (table.split > best.split ? table : best));
  if (errors.some(({ code }) => code === "MissingQuotes")) {
    if (split > 0) throw new Unusable("a quotation mark in it is never closed");
    return body.split("\n").map((line) => [line]);
  }
  return data;
}

/** Whole names that run on, with commas between, are so many students. */
function unrolled(rows: string[][]): string[][] {
  const cells = rows.flat().map(cleaned).filter(Boolean);
  const isRoll =
    rows.some((row) => row.filter(cleaned).length > 2) &&
    new Set(cells).size === cells.length &&
    (cells.every((cell) => /^[^\d@]+ [^\d@]+$/.test(cell) && !roleOf(cell)) ||
      cells.every((cell) => cell.includes("@")));
  return isRoll ? cells.map((cell) => [cell]) : rows;
}

/** A list that is set out for paper has its columns two or three times, side by side. Each block goes under the last. */
function stacked(rows: string[][]): string[][] {
  for (const [at, row] of rows.slice(0, TOP_ROWS).entries()) {
    const words = row.map((cell) => plainWord(cell));
    const first = words.findIndex(Boolean);
    const period = words.indexOf(words[first]!, first + 1) - first;
    const repeats = period > 0 && words.slice(first).every((word, column) => word === words[first + (column % period)]);
    if (!repeats || !row.some((cell) => /^(name|last)$/.test(roleOf(cleaned(cell)) ?? ""))) continue;
    const blocks = Array.from({ length: Math.ceil((row.length - first) / period) }, (_, block) =>
      rows
        .slice(block === 0 ? at : at + 1)
        .map((cells) => cells.slice(first + block * period, first + (block + 1) * period)),
    );
    return [...rows.slice(0, at), ...blocks.flat()];
  }
  return rows;
}

export function tableIn(text: string): Table {
  if (text.length > LARGEST_CLASS_LIST) throw new Unusable(`it is larger than ${LARGEST_CLASS_LIST / 1e6} MB`);
  const plain = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  return recipientsIn(plain) ?? stacked(unrolled(delimited(withoutBullets(plain))));
}
