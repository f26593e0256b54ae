import Papa from "papaparse";
import readWorkbook from "read-excel-file/universal";
import { entriesOf, refuseIfPast } from "../receiving/archive.ts";
import { Unusable } from "../stored.ts";
import { classListIn } from "./class-list.ts";

const LARGEST_UNPACKED = 50_000_000;

const textOf = (cell: unknown): string =>
  cell instanceof Date
    ? (cell.toJSON()?.slice(0, 10) ?? "")
    : // A long number may be stored as 7.00101E5.
      String(cell ?? "").replace(/^\d(\.\d+)?E\+?\d\d?$/, (number) => String(Number(number)));

/** How like a class list a sheet is. A cover sheet has few rows, and no ids. */
function likenessOf(text: string): number {
  try {
    const { students, headingRow } = classListIn(text);
    return (
      (headingRow >= 0 ? 2 : 0) + Number(students.some(({ ids }) => ids.length > 0)) + Math.sign(students.length - 1)
    );
  } catch (error) {
    if (error instanceof Unusable) return 0;
    throw error;
  }
}

/** The first of the sheets that are most like a class list, as text with tabs, and what is to be said of the others. */
export async function textOfWorkbook(bytes: Uint8Array): Promise<{ text: string; remark?: string }> {
  const entries = entriesOf(bytes);
  if (!entries.some(({ name }) => name === "xl/workbook.xml"))
    throw new Unusable("it is not an Excel workbook; save the list as .xlsx or CSV");
  refuseIfPast(entries, LARGEST_UNPACKED);
  const all = await readWorkbook(new Blob([bytes as BlobPart]), { parseNumber: (digits) => digits }).catch(() => {
    throw new Unusable("the workbook is damaged");
  });
  const sheets = all
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => {
      const text = Papa.unparse(
        data.map((row) => row.map(textOf)),
        { delimiter: "\t", newline: "\n" },
      );
      return { sheet, text, likeness: likenessOf(text) };
    });
  const [best, ...others] = sheets.toSorted((a, b) => b.likeness - a.likeness);
  if (!best) throw new Unusable("the workbook is empty");
  const unread = others.map(({ sheet }) => `“${sheet}”`).join(", ");
  return {
    text: best.text,
    remark: unread && `Only the sheet “${best.sheet}” was read. To use ${unread}, paste it into the box.`,
  };
}
