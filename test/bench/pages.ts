// How the heaviest chapters load and rest on a slow phone. `--minutes` sets the length of the memory test, and `--chapters` their number.
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { playing } from "./frame-times.ts";
import { withBrowser } from "./session.ts";

const { values } = parseArgs({
  options: { minutes: { type: "string", default: "10" }, chapters: { type: "string", default: "3" } },
});
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 7.5e5 / 8 };

const weightOf = (slug) => gzipSync(readFileSync(`dist/course/${slug}/index.html`)).length;
const slugs = readdirSync("dist/course").filter((name) => !name.includes("."));
const heaviest = new Set([
  ...slugs.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, Number(values.chapters)),
  "eight-equations",
  "eclipses",
]);

function watchLoading() {
  Object.assign(window, { paint: 0, shift: 0 });
  const watch = (type, see) =>
    new PerformanceObserver((list) => list.getEntries().forEach(see)).observe({ type, buffered: true });
  watch("largest-contentful-paint", (entry) => (window.paint = entry.startTime));
  watch("layout-shift", (entry) => (window.shift += entry.hadRecentInput ? 0 : entry.value));
}

const metric = async (protocol, name) =>
  (await protocol.send("Performance.getMetrics")).metrics.find((each) => each.name === name).value;

await withBrowser(async (browser, address) => {
  async function openSlowly(slug) {
    const page = await browser.newPage(PHONE);
    const protocol = await page.context().newCDPSession(page);
    await protocol.send("Performance.enable");
    await protocol.send("Network.enable");
    await protocol.send("Network.emulateNetworkConditions", NETWORK);
    await protocol.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(watchLoading);
    await page.goto(`${address}course/${slug}/`);
    await page.locator(".readouts > div").first().waitFor({ timeout: 90_000 });
    await page.waitForTimeout(1000);
    return { page, protocol };
  }

  const rows = [];
  for (const slug of heaviest) {
    const { page, protocol } = await openSlowly(slug);
    const { paint, shift } = await page.evaluate(() => ({ paint: window.paint, shift: window.shift }));
    await page.locator("figure-stage").evaluate((stage) => stage.scrollIntoView());
    await page.waitForTimeout(1000);
    await playing(page, () => page.waitForTimeout(1000));
    await page.waitForTimeout(1000);
    const before = await metric(protocol, "ScriptDuration");
    await page.waitForTimeout(3000);
    rows.push({
      chapter: slug,
      "paint, s": (paint / 1000).toFixed(2),
      shift: shift.toFixed(3),
      "idle script, ms": (1000 * ((await metric(protocol, "ScriptDuration")) - before)).toFixed(1),
    });
    await page.close();
  }
  console.table(rows);

  const { page, protocol } = await openSlowly("eight-equations");
  await protocol.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await page.getByRole("button", { name: "Controls" }).click();
  await page.getByLabel("Speed").selectOption("4 months/s");
  const heap = [];
  await playing(page, async () => {
    for (let minute = 0; minute < Number(values.minutes); minute++) {
      await page.waitForTimeout(60_000);
      await protocol.send("HeapProfiler.collectGarbage");
      heap.push(((await metric(protocol, "JSHeapUsedSize")) / 1e6).toFixed(1));
    }
  });
  console.log(`Heap after each minute of play in chapter 17, MB: ${heap.join(", ")}`);
});
