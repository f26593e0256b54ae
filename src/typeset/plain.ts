import type { AbstractMmlTokenNode, MmlNode } from "mathjax-full/js/core/MmlTree/MmlNode.js";
import { plainTex } from "#formula/tex-source.ts";
import { superscript } from "#text/number.ts";
import { mathTree } from "./mathjax.ts";

function textOf(node: MmlNode): string {
  if (node.isToken) {
    const text = (node as AbstractMmlTokenNode).getText().replace("\u2061", " ");
    return /^[=≈+−<>]$/.test(text) ? ` ${text} ` : /^(sin|cos|tan|cot)$/.test(text) ? ` ${text}` : text;
  }
  const parts = (node.childNodes as MmlNode[]).map(textOf);
  const [first = "", second = ""] = parts.map((part) => (part.trim().length > 2 ? `(${part.trim()})` : part));
  if (node.kind === "mfrac") return `${first}/${second}`;
  if (node.kind === "msqrt") return `√${first}`;
  if (node.kind === "msup" && second === "∘") return `${parts[0]}°`;
  if (node.kind === "msup" && second !== "′")
    return parts[0] + (/^\d+$/.test(second) ? superscript(Number(second)) : `^${second}`);
  return parts.join("");
}

/** Words with $…$ in them as bare text, for a page's description and for search. */
export function spokenPlainly(text: string): string {
  return text
    .replace(/\$([^$]+)\$/g, (_, tex: string) => textOf(mathTree(plainTex(tex), false)).trim())
    .replace(/ +/g, " ");
}
