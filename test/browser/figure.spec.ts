import { centreOf, drag, expect, nextFrames, open, PHONE, pictureOf, stateOf, test } from "./fixtures.ts";

const CHAPTER = "course/eight-equations/";
const timeOf = async (page) => (await stateOf(page)).t;

/** How many frames the page asks for in half a second. */
const framesAsked = (page) =>
  page.evaluate(async () => {
    const original = requestAnimationFrame;
    let count = 0;
    await new Promise((done) => setTimeout(done, 300));
    window.requestAnimationFrame = (callback) => (count++, original(callback));
    await new Promise((done) => setTimeout(done, 500));
    window.requestAnimationFrame = original;
    return count;
  });

test("the home page's orbit runs, and does no work while paused or off screen", async ({ page }) => {
  await page.setViewportSize({ width: 1400, height: 600 });
  await open(page, "");
  expect(await framesAsked(page)).toBeGreaterThan(0);
  await page.locator("footer").scrollIntoViewIfNeeded();
  await expect.poll(() => framesAsked(page)).toBe(0);
  await page.getByRole("button", { name: "Pause" }).click();
  await expect.poll(() => framesAsked(page)).toBe(0);
});

test("a figure's letters are in the typeface of the equations, which tells Υ from Y", async ({ page }) => {
  await open(page, "eq/32-ellipse/");
  const [painter] = page.workers().filter((worker) => worker.url().includes("painter"));
  const loaded = await painter.evaluate(() =>
    [...self.fonts]
      .filter(({ status }) => status === "loaded")
      .map(({ family }) => family)
      .join(),
  );
  expect(loaded).toMatch(/Figure Italic.*Figure Upright|Figure Upright.*Figure Italic/);
});

test.describe("under reduced motion", () => {
  test.use({ reducedMotion: "reduce" });

  test("nothing starts by itself, and the player works by keyboard", async ({ page }) => {
    await open(page, `${CHAPTER}?state=1~moon~all`);
    expect(await framesAsked(page)).toBe(0);
    await page.getByRole("button", { name: "Step", exact: true }).press("Enter");
    expect(await timeOf(page)).toBeCloseTo(10 / 3);
    await page.getByRole("slider", { name: "Time" }).press("End");
    await expect(page.locator(".readouts")).toContainText(/From Newton’s Moon\s*0\.00\d km/);
    await page.getByRole("button", { name: "Reset", exact: true }).press("Space");
    expect(await timeOf(page)).toBe(0);
    await page.getByLabel("Speed").selectOption("1 year/s");
    await page.getByRole("button", { name: "Play", exact: true }).press("Enter");
    await expect.poll(() => timeOf(page)).toBeGreaterThan(365);
  });

  test("the view turns by mouse and by keyboard", async ({ page }) => {
    await open(page, `${CHAPTER}?state=1~moon~all`);
    const scene = page.locator(".scene > canvas").first();
    for (const turn of [() => drag(page, scene, 60, 20), () => scene.press("ArrowLeft")]) {
      const before = await pictureOf(page);
      await turn();
      await expect.poll(() => pictureOf(page)).not.toBe(before);
    }
  });

  test("the keyboard goes from a step to its figure and back", async ({ page }) => {
    await open(page, CHAPTER);
    const enter = page.locator("#breathing .enter");
    await enter.press("Enter");
    await expect(page.locator("[data-figure]")).toBeFocused();
    await expect(page.locator("[data-figure]")).toHaveAttribute("data-view", "parameter");
    await page.keyboard.press("Escape");
    await expect(enter).toBeFocused();
  });

  test("words in the text act on the figure", async ({ page }) => {
    await open(page, CHAPTER);
    await page.getByRole("button", { name: "Run them for 18.6 years" }).press("Enter");
    await expect.poll(() => stateOf(page)).toMatchObject({ view: "all" });
    await expect(page.getByLabel("Speed")).toHaveValue("3 years/s");
    await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  });

  test.describe("on a phone", () => {
    test.use(PHONE);

    test("a swipe up the figure scrolls the page, a swipe across turns it, and the controls fold out", async ({
      page,
      context,
    }) => {
      await open(page, `${CHAPTER}#nodding`);
      const protocol = await context.newCDPSession(page);
      async function swipe(across, down) {
        const [x, y] = await centreOf(page.locator(".scene"));
        const touch = (type, part) =>
          protocol.send("Input.dispatchTouchEvent", {
            type,
            touchPoints: part === undefined ? [] : [{ x: x + across * part, y: y + down * part }],
          });
        await touch("touchStart", 0);
        for (const part of [0.25, 0.5, 0.75, 1]) await Promise.all([touch("touchMove", part), nextFrames(page)]);
        // A finger that lifts while moving starts a fling, and Chromium spends the next tap on stopping it.
        await page.waitForTimeout(200);
        await touch("touchEnd");
      }
      const { yaw } = await stateOf(page);
      await swipe(90, 0);
      await expect.poll(async () => (await stateOf(page)).yaw).toBeLessThan(yaw - 0.3);
      await page.getByRole("button", { name: "Controls" }).tap();
      await page.getByRole("switch", { name: "Newton’s Moon" }).tap();
      expect((await stateOf(page)).ghost).toBe(true);
      const top = await page.evaluate(() => scrollY);
      await swipe(0, -100);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top + 40);
    });
  });
});
