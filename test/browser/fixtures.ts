import { globSync } from "node:fs";
import { expect, test as base } from "@playwright/test";
import { chapterOf } from "#content/folders.ts";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const SLUGS = globSync("content/chapters/*/chapter.mdx")
  .sort()
  .map((file) => chapterOf(file.replaceAll("\\", "/")).slug);

/** Every test also fails on an error in the console, or on a request to another origin. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  baseURL: ({}, use) => use(process.env.SITE_UNDER_TEST),
  complaints: [
    async ({ context, baseURL }, use) => {
      const complaints = [];
      context.on("weberror", (error) => complaints.push(error.error().stack));
      context.on(
        "console",
        (message) => message.type() === "error" && complaints.push(`${message.text()} ${message.location().url}`),
      );
      context.on(
        "request",
        (request) => new URL(request.url()).origin !== new URL(baseURL).origin && complaints.push(request.url()),
      );
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});
export { expect };

/** Waits until the live figure has replaced its still, and any long run is over. */
export async function figureReady(page) {
  await page.locator(".stage-body .readouts > div").first().waitFor({ state: "attached", timeout: 90_000 });
  await expect(page.locator("[data-status=working]")).toHaveCount(0, { timeout: 90_000 });
  await nextFrames(page);
}

export const nextFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(done)))),
  );

export async function open(page, address) {
  await page.goto(address);
  await figureReady(page);
}

export const stateOf = (page) => page.evaluate(() => document.querySelector("figure-stage").session.state);

/** All that the figure shows, as markup. */
export const pictureOf = (page) =>
  page.$$eval(".stage-body :is(.drawing, .readouts, .status)", (all) => all.map((each) => each.innerHTML).join());

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, locator, across, down) {
  const [x, y] = await centreOf(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y + down, { steps: 3 });
  await page.mouse.up();
}

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const buffer = Buffer.concat(await (await download.createReadStream()).toArray());
  return { name: download.suggestedFilename(), mimeType: "text/plain", buffer };
}
