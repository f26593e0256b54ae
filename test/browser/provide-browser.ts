// Runs first in `npm test`. A Debian container gets Debian's Chromium; any other machine is told what it lacks.
import { canInstall, install, isInstalled } from "./debian.ts";
import { findBrowser, LIGHT_BROWSER, NO_BROWSER } from "./find-browser.ts";

if (!process.env.CHROMIUM && !isInstalled(LIGHT_BROWSER) && canInstall()) {
  console.log("Installing Debian's Chromium for the browser tests.");
  try {
    install(LIGHT_BROWSER, "fonts-dejavu-core");
  } catch {
    console.log("It could not be installed, so another Chromium or Chrome will be looked for.");
  }
}

if (!findBrowser()) {
  console.error(NO_BROWSER);
  process.exit(1);
}
