import type { Identifier } from "@mdn/browser-compat-data";
import type { Rule } from "eslint";
import ts from "typescript";
import { browsersWithout, compatData } from "./oldest-browsers.ts";

interface TypedParser {
  readonly program: ts.Program;
  readonly esTreeNodeToTSNodeMap: WeakMap<object, ts.Node>;
}

/** TypeScript's names for the built-in types, where they are not MDN's. */
const builtInNamed = (name: string): string =>
  name
    .replace(/^Readonly|Constructor$/g, "")
    .replace(/^(Big)?(Float|U?[Ii]nt)\d+(Clamped)?Array$/, "TypedArray")
    .replace("IteratorObject", "Iterator");

/** TypeScript keeps some members in mix-ins, which MDN lists under the interface that has them. */
const MIXED_INTO = ["Element", "HTMLElement", "Document", "Window", "Navigator", "Response"];

function featureOf(declaration: ts.Declaration, name: string): Identifier | undefined {
  const { api, javascript } = compatData();
  const builtIns = javascript.builtins!;
  const owner = ts.findAncestor(
    declaration.parent,
    (node) => ts.isInterfaceDeclaration(node) || ts.isVariableDeclaration(node) || ts.isModuleDeclaration(node),
  ) as ts.NamedDeclaration | undefined;
  const ownerName = owner?.name?.getText();
  if (!ownerName) return api[name] ?? api.Window![name] ?? builtIns[name];
  const known =
    api[ownerName] ??
    (ownerName.startsWith("Canvas") ? api.CanvasRenderingContext2D : undefined) ??
    builtIns[builtInNamed(ownerName)];
  if (known) return known[name] ?? known[`${name}_static`];
  return MIXED_INTO.map((each) => api[each]![name]).find(Boolean);
}

/** Refuses whatever of the DOM or the standard library one of the oldest browsers lacks. It needs type information. */
export const oldBrowsers: Rule.RuleModule = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices as TypedParser;
    const checker = program.getTypeChecker();

    function symbolAt(node: ts.Node): ts.Symbol | undefined {
      const { parent } = node;
      const isTakenApart = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent);
      return isTakenApart
        ? checker.getTypeAtLocation(parent.parent).getProperty(node.getText())
        : checker.getSymbolAtLocation(node);
    }

    return {
      Identifier(node) {
        const typed = esTreeNodeToTSNodeMap.get(node);
        if (!typed || ts.findAncestor(typed, ts.isTypeNode)) return;
        const declaration = symbolAt(typed)?.declarations?.find((each) =>
          program.isSourceFileDefaultLibrary(each.getSourceFile()),
        );
        const lacking = declaration ? browsersWithout(featureOf(declaration, node.name)) : [];
        if (lacking.length > 0) context.report({ node, message: `${node.name} is not in ${lacking.join(", ")}.` });
      },
    };
  },
};
