import ts from "typescript";
import type { Plugin } from "vite";

/** The parts of a symbol's record that are there for a reader, and not for evaluation. */
const WORDS = ["tex", "text", "name", "inKey", "meaning", "modern", "hue", "section", "onRequest"];

const isWords = (property: ts.ObjectLiteralElementLike): boolean =>
  ts.isPropertyAssignment(property) && ts.isIdentifier(property.name) && WORDS.includes(property.name.text);

export function withoutWords(source: string): string {
  const strip: ts.TransformerFactory<ts.SourceFile> = (context) => {
    function visit(node: ts.Node): ts.Node {
      const isRecord =
        ts.isObjectLiteralExpression(node) &&
        node.properties.some(({ name }) => name && ts.isIdentifier(name) && name.text === "meaning");
      if (!isRecord) return ts.visitEachChild(node, visit, context);
      return ts.factory.updateObjectLiteralExpression(node, node.properties.filter((each) => !isWords(each))); // prettier-ignore
    }
    return (file) => visit(file) as ts.SourceFile;
  };
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve };
  return ts.transpileModule(source, { compilerOptions, transformers: { before: [strip] } }).outputText;
}

/** A file of symbols that is imported with `?measures` comes with only what evaluates them. */
export const measuresOnly: Plugin = {
  name: "measures-only",
  enforce: "pre",
  transform: (source, id) => (id.endsWith("?measures") ? { code: withoutWords(source), map: null } : undefined),
};
