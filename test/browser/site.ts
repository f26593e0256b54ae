import { execFileSync } from "node:child_process";
import { serve } from "#cli/serve.ts";

/** The tests use a build of their own under a path, which is the harder case for every link. */
export const PUBLIC_ADDRESS = "https://example.org/physics/moon/";
export const FOLDER = ".cache/site";

export function buildSite() {
  const env = { ...process.env, SITE_URL: PUBLIC_ADDRESS };
  const flags = ["--silent", "--config", "test/browser/astro.config.ts", "--outDir", FOLDER];
  execFileSync(process.execPath, ["src/build/astro.ts", "build", ...flags], {
    env,
    stdio: "inherit",
  });
}

export default async function setUp() {
  if (!process.env.KEEP_BUILD) buildSite();
  const { server, address } = await serve(FOLDER, { port: 0, host: "127.0.0.1" });
  process.env.SITE_UNDER_TEST = address;
  return () => server.close();
}
