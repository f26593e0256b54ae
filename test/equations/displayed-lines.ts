import { mdxToMdast } from "satteri";

/** As the build has it: a fenced formula, or one that is alone in its paragraph. */
function* displayedIn(node) {
  const [only, ...others] = node.children ?? [];
  if (node.type === "math") yield node;
  else if (node.type === "paragraph" && only?.type === "inlineMath" && others.length === 0) yield only;
  else for (const child of node.children ?? []) yield* displayedIn(child);
}

/** Every displayed formula of a chapter, found by the build's own parser, with the names after its opening $$. */
export function displayedLines(source) {
  return Array.from(displayedIn(mdxToMdast(source, { features: { math: true } })), ({ value, meta, position }) => ({
    tex: value,
    assumes: meta?.match(/\S+/g) ?? [],
    line: position.start.line,
  }));
}

/** The second meanings that a chapter's front matter asks for. */
export const readsOf = (source) => /^reads:\s*\[([^\]]*)\]/m.exec(source)?.[1].match(/[\w-]+/g) ?? [];
