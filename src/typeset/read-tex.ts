import type { AbstractMmlTokenNode, MmlNode } from "mathjax-full/js/core/MmlTree/MmlNode.js";
import type { Expression, Statement } from "#formula/expression.ts";
import { parseExpression, parseStatements, type Token } from "#formula/parse.ts";
import { tagTex, type Letter } from "#formula/tex-source.ts";
import { mathTree } from "./mathjax.ts";

/** Reads an equation out of the same tree that MathJax typesets, so what is tested is what is seen. */
export function readEquation(tex: string, letters: readonly Letter[]): Statement[] {
  try {
    return parseStatements(tokensOf(mathTree(tagTex(tex.replaceAll("\\allowbreak", " "), letters))));
  } catch (error) {
    throw new Error(`Cannot evaluate ${tex}: ${(error as Error).message}`, { cause: error });
  }
}

const FUNCTION_APPLICATION = "\u2061";

function tokensOf(node: MmlNode): Token[] {
  const tag = /\b([st])-([\w-]+)/.exec(String(node.attributes?.getExplicit("class") ?? ""));
  if (tag?.[1] === "s") return [{ atom: tag[2]! }];
  const tokens = untaggedTokensOf(node);
  return tag ? [{ atom: ["term", parseExpression(tokens), tag[2]!] }] : tokens;
}

function untaggedTokensOf(node: MmlNode): Token[] {
  const children = node.childNodes as MmlNode[];
  const part = (index: number): Expression => parseExpression(tokensOf(children[index]!));
  const text = node.isToken ? (node as AbstractMmlTokenNode).getText() : "";
  switch (node.kind) {
    case "mn":
      return [{ atom: Number(text) }];
    case "mi":
    case "mo":
      if (text === "π") return [{ atom: Math.PI }];
      return text === "" || text === FUNCTION_APPLICATION ? [] : [text];
    case "mspace":
      return [];
    case "mfrac":
      return [{ atom: ["/", part(0), part(1)] }];
    case "msqrt":
      return [{ atom: ["sqrt", part(0)] }];
    case "mroot":
      return [{ atom: ["^", part(0), ["/", 1, part(1)]] }];
    case "msup":
      if (tokensOf(children[1]!)[0] === "∘") return [{ atom: (Number(part(0)) * Math.PI) / 180 }];
      return [...tokensOf(children[0]!), { power: part(1) }];
    case "math":
    case "mrow":
    case "inferredMrow":
    case "TeXAtom":
    case "mstyle":
      return children.flatMap(tokensOf);
    default:
      throw new Error(`The layout <${node.kind}> has no value. If it is a symbol, add it to the symbols`);
  }
}
