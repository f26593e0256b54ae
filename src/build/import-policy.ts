// Who may import what, and how it is written. Paths are from the project's root.
import { posix } from "node:path";
import manifest from "../../package.json" with { type: "json" };

/** Imports point down this list, and never across a row. Whatever is not listed stands above it all. */
const LAYERS = [
  ["components"],
  ["content"],
  ["src/figure", "src/typeset"],
  ["src/sky", "src/classroom", "src/check", "src/drive"],
  ["src/orbit", "src/formula", "src/text"],
];

/** These are compiled into lib/ as they stand, where an alias would lead back to the source. */
const PACKAGED = /^src\/(index\.ts|(cli|orbit|sky|text)\/)/;

/** The lists of all figures, equations and so on. They alone reach into the chapters. */
const CATALOGUE = /^content\/[^/]+\.ts$/;

/** As pairs of prefixes, the narrowest folder first. */
const ALIASES = Object.entries(manifest.imports)
  .map(([alias, path]) => [alias.replace("*", ""), posix.normalize(path.replace("*", ""))] as const)
  .toSorted(([, a], [, b]) => b.length - a.length);

const chapterOf = (path: string): string | undefined => /^content\/chapters\/([^/]+)\//.exec(path)?.[1];
const layerOf = (path: string): string | undefined => LAYERS.flat().find((folder) => path.startsWith(`${folder}/`));
const rowOf = (layer?: string): number => LAYERS.findIndex((row) => row.includes(layer!));

/** Within this a relative path is short enough. */
const homeOf = (path: string): string | undefined => /^(content\/chapters\/[^/]+|test|[^/]+\/[^/]+)\//.exec(path)?.[1];

/** The file that a specifier names, or nothing if it names a package. */
export function targetOf(importer: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(importer), specifier);
  if (specifier.startsWith("/")) return posix.join(".", specifier);
  const [alias, path] =
    ALIASES.find(([each]) => (each.endsWith("/") ? specifier.startsWith(each) : specifier === each)) ?? [];
  return alias && posix.normalize(path + specifier.slice(alias.length));
}

function objectionToTarget(importer: string, target: string): string | undefined {
  const [from, to] = [layerOf(importer), layerOf(target)];
  if (from && from !== to && rowOf(to) <= rowOf(from)) return `${from} may import only from the layers below it.`;
  const chapter = chapterOf(target);
  if (chapter && chapter !== chapterOf(importer) && !CATALOGUE.test(importer) && !importer.startsWith("test/")) {
    return `This belongs to chapter ${chapter}. Move what is shared to content/common or to src/figure.`;
  }
  if (CATALOGUE.test(target) && /^content\/(chapters|common|lab)\//.test(importer)) {
    return `${target} gathers every chapter, so a chapter and what it uses cannot import it.`;
  }
  return undefined;
}

function objectionToSpelling(importer: string, specifier: string, target: string): string | undefined {
  if (PACKAGED.test(importer)) {
    return specifier.startsWith("#") ? "The package runs without aliases, so use a relative path here." : undefined;
  }
  if (!specifier.startsWith("../") || homeOf(importer) === homeOf(target)) return undefined;
  const [alias, path = ""] = ALIASES.find(([, each]) => target.startsWith(each)) ?? [];
  return alias && `Import this as "${alias}${target.slice(path.length)}".`;
}

/** Why a file may not have this import, if it may not. */
export function objectionTo(importer: string, specifier: string): string | undefined {
  const target = targetOf(importer, specifier);
  if (!target) return importer.startsWith("src/orbit/") ? "The engine has no dependencies." : undefined;
  return objectionToTarget(importer, target) ?? objectionToSpelling(importer, specifier, target);
}
