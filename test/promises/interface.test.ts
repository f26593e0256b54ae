// The names that a program or a script may rely on. package.built.test.ts tries what they do.
import ts from "typescript";
import { expect, test } from "vitest";
import { FLAGS } from "#cli/options.ts";
import { expectPromised, promised, without } from "./ledger.ts";

const ENTRY = "src/index.ts";
const options = { strict: true, module: ts.ModuleKind.NodeNext, allowImportingTsExtensions: true, noEmit: true };
const program = ts.createProgram([ENTRY], options);
const checker = program.getTypeChecker();

const isOurs = ({ declarations = [] }) => declarations.some((each) => !each.getSourceFile().isDeclarationFile);

/** A type's name, then its fields and the words that it may be. */
function partsOf(name, type) {
  const words = (type.isUnion() ? type.types : []).filter((each) => each.isStringLiteral());
  const fields = checker.getPropertiesOfType(type).filter(isOurs);
  return [name, ...words.map(({ value }) => `${name} "${value}"`), ...fields.map((field) => `${name}.${field.name}`)];
}

function namesOf(exported) {
  const symbol = checker.getAliasedSymbol(exported);
  return [
    ...(symbol.flags & ts.SymbolFlags.Value ? [`export ${exported.name}`] : []),
    ...(symbol.flags & ts.SymbolFlags.Type
      ? partsOf(`type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol))
      : []),
  ];
}

const offered = [
  ...checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY))).flatMap(namesOf),
  ...Object.entries(FLAGS).flatMap(([name, { short }]) => [`flag --${name}`, ...(short ? [`flag -${short}`] : [])]),
];

test("the package has just the exports, options and flags that were promised", () => {
  expect(without(promised("package"), offered), "These were promised, and are gone").toEqual([]);
  expectPromised("package", offered);
});
