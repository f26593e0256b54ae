import AxeBuilder from "@axe-core/playwright";
import { expect, figureReady, open, PHONE, pictureOf, pixelsOf, scrollsSideways, stateOf, test } from "./fixtures.ts";

test.use({ reducedMotion: "reduce", permissions: ["clipboard-read", "clipboard-write"] });

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const cardOf = (page, id) => page.locator(`[data-equation="${id}"]`);
const press = (card, name) => card.getByRole("button", { name, exact: typeof name === "string" }).click();
const boxOf = (card) => card.getByRole("textbox", { name: "Right side" });
const set = (page, patch) => page.evaluate((patch) => document.querySelector("figure-stage").session.set(patch), patch);

/** Pixels of the scene that are in the colour of the reader's change. */
async function changedInk(page) {
  await figureReady(page);
  const pixels = await pixelsOf(page.locator(".scene canvas"));
  return pixels.filter(([red, green, blue]) => red > 235 && green < 125 && blue > 220).length;
}

/** Each term's bar, from −1 to 1. */
const barsOf = (card) =>
  card.locator(".share").evaluateAll((all) =>
    all.map((bar) => {
      const [less, more] = [...bar.children].map((half) => half.getBoundingClientRect().width / half.offsetWidth);
      return Math.round(10 * (more - less)) / 10;
    }),
  );

test("each term has its bar, and the factor that stills the node is marked", async ({ page }) => {
  await open(page, "eq/4-first-coordinate/");
  // cos 47° cos 28° = 0.60, and sin 47° cos 42° sin 28° = 0.26.
  await expect.poll(async () => (await barsOf(cardOf(page, "4-first-coordinate"))).map(Math.sign)).toEqual([1, 1, -1]);
  const middleOf = async (locator) => locator.boundingBox().then(({ x, width }) => x + width / 2);
  const term = page.locator("[data-equation] > .math .t-along");
  expect(Math.abs((await middleOf(page.locator(".share").nth(1))) - (await middleOf(term)))).toBeLessThan(3);

  await open(page, "eq/19-node/");
  await set(page, { t: 6 });
  await expect.poll(async () => (await barsOf(cardOf(page, "19-node")))[1]).toBeLessThan(-0.7);
  await expect(page.locator(".factor[data-mark]")).toHaveCount(0);
  await set(page, { fromNode: 0, t: 7.5 });
  await expect(page.locator(".remark")).toContainText("sin(θ − ψ) is 0");
  expect(await barsOf(cardOf(page, "19-node"))).toEqual([0, 0]);
  const [mark, theta] = [
    page.locator(".factor[data-mark=zero]").first(),
    page.locator("[data-equation] > .math .s-theta"),
  ];
  expect(Math.abs((await middleOf(mark)) - (await middleOf(theta)))).toBeLessThan(8);
});

test("the numbers are the figure's and follow it, and a term is switched off in the equation itself", async ({
  page,
}) => {
  await open(page, "eq/32-ellipse/");
  await press(page, "Numbers");
  const readout = page.locator(".readouts .s-v dd");
  const number = page.locator(".numbers .c-v .number");
  await expect(number).toHaveText("402 449");
  await press(page, "Step");
  await expect(readout).not.toContainText("402 449");
  await expect(number).toHaveText((await readout.textContent()).replace(/\skm/, ""));

  await open(page, "eq/32-parameter/");
  await expect(page.locator("[data-sides]")).toHaveText("1548 km/day");
  await cardOf(page, "32-parameter").getByRole("switch").uncheck();
  await expect(page.locator("[data-sides]")).toHaveText("0 km/day");
  await expect(page.getByRole("switch", { name: /Width/ })).not.toBeChecked();
  await press(page, "Numbers");
  await expect(page.locator(".numbers .struck").first()).toBeVisible();
});

test("a line of numbers names its conversion, and gives a sum term by term", async ({ page }) => {
  await open(page, "eq/34-cosine/");
  await press(page, "Numbers");
  // 35° is 0.6109 radians, and half of its square is 0.1866.
  await expect(page.locator(".numbers .slot", { hasText: "0.6109²" })).toContainText("ω = 35°");
  await expect(page.locator(".by-term")).toContainText("−0.1866");
  await open(page, "eq/variation/");
  await press(page, "Numbers");
  await expect(page.locator(".numbers .slot", { hasText: "in a radian" })).toContainText("206 265″");
});

test("on a phone, an equation has its bars while its figure is still below the screen", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.setViewportSize(PHONE.viewport);
  await page.goto("eq/32-anomaly/");
  await expect(page.locator("[data-sides]")).toContainText("°/day");
  await expect(page.locator(".stage-body")).not.toBeInViewport();
});

test("on a phone, the outcome of a change stays in sight under a tall formula", async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  for (const address of ["course/eight-equations/#32-anomaly", "eq/32-anomaly/", "embed/32-anomaly/"]) {
    await page.goto(address);
    const card = page.locator("[data-equation='32-anomaly'][data-drives]");
    await press(card, "Change it");
    await card.locator("[data-tap='1 1 flip']").click();
    await expect(card.locator(".outcome")).toContainText("strays up to");
    const isOnTop = (outcome) => {
      const { x, y, width, height } = outcome.getBoundingClientRect();
      return outcome.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    await expect.poll(() => card.locator(".outcome").evaluate(isOnTop), { message: address }).toBe(true);
  }
});

for (const [name, device] of Object.entries({ "a wide screen": {}, "a phone": PHONE })) {
  test(`on ${name}, a flipped sign turns the node round, travels in the link, and resets`, async ({
    browser,
    baseURL,
    context,
  }) => {
    const page = await context.newPage();
    if (device.viewport) await page.setViewportSize(device.viewport);
    await open(page, "course/eight-equations/#32-node");
    const card = page.locator("[data-equation='32-node'][data-drives]");
    await press(card, "Change it");
    await expect(card.locator(".outcome")).toContainText("keeps within");
    const before = await pictureOf(page);
    await press(page, "Copy a link to this figure as it is now");
    await expect.poll(() => clipboard(page)).toMatch(/&change=1~32-node~.*#32-node$/);
    await press(card, /^Flip the sign/);
    await expect(card.locator(".outcome")).toContainText("Its node turns 20° forwards; Newton’s turns 19° backwards");
    await expect(card.getByText("Changed", { exact: true })).toBeVisible();
    await expect(boxOf(card)).toHaveValue(/^\(n v³/);
    expect(await pictureOf(page)).not.toBe(before);
    expect(await scrollsSideways(page)).toBe(false);
    expect((await new AxeBuilder({ page }).include("[data-changed]").analyze()).violations).toEqual([]);

    await set(page, { t: 120 });
    await press(card, "Copy link");
    const other = await (await browser.newContext({ ...device, baseURL, reducedMotion: "reduce" })).newPage();
    await other.goto(await clipboard(page));
    await expect(cardOf(other, "32-node").locator(".outcome")).toContainText("20° forwards");
    await expect(cardOf(other, "32-node").getByText("Changed", { exact: true })).toBeInViewport();
    await expect.poll(() => stateOf(other)).toMatchObject({ view: "year", t: 120 });
    await other.context().close();

    await expect(page).toHaveURL(/change=1~32-node/);
    await press(card, "Reset");
    await expect(card).not.toHaveAttribute("data-changed");
    await expect(page).not.toHaveURL(/change=/);
    await press(card, "Change it");
    await expect(page.locator("[data-figure=moon][data-view=node]")).toBeVisible();
    await expect(card.locator("> .math")).toBeVisible();
  });
}

test("a typed formula is set as it was read and drawn beside the true one, and a bad one says where", async ({
  page,
}) => {
  await open(page, "embed/4-height/");
  const card = cardOf(page, "4-height");
  expect(await changedInk(page)).toBe(0);
  await press(card, "Change it");
  await boxOf(card).fill("v sin sigma / 2 cos ");
  await press(card, /^ω, /);
  await expect(card.getByRole("group", { name: "Z = (v sin σ/2) cos ω" })).toBeVisible();
  // sin 47° cos 42° / 2, and sin 47° sin 42°.
  await expect(card.locator(".outcome")).toContainText("Z = 0.2718, where the true value is 0.4894");
  expect(await changedInk(page)).toBeGreaterThan(40);

  await boxOf(card).fill("v sin <b>sigma</b>");
  await boxOf(card).press("Enter");
  await expect(card.locator(".problem mark")).toHaveText("<");
  await expect(boxOf(card)).toHaveAttribute("aria-invalid", "true");
  await expect(card.locator("b")).toHaveCount(0);
  await expect(card.locator(".outcome")).toContainText("0.2718");
  await expect(card).toHaveAttribute("data-unread");
  await boxOf(card).fill("r sin sigma sin omega");
  await expect(card.locator(".strangers")).toContainText("r, semi-major axis");
  await expect(card).not.toHaveAttribute("data-unread");
});

test("an equation that drives nothing plots its sides, and the reader's figure waits for their return", async ({
  page,
}) => {
  await open(page, "course/areas-and-frames/#10-area-xy");
  const card = page.locator("[data-equation='10-area-xy']:not([data-drives])");
  await press(card, "Change it");
  await expect(card.locator(".outcome")).toContainText("agree");
  await press(card, /^Halve v²/);
  await expect(card.locator(".outcome")).toContainText("differ by 50%");
  await expect(page.getByRole("img", { name: "Plot: Both sides" })).toBeVisible();
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.getByRole("img", { name: "Plot: Both sides" })).toHaveCount(0);
  await card.evaluate((each) => each.scrollIntoView());
  await expect(page.getByRole("img", { name: "Plot: Both sides" })).toBeVisible();
});

test("Clairaut's law turns the apogee, a wild one stops with its reason, and a post carries the change", async ({
  page,
}) => {
  await open(page, "eq/14-central/");
  const card = cardOf(page, "14-central");
  await press(card, "Change it");
  await press(card, "Add Clairaut’s 1/v⁴");
  await expect(card.locator(".outcome")).toContainText("Its apogee turns 41° forwards; Newton’s stands still");
  await expect(card.getByRole("button", { name: "Add Clairaut’s 1/v⁴" })).toHaveAttribute("aria-pressed", "true");
  await expect(card.locator(".about")).toContainText("1747");
  await page.getByRole("heading", { name: "How we know" }).evaluate((heading) => heading.scrollIntoView());
  await figureReady(page);
  expect(await stateOf(page)).toMatchObject({ view: "year" });
  await press(page, "Copy the equation for…");
  await press(page, "Copy for Stack Exchange");
  expect(await clipboard(page)).toMatch(/\]\([^()\s]+\/eq\/14-central\/\?change=1~14-central~[^()\s]+\)$/);
  await boxOf(card).fill("-100 X/v^3");
  await expect(page.locator(".stage-body .status")).toContainText("your Moon struck the Earth");
});

test("a slip is put back with one tap, from the errata or beside its equation", async ({ page }) => {
  await page.goto("errata/");
  await expect(page.getByRole("link", { name: /^Put (it|the slip) back/ })).toHaveCount(19);
  await page
    .locator("[id='28-anomaly']")
    .getByRole("link", { name: /Put the slip back/ })
    .click();
  await expect(page.locator("[data-changed] .outcome")).toContainText("strays up to");
  await open(page, "eq/25-m-and-n/");
  await press(page, "Put the slip back, and see");
  await expect(page.locator("[data-changed] .outcome")).toContainText("differ by");
});

test("a link whose change is damaged says so, and one that cannot be read keeps its text", async ({ page }) => {
  for (const change of ["nonsense", "1~32-parameter~0.1~e~0", "1~32-node~4.1~e~0"]) {
    await open(page, `eq/32-node/?change=${change}`);
    await expect(page.locator(".stage-notice")).toContainText("changed equation was not used");
  }
  await open(page, "eq/32-node/?change=1~32-node~0.1~e~2%20foo");
  await expect(boxOf(page)).toHaveValue("2 foo");
  await expect(page.locator(".typing .problem")).toContainText("Unknown name “foo”");
});

test("one switch shows today's letters, with a key, on every page and from then on", async ({ page }) => {
  const modern = (id) => cardOf(page, id).locator(".todays-letters");
  await open(page, "eq/32-node/");
  await expect(modern("32-node")).toBeHidden();
  await page.getByRole("switch", { name: "Today’s letters" }).click();
  await expect(modern("32-node").locator(".math.display")).toHaveAttribute("data-tex", /^d\\Omega = /);
  await expect(cardOf(page, "32-node").locator("> .math")).toBeHidden();
  await expect(page.locator(".remark")).toContainText("dΩ");

  await open(page, "course/eight-equations/#32-ellipse");
  await expect(modern("32-ellipse").locator("p")).toContainText("With");
  await expect(modern("32-ellipse")).toBeInViewport();
  const unknown = await page.$$eval(
    ".today use",
    (all) => all.filter((use) => !document.querySelector(use.getAttribute("href"))).length,
  );
  expect(unknown).toBe(0);
  await press(cardOf(page, "32-ellipse"), "Change it");
  await expect(boxOf(page)).toHaveValue("p/(1 + e cos f)");
  await expect(modern("32-ellipse").locator("p")).toBeVisible();
  await expect(page.locator(".outcome")).toContainText("keeps within");

  await page.goto("eq/");
  await expect(page.getByRole("switch", { name: "Today’s letters" })).toBeChecked();
  await expect(page.locator("[data-awaits]")).toHaveCount(0);
  await page.getByRole("switch", { name: "Today’s letters" }).click();
  await expect(page.locator(".todays-letters:visible")).toHaveCount(0);
});
