import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { publicAddress } from "#build/public-address.ts";
import { optionsFrom } from "#cli/options.ts";
import { serve } from "#cli/serve.ts";

const root = mkdtempSync(join(tmpdir(), "eulers-moon-"));
const site = join(root, "dist");
mkdirSync(site);
writeFileSync(join(root, "outside.txt"), "outside");
writeFileSync(join(site, "index.html"), '<link rel="canonical" href="https://example.org/moon/">home');
writeFileSync(join(site, "404.html"), "not found");
const { server, address } = await serve(site, optionsFrom(["--port", "0"]));
const { port } = server.address();
afterAll(() => (server.close(), rmSync(root, { recursive: true })));

/** Unlike fetch, it sends the path just as it is given. */
const statusOf = (path) =>
  new Promise((resolve) => get({ host: "127.0.0.1", port, path }, (response) => resolve(response.resume().statusCode)));

test("it serves on loopback, under the path that the site was built for", async () => {
  expect(server.address().address).toBe("127.0.0.1");
  expect(address).toBe(`http://127.0.0.1:${port}/moon/`);
  expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toContain("home");
});

test.for([
  "/moon/../outside.txt",
  "/moon/%2e%2e/outside.txt",
  "/moon/..%2foutside.txt",
  "/moon/%",
  "/moon/%00",
  "/outside.txt",
])("%s is not found", async (path) => expect(await statusOf(path)).toBe(404));

test("bad flags, a port in use, a missing build and a bad address each say so", async () => {
  expect(() => optionsFrom(["--port", "80a"])).toThrow(/whole number/);
  expect(() => optionsFrom(["--prot", "1"])).toThrow(/--prot.*--help/);
  expect(() => optionsFrom(["--host", ""])).toThrow(/needs an address/);
  await expect(serve(site, { port, host: "127.0.0.1" })).rejects.toThrow(/in use/);
  await expect(serve(root, { port: 0, host: "127.0.0.1" })).rejects.toThrow(/not been built/);
  expect(() => publicAddress("example.org")).toThrow(/SITE_URL/);
  expect(publicAddress("https://example.org/moon").pathname).toBe("/moon/");
});
