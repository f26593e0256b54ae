// Chromium slows a page's thread by keeping it spinning, and so on a machine with few cores that thread and the others
// hold one another up, as they would not on a phone. It is given a core of its own, unless SHARE_CORES is set.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";

const last = cpus().length - 1;
const confine = (id, cores, ...flags) => spawnSync("taskset", [...flags, "-pc", cores, String(id)]).status === 0;

/** Puts each page's thread on the last core, and all else on the others. Where there is no `taskset` it does nothing. */
export async function setCoreAside(browser) {
  if (process.env.SHARE_CORES || last < 1 || !confine(process.pid, `0-${last - 1}`, "-a")) return;
  const protocol = await browser.newBrowserCDPSession();
  const { processInfo } = await protocol.send("SystemInfo.getProcessInfo");
  await protocol.detach();
  for (const { id, type } of processInfo) {
    confine(id, `0-${last - 1}`, "-a");
    if (type === "renderer") confine(id, `${last}`);
  }
}
