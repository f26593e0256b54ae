// Chromium slows a thread by making it spin for three times as long as has passed, so a wait for a core counts fourfold.
// A phone has cores to spare. On a machine that has few, the slowed thread is given one to itself.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";

const last = cpus().length - 1;
const confine = (id, cores, ...flags) => spawnSync("taskset", [...flags, "-pc", cores, String(id)]).status === 0;

/** Puts every page's own thread on the last core, and all else on the others. It says whether it could, as on Linux. */
export async function setCoreAside(browser) {
  const protocol = await browser.newBrowserCDPSession();
  const { processInfo } = await protocol.send("SystemInfo.getProcessInfo");
  await protocol.detach();
  if (last < 1 || !confine(process.pid, `0-${last - 1}`, "-a")) return false;
  for (const { id, type } of processInfo) {
    confine(id, `0-${last - 1}`, "-a");
    if (type === "renderer") confine(id, `${last}`);
  }
  return true;
}
