import type { Plugin } from "vite";
import { BUNDLER_TARGETS } from "./oldest-browsers.ts";

/** Always wanted together. Left alone they would make dozens of tiny files, which compress badly and queue on a slow line. */
const ENGINE = [
  "src/orbit/(?!plain-sum|tide-parts|simulate|true-anomaly)",
  "src/sky/(constants|moon-scenario)",
  "src/text/",
  "vite/preload-helper",
  "content/data/moon-2000",
  "src/figure/(camera|figure|history|index|inset|link|marks|motions|orbit-marks|parameters|plot|rich-text|ruler)\\.ts",
  "src/figure/(shapes|sky|state|steps|style|views)\\.ts",
  "components/stage/(?!open-link|values|start|Stage)",
  "components/controls/(control|controls|icons|player)\\.ts",
  "content/figures\\.ts",
];

const PAGE = ["components/controls/(clipboard|dom)", "components/site/address", "components/equation/popover"];

/** How the browser's code is split, to keep a chapter within its budget. */
export const bundling: Plugin = {
  name: "bundling",
  configEnvironment(name) {
    if (name !== "client") return undefined;
    const groups = Object.entries({ engine: ENGINE, page: PAGE }).map(([name, files]) => ({
      name,
      test: new RegExp(files.join("|")),
    }));
    return {
      build: {
        target: BUNDLER_TARGETS,
        // The list of every figure's imports would outweigh the round trip that it saves.
        modulePreload: false,
        rolldownOptions: {
          output: { codeSplitting: { groups } },
          // d3's index would bring in its transitions, which nothing here uses, for the sake of their side effects.
          treeshake: { moduleSideEffects: (id) => !/node_modules\/d3[-/]/.test(id) },
        },
      },
    };
  },
};
