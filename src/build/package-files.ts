// Lists the built files that a SCORM package needs, by following the names in its page.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PackageFiles } from "#classroom/scorm/manifest.ts";

const FILE_NAME = /[\w.-]+\.(?:js|css|woff2|webp|json)\b/g;

/** A package has no links to read and no long runs, and only the figures of its own exercises. */
const UNREACHED = /^(linked-state|keep-address|task\.worker)\b|\.figure\./;

export function writePackageFiles(folder: string): void {
  const assets = join(folder, "_astro");
  const built = new Set(readdirSync(assets));
  const textOf = (name: string): string => (/\.(js|css)$/.test(name) ? readFileSync(join(assets, name), "utf8") : "");
  const namesIn = (text: string): string[] =>
    (text.match(FILE_NAME) ?? []).filter((name) => built.has(name) && !UNREACHED.test(name));

  function reachedFrom(names: readonly string[], without: readonly string[] = []): string[] {
    const reached = new Set(names);
    for (const name of reached)
      for (const next of namesIn(textOf(name))) if (!without.includes(next)) reached.add(next);
    return [...reached];
  }

  const page = reachedFrom(namesIn(readFileSync(join(folder, "scorm/index.html"), "utf8")));
  const figures = [...built]
    .filter((name) => name.includes(".figure."))
    .map((name) => [name.split(".")[0]!, reachedFrom([name], page)] as const);
  const files: PackageFiles = { page, figures: Object.fromEntries(figures) };
  writeFileSync(join(folder, "scorm/files.json"), JSON.stringify(files));
}
