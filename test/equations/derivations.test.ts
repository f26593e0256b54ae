import { describe, expect, test } from "vitest";
import { chapterOf } from "#content/folders.ts";
import { CHAPTERS } from "../chapters/sources.ts";
import { displayedLines, readsOf } from "./displayed-lines.ts";
import { examinerFor } from "./judge-line.ts";
import { mutatedStatements } from "./mutants.ts";

const FILES = import.meta.glob("/content/chapters/*/assumptions.ts", { eager: true, import: "default" });

const COURSE = CHAPTERS.map(({ slug, source }) => ({
  slug,
  source,
  lines: displayedLines(source),
  assumptions: Object.entries(FILES).find(([file]) => chapterOf(file).slug === slug)?.[1] ?? {},
}));

const checksOf = ({ assumes }, assumptions, kind) =>
  assumes.map((name) => assumptions[name]?.check).filter((check) => check?.kind === kind);

describe.each(COURSE)("$slug", ({ source, lines, assumptions }) => {
  const reads = readsOf(source);
  const unassuming = examinerFor({}, reads);
  const named = new Map(Object.entries(assumptions).map(([name, each]) => [name, examinerFor(each, reads)]));

  test("has no $$ but those of its displayed lines", () => {
    expect(source.split("$$").length - 1).toBe(2 * lines.length);
  });

  test("defines just the assumptions that its lines name", () => {
    expect([...new Set(lines.flatMap(({ assumes }) => assumes))].sort()).toEqual([...named.keys()].sort());
  });

  describe.each(lines)("line $line", (line) => {
    const { tex, assumes } = line;
    const [excuse] = checksOf(line, assumptions, "none");
    if (excuse) {
      test("says why it is not an equation", () => {
        expect(tex).not.toMatch(/=|\\approx/);
        expect(excuse.reason.length).toBeGreaterThan(30);
      });
      return;
    }

    const examinerNamed = (name) => named.get(name) ?? expect.fail(`assumptions.ts has no "${name}".`);
    const examiners = () => (assumes.length > 0 ? assumes.map(examinerNamed) : [unassuming]);

    test("holds on Newton's motion", () => {
      for (const { read, judge } of examiners()) {
        const verdict = judge(read(tex));
        expect(verdict.holds, `${tex} ${JSON.stringify(verdict)}`).toBe(true);
      }
    });

    test("has ≈ if it is an approximation, and = if it is exact", () => {
      expect(tex).not.toContain(checksOf(line, assumptions, "approximation").length > 0 ? "=" : "\\approx");
    });

    test("fails with any sign flipped or any factor dropped", () => {
      // Under several assumptions a line has the same mutants in the same order, and each need fail only once.
      const fates = examiners().map(({ read, judge }) =>
        Array.from(mutatedStatements(read(tex)), (mutant) => ({ mutant, ...judge([mutant]) })),
      );
      expect(fates[0].length).toBeGreaterThan(0);
      expect(fates.map(({ length }) => length)).toEqual(fates.map(() => fates[0].length));
      const survivors = fates[0].filter((_, index) => fates.every((each) => each[index].holds));
      expect(
        survivors.map((survivor) => JSON.stringify(survivor)),
        tex,
      ).toEqual([]);
    });
  });
});

test("only a handful of displayed lines are not equations", () => {
  const excused = COURSE.flatMap(({ lines, assumptions }) =>
    lines.filter((line) => checksOf(line, assumptions, "none").length > 0),
  );
  expect(excused.length).toBeLessThanOrEqual(5);
});
