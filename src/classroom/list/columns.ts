// Finds the row of headings, and what each column holds: by its heading if that is known, and otherwise by its contents.
import { roleOf, type Role } from "./headings.ts";
import { TOP_ROWS, type Table } from "./table.ts";

export const isAddress = (cell: string): boolean => /^[^\s@]+@[^\s@]+$/.test(cell);
const isDateOrDecimal = (cell: string): boolean => /^\d{1,4}[-./]\d\d?[-./]\d{1,4}$|^\d+[.,]\d\d?$|%$/.test(cell);
const isId = (cell: string): boolean => /^\S*\d\S*$/.test(cell) && !isDateOrDecimal(cell) && !isAddress(cell);
const isWords = (cell: string): boolean => /\p{L}/u.test(cell) && !isId(cell) && !isAddress(cell);
const isLongId = (cell: string): boolean => isAddress(cell) || (isId(cell) && /\d{3}/.test(cell));

const cellsOf = (rows: Table, column: number): string[] => rows.map((row) => row[column] ?? "").filter(Boolean);
const mostly = (cells: readonly string[], test: (cell: string) => boolean): boolean =>
  cells.length > 0 && cells.filter(test).length >= 0.75 * cells.length;
const varietyOf = (cells: readonly string[]): number => new Set(cells).size / cells.length;
const filledIn = (row: readonly string[]): number => row.filter(Boolean).length;

/** The index of the row of headings, or −1. A student may be called No, so one known word is not enough. */
export function headingRowOf(table: Table): number {
  const top = table
    .map((row, at) => ({ row, at }))
    .filter(({ row }) => filledIn(row) > 0)
    .slice(0, TOP_ROWS);
  const candidates = top.filter(({ row }) => !row.some(isAddress));
  const known = ({ row }: (typeof top)[number]): number =>
    row.filter((cell) => (roleOf(cell) ?? "unused") !== "unused").length;
  const most = Math.max(0, ...candidates.map(known));
  if (most > 1) return candidates.find((each) => known(each) === most)!.at;

  const widest = Math.max(0, ...top.map(({ row }) => filledIn(row)));
  const first = top.find(({ row }) => filledIn(row) >= Math.min(2, widest));
  const named = top.slice(0, 4).find(({ row }) => row.some((cell) => roleOf(cell) === "name") && !row.some(isLongId));
  if (named && (named === first || widest === 1 || filledIn(named.row) > filledIn(first!.row))) return named.at;
  if (!first || first.row.some(isLongId)) return -1;
  // In any language, a word that stands over a column of numbers or addresses is a heading.
  const below = table.slice(first.at + 1);
  const heads = (cell: string, column: number): boolean =>
    (roleOf(cell) !== undefined || (widest > 1 && isWords(cell))) &&
    mostly(cellsOf(below, column), (each) => isId(each) || isAddress(each));
  return first.row.some(heads) ? first.at : -1;
}

const countsRows = (cells: readonly string[]): boolean =>
  mostly(cells, (cell) => Number(cell.normalize("NFKC")) < 1e4) && cells.slice(0, 3).some((cell) => Number(cell) <= 2);

function roleByContents(cells: readonly string[], isFirstColumn: boolean, hasHeadings: boolean): Role {
  const variety = varietyOf(cells);
  if (mostly(cells, isAddress)) return "email";
  if (mostly(cells, isId)) {
    if (isFirstColumn && countsRows(cells)) return "unused";
    // Under a heading that is not known, short numbers are more likely marks.
    return variety > 0.6 && (!hasHeadings || mostly(cells, (cell) => cell.length > 3)) ? "id" : "unused";
  }
  // A column of single letters is a sex or a set, unless there is nothing else.
  if (!isFirstColumn && mostly(cells, (cell) => /^[A-Za-z男女]$/.test(cell))) return "unused";
  return cells.some(isWords) && (!hasHeadings || variety > 0.25) ? "name" : "unused";
}

/** `headings` is empty if there are none. */
export function rolesOf(headings: readonly string[], body: Table): Role[] {
  const width = body.reduce((most, row) => Math.max(most, row.length), headings.length);
  const columns = Array.from({ length: width }, (_, column) => cellsOf(body, column));
  const said = columns.map((cells, column) => {
    const role = roleOf(headings[column] ?? "");
    if (role === "count") return countsRows(cells) ? "unused" : "id";
    return role === "name" && mostly(cells, isLongId) ? "id" : role;
  });
  const guessed = columns.map((cells, column) => roleByContents(cells, column === 0, headings.length > 0));
  if (headings.length === 0) return withNamesAlone(guessed, columns);

  // A guess only supplies what no heading has.
  const roles = said.map((role, column): Role => {
    const guess = guessed[column]!;
    const isWanted = guess !== "name" && !said.includes(guess) && guessed.indexOf(guess) === column;
    return role ?? (isWanted ? guess : "unused");
  });
  const unclaimed = guessed.flatMap((guess, column) => (guess === "name" && !said[column] ? [column] : []));
  return withOneName(withWholeName(roles, unclaimed, columns), columns);
}

const isOneWord = (cells: readonly string[]): boolean =>
  cells.filter((cell) => cell.includes(" ")).length < cells.length / 2;
const isSmall = (cell: string): boolean => /^[a-z][a-z._-]*$/.test(cell);

/** Beside proper names, words in small letters are user names. After whole names, words that repeat are a class. */
function withNamesAlone(roles: Role[], columns: readonly string[][]): Role[] {
  const proper = roles.findIndex((role, column) => role === "name" && !mostly(columns[column]!, isSmall));
  return roles.map((role, column) => {
    if (role !== "name" || proper < 0 || column === proper) return role;
    if (mostly(columns[column]!, isSmall)) return "username";
    return !isOneWord(columns[proper]!) && varietyOf(columns[column]!) <= 0.5 ? "unused" : role;
  });
}

/** Takes the name, or its missing half, from the columns of words whose headings are not known. */
function withWholeName(roles: Role[], unclaimed: readonly number[], columns: readonly string[][]): Role[] {
  const named = roles.flatMap((role, column) => (/^(name|first|last)$/.test(role) ? [column] : []));
  const anchor = named[0] ?? unclaimed[0];
  if (anchor === undefined || named.length > 1) return roles;
  const role = named.length > 0 ? roles[anchor]! : "name";
  const isHalf = role !== "name" || isOneWord(columns[anchor]!);
  const isOtherHalf = (column: number): boolean =>
    unclaimed.includes(column) &&
    new Set(columns[column]).size >= Math.min(2, columns[anchor]!.length) &&
    !mostly(columns[column]!, isSmall);
  const other = isHalf ? [anchor + 1, anchor - 1].find(isOtherHalf) : undefined;
  const whole = roles.with(anchor, role);
  if (other === undefined) return whole;
  // Which half is which is not known, so they are read in the order in which they stand.
  if (role === "name") return whole.with(Math.min(anchor, other), "first").with(Math.max(anchor, other), "last");
  return whole.with(other, role === "first" ? "last" : "first");
}

/** Beside a column of given names a bare "Name" is the surname, and beside one of surnames it is the given name. */
function withOneName(roles: Role[], columns: readonly string[][]): Role[] {
  const once = roles.map((role, at) => (/^(name|first)$/.test(role) && roles.indexOf(role) < at ? "unused" : role));
  const [name, first, last] = [once.indexOf("name"), once.indexOf("first"), once.indexOf("last")];
  if (name < 0 || (first < 0 && last < 0)) return once;
  if (first >= 0 && last >= 0) return once.with(name, "unused");
  const half = Math.max(first, last);
  const isWhole = columns[name]!.every((cell, at) => cell.includes(columns[half]![at] ?? ""));
  return isWhole ? once.with(half, "unused") : once.with(name, first < 0 ? "first" : "last");
}
