import { defineConfig } from "vitest/config";

/** These read what `npm run build` has made. */
const BUILT = "test/**/*.built.test.ts";
/** So do these, in a browser that `npm test` does not ask for. */
const WEBKIT = "test/webkit/*.test.ts";

export default defineConfig({
  cacheDir: ".cache/vitest",
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "unit", include: ["test/**/*.test.ts"], exclude: [BUILT, WEBKIT] } },
      { extends: true, test: { name: "built", include: [BUILT] } },
      { extends: true, test: { name: "webkit", include: [WEBKIT] } },
    ],
  },
});
