// The site's own settings, with some made-up moves beside the real ones, so that there is always one to follow.
import { resolve } from "node:path";
import { mergeConfig } from "astro/config";
import config from "../../astro.config.mjs";

const alias = { "#content/moves.ts": resolve("test/browser/sample-moves.ts") };

export default mergeConfig(config, { vite: { resolve: { alias } } });
