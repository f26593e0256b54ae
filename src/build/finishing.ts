import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { escapeMarkup } from "#text/escape.ts";
import { checkBrowsers } from "./check-browsers.ts";
import { COST_OF_NO_ADDRESS } from "./public-address.ts";
import { writeSearchIndex } from "./search-index.ts";
import { writeServiceWorker } from "./service-worker.ts";

/** Pages that stand in for another, or are empty without a link's data. */
const UNLISTED = /^(404|embed|assignment|scorm)\b/;

/** A sitemap takes only whole addresses, so with no public one it is empty. */
async function writeSitemap(folder: string, address: URL | undefined, paths: readonly string[]): Promise<void> {
  const listed = address ? paths.filter((path) => !UNLISTED.test(path)).toSorted() : [];
  const entries = listed.map((path) => `<url><loc>${escapeMarkup(new URL(path, address).href)}</loc></url>\n`);
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
  await writeFile(join(folder, "sitemap.xml"), xml);
  const pointer = address ? `Sitemap: ${new URL("sitemap.xml", address).href}\n` : "";
  await writeFile(join(folder, "robots.txt"), `User-agent: *\nDisallow:\n${pointer}`);
}

/** What is made from the finished pages: the sitemap, the search index and the worker that saves for offline. */
export function finishing(address: URL | undefined): AstroIntegration {
  return {
    name: "finishing",
    hooks: {
      async "astro:build:done"({ dir, pages, logger }) {
        const folder = fileURLToPath(dir);
        const paths = pages.map(({ pathname }) => pathname);
        await writeSitemap(folder, address, paths);
        await writeSearchIndex(folder);
        await checkBrowsers(folder);
        await writeServiceWorker(folder, address?.pathname ?? "/");
        // GitHub Pages, publishing from a branch, would otherwise leave out _astro/ for its underscore.
        await writeFile(join(folder, ".nojekyll"), "");
        if (!address) logger.warn(COST_OF_NO_ADDRESS);
      },
    },
  };
}
