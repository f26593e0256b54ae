// A class list's text as rows of cells, whatever it was copied from.
import Papa from "papaparse";
import { Unusable } from "../stored.ts";

export type Table = readonly (readonly string[])[];

export const LARGEST_CLASS_LIST = 2_000_000;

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

/** A word processor's list has a number or a bullet before each name. */
function withoutBullets(text: string): string {
  const bullet = /^("?)[ \t]*(?:\d+[.)](?!\d)|\d{1,3} (?=\p{L})|[-*–•·▪◦](?=\s))[ \t]*/gmu;
  const lines = text.match(/^.*\S.*$/gm)?.length ?? 0;
  return 2 * (text.match(bullet)?.length ?? 0) > lines ? text.replace(bullet, "$1") : text;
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

/** Whole names on one line, with commas between, are so many students. */
function unrolled(rows: string[][]): string[][] {
  const filled = rows.filter((row) => row.some(cleaned));
  const cells = filled[0]?.map(cleaned).filter(Boolean) ?? [];
  const isRoll = filled.length === 1 && cells.length > 2 && cells.every((cell) => /^\D+ \D+$|^\S+@\S+$/.test(cell));
  return isRoll ? cells.map((cell) => [cell]) : rows;
}

export function tableIn(text: string): Table {
  if (text.length > LARGEST_CLASS_LIST) throw new Unusable(`it is larger than ${LARGEST_CLASS_LIST / 1e6} MB`);
  const plain = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  return recipientsIn(plain) ?? unrolled(delimited(withoutBullets(plain)));
}
