import { createHash } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import * as pagefind from "pagefind";
import { generateSW } from "workbox-build";
import { escapeMarkup } from "#text/escape.ts";

/** Pages that stand in for another, or are empty without a link's data. */
const UNLISTED = /^(404|embed|assignment)\b/;

async function writeSitemap(folder: string, address: URL, paths: readonly string[]): Promise<void> {
  const listed = paths.filter((path) => !UNLISTED.test(path)).toSorted();
  const entries = listed.map((path) => `<url><loc>${escapeMarkup(new URL(path, address).href)}</loc></url>\n`);
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
  await writeFile(join(folder, "sitemap.xml"), xml);
  await writeFile(join(folder, "robots.txt"), `Sitemap: ${new URL("sitemap.xml", address).href}\n`);
}

async function writeSearchIndex(folder: string): Promise<void> {
  const { index, errors } = await pagefind.createIndex();
  errors.push(...(await index!.addDirectory({ path: folder })).errors);
  const { files } = await index!.getFiles();
  await pagefind.close();
  if (errors.length > 0) throw new Error(`The search index could not be made: ${errors.join("; ")}`);
  // The site has a search box of its own, and does without Pagefind's.
  for (const { path, content } of files.filter(({ path }) => !/-ui\.|highlight/.test(path))) {
    await mkdir(dirname(join(folder, "pagefind", path)), { recursive: true });
    await writeFile(join(folder, "pagefind", path), content);
  }
}

/** Each file is saved only if it has the hash of this release, so a saved copy is never a mix of two. */
async function writeServiceWorker(folder: string, address: URL): Promise<void> {
  const hashOf = async (url: string): Promise<string> =>
    `sha256-${createHash("sha256")
      .update(await readFile(join(folder, url)))
      .digest("base64")}`;
  await generateSW({
    globDirectory: folder,
    globPatterns: ["**/*"],
    globIgnores: ["eq/*/card.png", "sitemap.xml", "robots.txt", "404.html"],
    swDest: join(folder, "sw.js"),
    cacheId: `eulers-moon${address.pathname}`,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
    maximumFileSizeToCacheInBytes: 50_000_000,
    manifestTransforms: [
      async (entries) => ({
        manifest: await Promise.all(entries.map(async (entry) => ({ ...entry, integrity: await hashOf(entry.url) }))),
      }),
    ],
  });
}

/** What is made from the finished pages: the sitemap, the search index and the worker that saves for offline. */
export function finishing(address: URL): AstroIntegration {
  return {
    name: "finishing",
    hooks: {
      async "astro:build:done"({ dir, pages }) {
        const folder = fileURLToPath(dir);
        await writeSitemap(
          folder,
          address,
          pages.map(({ pathname }) => pathname),
        );
        await writeSearchIndex(folder);
        await writeServiceWorker(folder, address);
      },
    },
  };
}
