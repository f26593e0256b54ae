import Papa from "papaparse";
import readWorkbook from "read-excel-file/universal";
import { entriesOf, refuseIfPast } from "../receiving/archive.ts";
import { Unusable } from "../stored.ts";

const LARGEST_UNPACKED = 50_000_000;

/** The first sheet that has anything on it, as text with tabs, and what is to be said of the others. */
export async function textOfWorkbook(bytes: Uint8Array): Promise<{ text: string; remark?: string }> {
  const entries = entriesOf(bytes);
  if (!entries.some(({ name }) => name === "xl/workbook.xml"))
    throw new Unusable("it is not an Excel workbook; save the list as .xlsx or CSV");
  refuseIfPast(entries, LARGEST_UNPACKED);
  const all = await readWorkbook(new Blob([bytes as BlobPart]), { parseNumber: (digits) => digits }).catch(() => {
    throw new Unusable("the workbook is damaged");
  });
  const [first, ...others] = all.filter(({ data }) => data.length > 0);
  if (!first) throw new Unusable("the workbook is empty");
  const textOf = (cell: unknown): string =>
    cell instanceof Date
      ? (cell.toJSON()?.slice(0, 10) ?? "")
      : // A long number may be stored as 7.00101E5, or as 700101.0.
        String(cell ?? "").replace(/^\d+\.0$|^\d(\.\d+)?E\+?\d\d?$/, (number) => String(Number(number)));
  const text = Papa.unparse(
    first.data.map((row) => row.map(textOf)),
    { delimiter: "\t", newline: "\n" },
  );
  const unread = others.map(({ sheet }) => `“${sheet}”`).join(", ");
  return {
    text,
    remark: unread && `Only the sheet “${first.sheet}” was read. To use ${unread}, paste it into the box.`,
  };
}
