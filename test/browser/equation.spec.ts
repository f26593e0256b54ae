import { centreOf, expect, inkOf, nextFrames, open, PHONE, stateOf, test } from "./fixtures.ts";

test.use({ reducedMotion: "reduce", permissions: ["clipboard-read", "clipboard-write"] });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Sweeps the scene for a place where a mark lies under the pointer, and leaves nothing lit. */
async function placeOfMark(page, light) {
  const place = await page.locator(".scene canvas").evaluate(async (canvas, light) => {
    const { left, right, top, bottom } = canvas.getBoundingClientRect();
    for (let clientY = Math.round((top + bottom) / 2) - 80; clientY < bottom; clientY += 6) {
      for (let clientX = Math.round((left + right) / 2) - 160; clientX < right - 160; clientX += 6) {
        const answer = new Promise((done) => document.addEventListener("pointed", done, { once: true }));
        canvas.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY, pointerType: "mouse" }));
        if ((await answer).target.classList.contains(light)) return [clientX, clientY];
      }
    }
  }, light);
  await page.keyboard.press("Escape");
  await expect(page.locator(".has-lit")).toHaveCount(0);
  return place;
}

for (const [name, device] of Object.entries({ "a wide screen": {}, "a phone": PHONE })) {
  test.describe(name, () => {
    test.use(device);

    test("a link to an equation lands on it, marked and uncovered, beside its figure", async ({ page }) => {
      await open(page, "course/eight-equations/#32-inclination");
      await expect(page.locator("[data-figure]")).toHaveAttribute("data-view", "inclination");
      const equation = page.locator("[data-equation='32-inclination']:target");
      await expect(equation).toBeInViewport({ ratio: 1 });
      await expect(page.locator(".scene")).toBeInViewport({ ratio: 0.99 });
      const { x, y } = await equation.boundingBox();
      expect(
        await page.evaluate(
          ([x, y]) => document.elementFromPoint(x + 20, y + 4).closest("[data-equation]")?.id,
          [x, y],
        ),
      ).toBe("32-inclination");
    });

    test("a symbol lights its marks, and tells its meaning, value and modern name", async ({ page, hasTouch }) => {
      await open(page, "eq/32-node/");
      const before = [await inkOf(page, "sigma"), await inkOf(page, "psi")];
      const [x, y] = await centreOf(page.locator("[data-equation] > .math .s-sigma"));
      await (hasTouch ? page.touchscreen.tap(x, y) : page.mouse.move(x, y));
      await expect(page.locator(".symbol-card")).toContainText(/argument of latitude.*Now 99\.32°.*Today: u/);
      await expect.poll(() => inkOf(page, "sigma")).toBeGreaterThan(1.3 * before[0]);
      expect(await inkOf(page, "psi")).toBeLessThan(before[1] / 2);
    });
  });
}

test("a mark lights its symbol, and the keyboard reaches every symbol", async ({ page }) => {
  await open(page, "eq/32-node/");
  const before = await inkOf(page, "p");
  await page.mouse.move(...(await placeOfMark(page, "s-sigma")));
  await expect(page.locator("[data-equation] > .math .s-sigma")).toHaveCSS("stroke-width", "28px");
  await page.getByRole("button", { name: "Symbols" }).press("Enter");
  await page.getByRole("button", { name: /semi-latus rectum/ }).focus();
  await expect.poll(() => inkOf(page, "p")).toBeGreaterThan(before + 100);
  await expect(page.locator(".symbol-card")).toContainText("380 352 km");
});

test("a state that is out of range or damaged opens the default, and says so", async ({ page }) => {
  for (const state of ["1~moon~node~strength_900", "<img src=x>"]) {
    await open(page, `eq/32-node/?state=${encodeURIComponent(state)}`);
    await expect(page.locator(".stage-notice")).toContainText("default figure");
    expect(await stateOf(page)).toMatchObject({ view: "node", strength: 1 });
  }
});

test("an equation's file is free of private macros, and is listed", async ({ request }) => {
  const tex = (await (await request.get("eq/32-anomaly.tex")).text()).trim();
  expect(tex).toMatch(/^d\\Upsilon = /);
  expect(tex).not.toMatch(/\\term|\\class|\\allowbreak/);
  const listed = await (await request.get("equations.json")).json();
  expect(listed).toContainEqual({
    id: "32-anomaly",
    section: 32,
    title: expect.any(String),
    tex,
    chapter: "eight-equations",
  });
  expect(listed.filter(({ section }) => section !== null).length).toBeGreaterThanOrEqual(110);
});

test("a copied paragraph keeps its formulas as TeX, and no formula is a tab stop", async ({ page }) => {
  await open(page, "course/eight-equations/");
  const loaded = page.waitForResponse(/copy-tex/);
  await page.getByText("Each of its six elements needs an equation").selectText();
  await (await loaded).finished();
  await nextFrames(page);
  await page.keyboard.press("ControlOrMeta+c");
  expect(await clipboard(page)).toContain("through a small angle $d\\varphi$. He adds");
  await expect(page.locator(".math[tabindex], .math [tabindex], .math:not(:has(math))")).toHaveCount(0);
});

test("a reference previews its equation", async ({ page }) => {
  await open(page, "course/eight-equations/");
  await page.locator("a.reference").first().hover();
  await expect(page.locator(".preview img")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a first tap on a reference previews it, and a second follows it", async ({ page }) => {
    await open(page, "course/eight-equations/");
    // Safari's click has no pointerType.
    await page.evaluate(() =>
      addEventListener("click", (event) => Object.defineProperty(event, "pointerType", {}), { capture: true }),
    );
    const reference = page.locator("a.reference[href*='/eq/']:visible").first();
    await reference.tap();
    await expect(page.locator(".preview img")).toBeVisible();
    await expect(page).toHaveURL(/eight-equations/);
    await reference.tap();
    await expect(page).toHaveURL(/\/eq\//);
  });
});

test("the 404 page suggests the nearest equation", async ({ page, complaints }) => {
  expect((await page.goto("eq/32-eccentricty/")).status()).toBe(404);
  await expect(page.locator("#suggestions a").first()).toHaveAttribute("href", /\/eq\/32-eccentricity\/$/);
  expect(complaints.splice(0)).toEqual([expect.stringContaining("404")]);
});
