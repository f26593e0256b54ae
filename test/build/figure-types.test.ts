import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { figureViewsDeclaration } from "#build/figure-types.ts";
import { FIGURE_NAMES, loadFigure } from "#content/figures.ts";

const [DECLARATION, SAMPLE] = ["views.d.ts", "sample.ts"].map((name) => resolve("content", name).replaceAll("\\", "/"));

/** Each line that has "nodd" in it must be refused, and no other. */
const sample = `
  import { defineEquations } from "#common/define-equations.ts";
  import { figureExercise } from "#classroom/exercise.ts";
  import { defineFigure, isOneOf, type ByView, type StateOf } from "#figure";

  const parameters = {};
  const helper = (state: StateOf<typeof parameters, "node" | "tilt">) => state.view === "node";
  const misspeltUnion = (state: StateOf<typeof parameters, "nod" | "tilt">) => state.t;
  const unlisted = (state: StateOf<typeof parameters>) => state.view === "nodd";
  const table: ByView<"node" | "tilt", number> = { nodd: 1 };
  defineFigure({
    title: "", description: "", parameters,
    message: (state) => String([
      helper(state),
      misspeltUnion(state), // nodd
      state.view === "node",
      state.view === "nodd",
      isOneOf(state.view, ["tilt", "node"]),
      isOneOf(state.view, ["tilt", "nodd"]),
    ]),
    views: { node: { caption: "", clock: { format: (t) => String(t) } }, tilt: { caption: "" } },
  });

  const record = { id: "", title: "", tex: "", meaning: "", from: [] };
  defineEquations({ chapter: "" }, [
    { ...record, figure: "moon", view: "node" },
    { ...record, figure: "moon", view: "nodd" },
    { ...record, figure: "hinge", view: "node" }, // nodd: a view of another figure
  ]);

  const none = () => ({});
  const exercise = { name: "", version: 1, title: "", question: "", hints: [], solution: [], miss: () => 0 };
  figureExercise({ ...exercise, work: none, start: none, answer: none, figure: "moon", view: "node" });
  figureExercise({ ...exercise, work: none, start: none, answer: none, figure: "moon", view: "nodd" });`;

const { options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
const host = ts.createCompilerHost(options);
host.readFile = (file) =>
  ({ [DECLARATION]: figureViewsDeclaration(), [SAMPLE]: sample })[file] ?? ts.sys.readFile(file);
const program = ts.createProgram([DECLARATION, SAMPLE, "src/env.d.ts"], { ...options, noUnusedLocals: false }, host);

test("a misspelt view fails the type checker in a figure, an equation and an exercise", () => {
  const file = program.getSourceFile(SAMPLE);
  const lines = sample.split("\n");
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  const misspelt = lines.filter((line) => line.includes("nodd"));
  expect(refused.map((line) => lines[line])).toEqual(misspelt);
});

test("the type checker knows just the views that each figure has", async () => {
  const checker = program.getTypeChecker();
  const known = checker.getTypeAtLocation(program.getSourceFile(DECLARATION).statements[0]);
  for (const name of FIGURE_NAMES) {
    const views = checker.getTypeOfSymbol(known.getProperty(name));
    const typed = (views.isUnion() ? views.types : [views]).map(({ value }) => value);
    expect(typed.toSorted(), name).toEqual(Object.keys((await loadFigure(name)).views).toSorted());
  }
});
