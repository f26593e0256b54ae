// The pictures, when something that they use is missing or changes.
import { expect, figureReady, inkOf, open, pictureOf, pixelsOf, test } from "./fixtures.ts";

const PAGE = "eq/32-node/";
test.use({ reducedMotion: "reduce" });

/** No mark of this figure has the green of Africa. */
const landIn = async (page) =>
  (await pixelsOf(page.locator(".scene canvas"))).filter(([red, green, blue]) => green > red + 4 && green > blue + 12)
    .length;

test("the figure is painted before its maps and stars have come, and again when they do", async ({ page, context }) => {
  const held = Promise.withResolvers();
  await context.route(/\.webp$|stars\..*json$/, (route) => held.promise.then(() => route.continue()));
  await page.goto(PAGE);
  await expect.poll(async () => (await pixelsOf(page.locator(".scene canvas"))).length).toBeGreaterThan(1000);
  expect(await landIn(page)).toBe(0);
  held.resolve();
  await figureReady(page);
  expect(await landIn(page)).toBeGreaterThan(5);
});

test("the figure works if its maps, stars and typefaces are damaged", async ({ page, context }) => {
  await context.route(/\.webp$|stars\..*json$|\.woff2$/, (route) => route.fulfill({ body: "<p>Log in first" }));
  await open(page, PAGE);
  expect(await inkOf(page, "psi")).toBeGreaterThan(100);
  const before = await pictureOf(page);
  await page.getByRole("button", { name: "Step", exact: true }).click();
  expect(await pictureOf(page)).not.toBe(before);
});

test("a browser that cannot paint in a worker paints in the page", async ({ page }) => {
  await page.addInitScript(() => {
    delete HTMLCanvasElement.prototype.transferControlToOffscreen;
    delete window.OffscreenCanvas;
  });
  await open(page, PAGE);
  expect(page.workers()).toEqual([]);
  expect(await inkOf(page, "psi")).toBeGreaterThan(100);
  expect(await landIn(page)).toBeGreaterThan(5);
});

test("a plot changes its ink with the theme", async ({ page }) => {
  await open(page, PAGE);
  async function brightness() {
    const pixels = await pixelsOf(page.locator(".plot canvas").first());
    return pixels.flat().reduce((sum, channel) => sum + channel, 0) / (3 * pixels.length);
  }
  expect(await brightness()).toBeLessThan(140);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(brightness).toBeGreaterThan(150);
});

test("a plot says what it shows, and gives its values as a table", async ({ page }) => {
  await open(page, PAGE);
  await expect(page.locator(".says").first()).toContainText(/node.*\./);
  const ask = page.getByRole("button", { name: /^Values of Turn of the node/ });
  await ask.press("Enter");
  await page.getByRole("dialog").waitFor();
  const cells = await page.getByRole("dialog").getByRole("row").last().locator("> *").allTextContents();
  const [day, turn] = cells.map((text) => Number(text.replace("−", "-")));
  // The node goes round backwards in 18.6 years, and strays from that pace by up to 2°.
  expect(day).toBeGreaterThan(100);
  expect(Math.abs(turn + (360 * day) / 6798)).toBeLessThan(3);
  await page.keyboard.press("Escape");
  await expect(ask).toBeFocused();
});
