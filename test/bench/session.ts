import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "#cli/serve.ts";
import { launchOptions } from "../browser/launch.ts";

/** Runs a benchmark in a browser, on the built site, gzipped as a public host would send it. */
export async function withBrowser(measure, site = "dist") {
  const folder = `.cache/bench/${site.replace(/\W+/g, "-")}`;
  rmSync(folder, { recursive: true, force: true });
  cpSync(site, folder, { recursive: true });
  for (const file of readdirSync(folder, { recursive: true }).filter((name) =>
    /\.(html|js|css|svg|json|csv)$/.test(name),
  )) {
    writeFileSync(`${folder}/${file}.gz`, gzipSync(readFileSync(`${folder}/${file}`)));
  }
  const { server, address } = await serve(folder, { port: 0, host: "127.0.0.1" });
  const browser = await chromium.launch(launchOptions);
  try {
    await measure(browser, address);
  } finally {
    await browser.close();
    server.close();
  }
}
