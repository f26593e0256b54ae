// A press in the text, made while the page is moving or its code is still on the way.
import { expect, figureReady, nextFrames, open, stateOf, test } from "./fixtures.ts";

const CHAPTER = "course/eight-equations/";
const MOON = "**/moon.figure.*.js";
const ATTEMPT = "**/attempt.*.js";
test.use({ reducedMotion: "reduce" });

const wordsOn = (page, name = "Run them for 18.6 years") => page.getByRole("button", { name });
const sessionOn = (page) =>
  page.evaluate(() => {
    const { playing, speed, state } = document.querySelector("figure-stage").session;
    return { playing, speed, view: state.view };
  });
const RUNNING = { playing: true, speed: "3 years/s", view: "all" };

/** Scrolls until something is so many pixels from the top. The reading line is at 378. */
async function bring(locator, top) {
  await locator.page().waitForFunction(() => !document.querySelector(".arriving"));
  await locator.evaluate((each, top) => scrollBy(0, each.getBoundingClientRect().top - top), top);
  await nextFrames(locator.page());
}

/** Keeps a file from the page, until the function that is returned is called. */
async function holdBack(page, file) {
  const held = Promise.withResolvers();
  await page.route(file, (route) => held.promise.then(() => route.continue()));
  return held.resolve;
}

test("a press counts though the reader scrolls into its passage while the figure loads", async ({ page }) => {
  const release = await holdBack(page, MOON);
  await open(page, CHAPTER);
  await bring(wordsOn(page), 700);
  await wordsOn(page).press("Enter");
  await bring(wordsOn(page), 350);
  release();
  await expect.poll(() => sessionOn(page)).toEqual(RUNNING);
});

test("a scroll that was made before a press, and is heard after it, does not undo it", async ({ page }) => {
  await open(page, CHAPTER);
  await bring(wordsOn(page), 150);
  await expect.poll(() => stateOf(page)).toMatchObject({ view: "seven" });
  await wordsOn(page).evaluate((words) => (scrollBy(0, 5), words.click()));
  await nextFrames(page);
  await expect.poll(() => sessionOn(page)).toEqual(RUNNING);
});

test("words that are reached while the page is loading stay where they are", async ({ page }) => {
  const held = Promise.withResolvers();
  await page.route("**/slow.png", (route) => held.promise.then(() => route.fulfill({ body: "" })));
  await page.addInitScript(() => addEventListener("DOMContentLoaded", () => (new Image().src = "slow.png")));
  await page.goto(CHAPTER, { waitUntil: "domcontentloaded" });
  await figureReady(page);
  await expect(page.locator("html")).toHaveClass(/arriving/);
  const top = await wordsOn(page).evaluate(
    (words) => (words.focus(), words.click(), words.getBoundingClientRect().top),
  );
  held.resolve();
  await expect(page.locator("html")).not.toHaveClass(/arriving/);
  await nextFrames(page);
  expect(Math.abs((await wordsOn(page).boundingBox()).y - top)).toBeLessThan(1);
  await expect.poll(() => sessionOn(page)).toEqual(RUNNING);
});

test("a press that comes late does not act on another view", async ({ page }) => {
  const release = await holdBack(page, ATTEMPT);
  const asked = page.waitForRequest(ATTEMPT);
  await open(page, CHAPTER);
  await bring(wordsOn(page), 350);
  await expect.poll(() => stateOf(page)).toMatchObject({ view: "all" });
  await wordsOn(page).press("Enter");
  await bring(page.locator("#nodding"), 250);
  await expect.poll(() => stateOf(page)).toMatchObject({ view: "inclination" });
  const before = await sessionOn(page);
  release();
  await page.evaluate((file) => import(file).then(() => undefined), (await asked).url());
  await nextFrames(page);
  expect(await sessionOn(page)).toEqual(before);
});

test("a press that comes late does not spoil the question that the reader has reached", async ({ page }) => {
  const release = await holdBack(page, MOON);
  await open(page, CHAPTER);
  const words = wordsOn(page, "Plot the node’s retreat");
  await bring(words, 350);
  await words.press("Enter");
  await bring(page.locator("#question-long-rests"), 300);
  release();
  await expect.poll(async () => (await stateOf(page)).t).toBeCloseTo(271.3);
  await figureReady(page);
  expect(await sessionOn(page)).toMatchObject({ playing: false, view: "node" });
});

test("an exercise does not call its figure ready when another has taken the stage", async ({ page }) => {
  const release = await holdBack(page, MOON);
  await open(page, CHAPTER);
  const form = page.locator("#exercise-eight-equations-resting-node");
  await bring(form, 300);
  // A press that comes before the marking has loaded is only made later.
  await form.getByRole("button", { name: "Hint", exact: true }).click();
  await expect(form.getByRole("button", { name: "Another hint" })).toBeVisible();
  await form.locator("[data-do=set-up]").click();
  await bring(page.locator("#nodding"), 250);
  release();
  await expect.poll(() => stateOf(page)).toMatchObject({ view: "inclination" });
  await figureReady(page);
  await expect(form).not.toContainText("The figure is ready");
});

test("a press counts once when its exercise is alive and the later ones are not yet", async ({ page }) => {
  await open(page, CHAPTER);
  const forms = page.locator("form[data-exercise]");
  await forms.first().evaluate((form) => {
    const observer = new MutationObserver(() => (observer.disconnect(), form.querySelector("[data-do=hint]").click()));
    observer.observe(form, { attributeFilter: ["data-attempts"] });
  });
  await bring(forms.first(), 300);
  await expect(forms.last()).toHaveAttribute("data-attempts");
  await expect(forms.first().locator(".hints > li:visible")).toHaveCount(1);
});
