// The stage on a phone, held either way, at 400% zoom, on a tablet's keyboard and in forced colours.
import sharp from "sharp";
import { centreOf, expect, figureReady, nextFrames, open, PHONE, scrollsSideways, stateOf, test } from "./fixtures.ts";

const CHAPTER = "course/eight-equations/";
const screen = (width, height) => ({ ...PHONE, viewport: { width, height } });
const isUncovered = (locator) =>
  locator.evaluate((each) => {
    const { x, y, width } = each.getBoundingClientRect();
    return each.contains(document.elementFromPoint(x + width / 2, y + 4));
  });
const show = async (page, cue) => {
  await page
    .locator(`[data-cue="${cue}"] .enter`)
    .first()
    .evaluate((button) => button.click());
  await expect(page.locator(`[data-view="${cue.split("/")[1]}"]`)).toBeVisible();
  await figureReady(page);
};
test.use({ reducedMotion: "reduce" });

test.describe("at 390 × 664", () => {
  test.use(screen(390, 664));

  test("one picture is large, the others are a tap away, and the step's control is in sight", async ({ page }) => {
    await open(page, `${CHAPTER}#32-node`);
    const canvas = page.locator(".pictures canvas");
    for (const [tab, name] of Object.entries({
      Sky: /among the stars/,
      Plot: /^Plot: Turn of the node/,
      Scene: /tilted ellipse/,
    })) {
      await page.getByRole("group", { name: "Pictures" }).getByRole("button", { name: tab }).first().tap();
      await expect(canvas).toHaveAccessibleName(name);
      const { width, height } = await canvas.boundingBox();
      expect([width > 370, height > 190], `${tab}: ${width} × ${height}`).toEqual([true, true]);
    }
    await expect(page.locator(".drawer").getByRole("switch")).toHaveAccessibleName(/node/i);
    await expect(page.locator(".drawer").getByRole("switch")).toBeInViewport({ ratio: 1 });
  });

  test("a player that the step does not need waits in the drawer", async ({ page }) => {
    await open(page, "course/torque/");
    await show(page, "tipping-arrow/lever");
    await expect(page.locator(".drawer").getByRole("slider")).toHaveCount(1);
    await expect(page.locator(".player")).toBeHidden();
    await page.getByRole("button", { name: "Controls" }).tap();
    await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  });

  test("the stage folds away from a question that is being answered", async ({ page }) => {
    await open(page, "course/torque/#exercises");
    const form = page.locator("form[data-kind=number]").first();
    const field = form.getByRole("textbox");
    await field.evaluate((each) => scrollBy(0, each.getBoundingClientRect().top - 430));
    expect(await isUncovered(form)).toBe(false);
    await page.touchscreen.tap(...(await centreOf(field)));
    await expect(page.locator(".pictures")).toBeHidden();
    expect((await field.boundingBox()).y).toBeCloseTo(430, -0.5);
    expect([await isUncovered(form), await isUncovered(field)]).toEqual([true, true]);
    await page.getByRole("button", { name: "Show the figure" }).tap();
    await expect(page.locator(".pictures")).toBeVisible();
  });
});

test.describe("at 740 × 360", () => {
  test.use(screen(740, 360));

  test("the figure stands whole beside the text", async ({ page }) => {
    await open(page, `${CHAPTER}#32-node`);
    await expect(page.locator("figure-stage")).toBeInViewport({ ratio: 1 });
    expect((await page.locator(".scene").boundingBox()).height).toBeGreaterThan(200);
    expect(await isUncovered(page.locator("[data-equation='32-node']"))).toBe(true);
    expect(await scrollsSideways(page)).toBe(false);
  });
});

test.describe("at 400% zoom", () => {
  test.use({ viewport: { width: 320, height: 256 } });

  test("the text has the screen, and the figure takes it when asked", async ({ page }) => {
    await page.goto(`${CHAPTER}#breathing`);
    await expect(page.locator("html")).toHaveClass(/stage-folded/);
    expect((await page.locator("figure-stage").boundingBox()).height).toBeLessThan(40);
    await page.locator("#breathing .enter").press("Enter");
    await figureReady(page);
    await expect(page.locator("figure-stage")).toBeInViewport({ ratio: 0.99 });
    expect((await page.locator(".scene").boundingBox()).height).toBeGreaterThan(120);
    await page.keyboard.press("Escape");
    await expect(page.locator(".pictures")).toBeHidden();
    expect(await isUncovered(page.locator("#breathing .enter"))).toBe(true);
    expect(await scrollsSideways(page)).toBe(false);
  });
});

test.describe("at 820 × 1180", () => {
  test.use({ viewport: { width: 820, height: 1180 } });

  test("Tab goes through the figure, and neither scrolls the page nor changes the view", async ({ page }) => {
    await open(page, `${CHAPTER}#breathing`);
    await page.locator("#breathing .enter").press("Enter");
    await expect(page.locator("[data-figure]")).toBeFocused();
    const place = async () => [await page.evaluate(() => scrollY), (await stateOf(page)).view];
    const before = await place();
    for (let press = 0; press < 8; press++) {
      await page.keyboard.press("Tab");
      await nextFrames(page);
      await expect(page.locator("figure-stage :focus")).toBeInViewport();
      expect(await place()).toEqual(before);
    }
  });
});

test.describe("in forced colours", () => {
  test.use({ forcedColors: "active" });

  /** The part of a control's pixels that differ from its first, and all of them. */
  async function lookOf(control) {
    const data = await sharp(await control.screenshot())
      .greyscale()
      .raw()
      .toBuffer();
    return { inked: data.filter((value) => Math.abs(value - data[0]) > 60).length / data.length, data };
  }

  test("a slider and a switch can be seen, and so can their values", async ({ page }) => {
    await open(page, "eq/32-node/");
    for (const control of [page.getByRole("slider").last(), page.locator(".drawer").getByRole("switch").first()]) {
      const before = await lookOf(control);
      await page.mouse.click(...(await centreOf(control)));
      await page.mouse.click(5, 300);
      await figureReady(page);
      expect(before.inked).toBeGreaterThan(0.03);
      expect((await lookOf(control)).data.equals(before.data)).toBe(false);
    }
  });
});
