import { defineConfig } from "vitest/config";

/** These read what `npm run build` has made. */
const BUILT = "test/**/*.built.test.ts";

export default defineConfig({
  cacheDir: ".cache/vitest",
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "unit", include: ["test/**/*.test.ts"], exclude: [BUILT] } },
      { extends: true, test: { name: "built", include: [BUILT] } },
    ],
  },
});
