// The columns of a system's export that can take marks.
import type { ClassList } from "./class-list.ts";
import { plainWord } from "./headings.ts";
import { cleaned } from "./table.ts";

export interface GradeColumn {
  readonly index: number;
  readonly heading: string;
  /** What the system marks it out of, where the export says. */
  readonly outOf?: number;
  readonly isEmpty: boolean;
}

/** A worksheet's "Grade", in Moodle's commonest languages. Its maximum is the next column. */
const GRADE = /^(grade|bewertung|note|calificacion|nota|valutazione|voto|cijfer|betyg|karakter|arvosana|ocena)$/;

const numberIn = (text = ""): number | undefined =>
  Number(/\d+(?:[.,]\d+)?/.exec(text)?.[0]?.replace(",", ".")) || undefined;

export function gradeColumnsOf({ system, table, headingRow, roles, students }: ClassList): GradeColumn[] {
  const headings = (table[headingRow] ?? []).map(cleaned);
  const columnOf = (index: number): string[] => students.map(({ row }) => cleaned(table[row]![index]));
  const possible = table.find(([label]) => label?.includes("Points Possible"));

  /** The text that holds a grade column's maximum, or nothing if it is some other column. */
  function maximumOf(heading: string, index: number): string | undefined {
    switch (system) {
      case "Canvas":
        return /\(\d+\)$/.test(heading) ? (possible?.[index] ?? "") : undefined;
      case "Brightspace":
        return / Points Grade\b/.test(heading) ? (/MaxPoints:([\d.,]+)/.exec(heading)?.[1] ?? "") : undefined;
      case "Blackboard":
        return /\|\d+$/.test(heading) && !/up to/.test(heading)
          ? (/\[[^[\]]*:(.*)\]/.exec(heading)?.[1] ?? "")
          : undefined;
      case "Moodle’s grading worksheet": {
        const isKnown = headings.some((each) => GRADE.test(plainWord(each)));
        const isGrade = isKnown ? GRADE.test(plainWord(heading)) : roles[index] === "unused";
        return isGrade ? (/^[\d.,]+$/.exec(columnOf(index + 1)[0] ?? "")?.[0] ?? "") : undefined;
      }
      default:
        return undefined;
    }
  }
  return headings.flatMap((heading, index) => {
    const maximum = maximumOf(heading, index);
    return maximum === undefined
      ? []
      : [{ index, heading, outOf: numberIn(maximum), isEmpty: !columnOf(index).some(Boolean) }];
  });
}

/** The column that bears the assignment's title, or else the only empty one. Marks in any other must not be overwritten unasked. */
export function likeliestColumn(list: ClassList, title: string): GradeColumn | undefined {
  const columns = gradeColumnsOf(list);
  if (list.system === "Moodle’s grading worksheet" && columns.length === 1) return columns[0];
  const bare = ({ heading }: GradeColumn): string => plainWord(heading.replace(/ (\(\d+\)$|Points Grade.*|\[.*)/, ""));
  const empty = columns.filter(({ isEmpty }) => isEmpty);
  return columns.find((column) => bare(column) === plainWord(title)) ?? (empty.length === 1 ? empty[0] : undefined);
}
