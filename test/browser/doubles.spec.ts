// Numbers, sliders and handles while the figure moves, when the page's own are out of sight.
import sharp from "sharp";
import { centreOf, expect, open, PHONE, stateOf, test } from "./fixtures.ts";

const PAGE = "eq/18-upright-torque/";
test.use({ reducedMotion: "reduce" });

/** Plays the figure until it has its doubles, and then stops the clock but not the play. */
async function playStill(page) {
  await page.evaluate(() => document.querySelector("figure-stage").session.play(true));
  await page.locator(".readouts .doubled").first().waitFor();
  await page.locator(".track.doubled").first().waitFor({ state: "attached" });
  await page.evaluate(() => (document.querySelector("figure-stage").session.tick = () => {}));
  await page.waitForTimeout(500);
}

/** Where the ink of an element lies, in pixels, and how much of it there is. */
async function inkIn(page, clip) {
  const { data, info } = await sharp(await page.screenshot({ clip }))
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  let [sum, across, down] = [0, 0, 0];
  data.forEach((value, at) => {
    const ink = Math.max(0, 200 - value);
    [sum, across, down] = [sum + ink, across + ink * (at % info.width), down + ink * Math.floor(at / info.width)];
  });
  return { sum, x: across / sum, y: down / sum };
}

test("a double looks as its number or thumb does at rest", async ({ page }) => {
  await open(page, PAGE);
  await playStill(page);
  const clips = await Promise.all(
    (await page.locator("figure-stage .doubled").all()).map((each) => each.boundingBox()),
  );
  const inks = async () => Promise.all(clips.map((clip) => inkIn(page, clip)));
  const doubled = await inks();
  await page.getByRole("button", { name: "Pause" }).click();
  await expect(page.locator(".doubled, .double")).toHaveCount(0);
  expect(clips.length).toBeGreaterThan(3);
  for (const [at, { sum, x, y }] of (await inks()).entries()) {
    expect(Math.abs(doubled[at].x - x)).toBeLessThan(1.5);
    expect(Math.abs(doubled[at].y - y)).toBeLessThan(1);
    expect(Math.abs(Math.log(doubled[at].sum / sum))).toBeLessThan(0.3);
  }
});

test("a slider shows the figure's value while it plays, and can be dragged meanwhile", async ({ page }) => {
  await open(page, PAGE);
  await playStill(page);
  const slider = page.getByRole("slider", { name: /σ/ });
  const degrees = () =>
    page.evaluate(() => (document.querySelector("figure-stage").session.present().sigma * 180) / Math.PI);
  expect(parseFloat(await slider.getAttribute("aria-valuetext"))).toBeCloseTo(await degrees(), -0.01);
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 10, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y, { steps: 5 });
  await page.mouse.up();
  expect(Math.abs((await degrees()) - 180)).toBeLessThan(3);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  async function swipe(page, [x, y], across, down) {
    const protocol = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => protocol.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (const part of [0.5, 0.75, 1]) await touch("touchMove", { x: x + across * part, y: y + down * part });
    await touch("touchEnd");
  }

  test("a finger drags a slider, and scrolls the page from one without moving it", async ({ page }) => {
    await open(page, "course/eight-equations/#nodding");
    const middle = await centreOf(page.getByRole("slider", { name: "Time" }));
    const top = await page.evaluate(() => scrollY);
    await swipe(page, middle, 0, -60);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
    expect((await stateOf(page)).t).toBe(0);
    await swipe(page, middle, 50, 0);
    await expect.poll(async () => (await stateOf(page)).t).toBeGreaterThan(400);
  });

  test("a finger catches a handle that has moved on from its button", async ({ page }) => {
    await open(page, "course/torque/");
    await page.evaluate(() => document.querySelector("figure-stage").show("tipping-arrow", "lever"));
    await page.locator("figure-stage").scrollIntoViewIfNeeded();
    const handle = page.getByRole("button", { name: /^Drag .*σ/ });
    const set = (t) => page.evaluate((t) => document.querySelector("figure-stage").session.set({ t }), t);
    await set(2);
    await page.waitForTimeout(500);
    const place = await centreOf(handle);
    await set(0);
    await page.waitForTimeout(500);
    // It is kept trembling about the place that was found, so that its button never follows.
    await page.evaluate(() => {
      const { session } = document.querySelector("figure-stage");
      session.play(true);
      session.tick = () =>
        session.set({ t: document.querySelector(".astir") ? 2 + Math.random() / 1000 : Math.random() / 1000 });
    });
    await page.waitForTimeout(300);
    const [before, top] = [await stateOf(page), await page.evaluate(() => scrollY)];
    await swipe(page, place, 10, 50);
    await expect.poll(async () => (await stateOf(page)).sigma).not.toBe(before.sigma);
    expect([(await stateOf(page)).yaw, await page.evaluate(() => scrollY)]).toEqual([before.yaw, top]);
  });
});
