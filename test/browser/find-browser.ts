import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** Chromium without its windows and menus, which opens a page in two thirds of the time. */
export const LIGHT_BROWSER = "chromium-headless-shell";
const NAMES = [LIGHT_BROWSER, "chromium", "chromium-browser", "google-chrome"];
const MAC = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export const NO_BROWSER =
  "No Chromium or Chrome was found. Install one (on Debian, `sudo apt-get install chromium`), or set CHROMIUM to its path.";

export const onPath = (...names) =>
  (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** $CHROMIUM, else one that is installed. */
export const findBrowser = () =>
  process.env.CHROMIUM || [...onPath(...NAMES), MAC, chromium.executablePath()].find((path) => existsSync(path));
