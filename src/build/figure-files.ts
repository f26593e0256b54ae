// Gives each figure's built file a name that a page can work out, which spares every page a list of them all.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Plugin } from "vite";

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();

/** The files are cached for ever, so their names must change with anything that goes into them. */
function stampOf(files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest("hex").slice(0, 8);
}

export function figureFiles(): Plugin {
  const sources = ["components", "content", "src"].flatMap(filesIn);
  const stamp = stampOf([...sources, "astro.config.mjs", "package-lock.json"]);
  return {
    name: "figure-files",
    apply: "build",
    config: () => ({ define: { "import.meta.env.STAMP": JSON.stringify(stamp) } }),
    buildStart() {
      if (this.environment.name !== "client") return;
      for (const file of sources.filter((each) => each.endsWith(".figure.ts"))) {
        const fileName = `_astro/${basename(file, ".ts")}.${stamp}.js`;
        this.emitFile({ type: "chunk", id: resolve(file), fileName, preserveSignature: "allow-extension" });
      }
    },
  };
}
