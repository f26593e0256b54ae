// What the teacher's page needs to make a SCORM package: its page, and the built files that the page leads to.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import type { ScormParts } from "#classroom/scorm/manifest.ts";

const FILE_NAME = /[\w.-]+\.(?:js|css|woff2|webp|json)\b/g;

/** A package has no links to read and no long runs, and only the figures of its own exercises. */
const UNREACHED = /^(linked-state|keep-address|task\.worker)\b|\.figure\./;

/** The page is no use on the site, so it is taken off and kept in scorm.json. */
function writeScormParts(folder: string): void {
  const html = readFileSync(join(folder, "scorm/index.html"), "utf8");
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

  const page = reachedFrom(namesIn(html));
  const figures = [...built]
    .filter((name) => name.includes(".figure."))
    .map((name) => [name.split(".")[0]!, reachedFrom([name], page)] as const);
  const parts: ScormParts = { html, page, figures: Object.fromEntries(figures) };
  writeFileSync(join(folder, "scorm.json"), JSON.stringify(parts));
  rmSync(join(folder, "scorm"), { recursive: true });
}

/** It must come before `finishing`, which lists the site's files. */
export const scormParts: AstroIntegration = {
  name: "scorm-parts",
  hooks: { "astro:build:done": ({ dir }) => writeScormParts(fileURLToPath(dir)) },
};
