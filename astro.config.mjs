import { satteri } from "@astrojs/markdown-satteri";
import mdx from "@astrojs/mdx";
import { defineConfig } from "astro/config";
import { bundling, squeezing } from "#build/bundling.ts";
import { figureFiles } from "#build/figure-files.ts";
import { figureTypes } from "#build/figure-types.ts";
import { finishing } from "#build/finishing.ts";
import { glossaryPlugin } from "#build/glossary-plugin.ts";
import { BUNDLER_TARGETS } from "#build/oldest-browsers.ts";
import { publicAddress } from "#build/public-address.ts";
import { scormParts } from "#build/scorm-parts.ts";
import { GLOSSARY } from "#content/glossary/index.ts";
import { mathPlugin } from "#typeset/math-plugin.ts";

const address = publicAddress(process.env.SITE_URL);

export default defineConfig({
  site: address?.origin,
  base: address?.pathname,
  cacheDir: ".cache/astro",
  compressHTML: true,
  devToolbar: { enabled: false },
  integrations: [mdx(), figureTypes, scormParts, finishing(address)],
  markdown: {
    syntaxHighlight: false,
    processor: satteri({ features: { math: true }, mdastPlugins: [mathPlugin, glossaryPlugin(GLOSSARY)] }),
  },
  vite: {
    cacheDir: ".cache/vite",
    plugins: [bundling, squeezing, figureFiles()],
    optimizeDeps: { include: ["d3"] },
    // Named as the pages name them, so that a table that both use is stored once.
    worker: {
      format: "es",
      plugins: () => [squeezing],
      rolldownOptions: { output: { assetFileNames: "_astro/[name].[hash][extname]" } },
    },
    build: { assetsInlineLimit: 0, cssTarget: BUNDLER_TARGETS },
  },
});
