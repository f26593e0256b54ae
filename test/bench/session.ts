import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "#cli/serve.ts";
import { launchOptions } from "../browser/launch.ts";

const FOLDER = ".cache/bench";

/** Runs a benchmark in a browser, on the built site, gzipped as a public host would send it. */
export async function withBrowser(measure, site = "dist") {
  rmSync(FOLDER, { recursive: true, force: true });
  cpSync(site, FOLDER, { recursive: true });
  for (const file of readdirSync(FOLDER, { recursive: true }).filter((name) =>
    /\.(html|js|css|svg|json|csv)$/.test(name),
  )) {
    writeFileSync(`${FOLDER}/${file}.gz`, gzipSync(readFileSync(`${FOLDER}/${file}`)));
  }
  const { server, address } = await serve(FOLDER, { port: 0, host: "127.0.0.1" });
  const browser = await chromium.launch(launchOptions);
  try {
    await measure(browser, address);
  } finally {
    await browser.close();
    server.close();
  }
}
