import jsQR from "jsqr";
import sharp from "sharp";
import {
  addressOf,
  asksBeforeLeaving,
  assignmentOf,
  distanceOn,
  fillStorage,
  ONE_NUMBER,
  press,
  setAssignment,
  signIn,
} from "./classroom.ts";
import { expect, test } from "./fixtures.ts";

const ASSIGNMENT = assignmentOf([ONE_NUMBER, "integrals-and-clock.q-for-a-far-sun", "eclipses.phobos"]);
const boxesOn = (page) => page.getByRole("textbox", { name: "Answer" });

async function begin(page, name) {
  await page.goto(addressOf(ASSIGNMENT));
  await signIn(page, name);
}

test("with storage full, the warning is at the field and at Hand in, and leaving asks first", async ({ page }) => {
  await begin(page, "Ada");
  await fillStorage(page);
  expect(await asksBeforeLeaving(page)).toBe(false);
  await boxesOn(page).last().fill("219.8 days or so");
  await expect(page.locator("form .unsaved")).toContainText("storage is full");
  await expect(page.locator("form .unsaved")).toBeInViewport();
  await expect(page.locator("#unsaved")).toContainText("not being saved");
  expect(await asksBeforeLeaving(page)).toBe(true);

  await page.evaluate(() => localStorage.removeItem("f0"));
  await boxesOn(page).first().fill("1");
  await expect(page.locator(".unsaved, #unsaved:not(:empty)")).toHaveCount(0);
  await page.reload();
  await expect(boxesOn(page).last()).toHaveValue("219.8 days or so");
});

test("a change of name says first what stays behind", async ({ page }) => {
  await begin(page, "Ada Qiull");
  await boxesOn(page).first().fill("1");
  await press(page, "Change name");
  await expect(page.locator("#sign-in")).toContainText("1 answer of “Ada Qiull” will not come with you");
  await press(page, "Go on as");
  await expect(boxesOn(page).first()).toHaveValue("1");
});

test("each tab keeps its own student", async ({ page, context }) => {
  await begin(page, "Ada");
  const ben = await context.newPage();
  await ben.goto(addressOf(ASSIGNMENT));
  await press(ben, "Change name");
  await signIn(ben, "Ben");
  await boxesOn(page).first().fill("1");
  await ben.reload();
  await expect(ben.locator("#who")).toHaveText("Ben");
  await expect(boxesOn(ben).first()).toHaveValue("");
});

test("a doubtful answer is asked about, and one press settles it", async ({ page }) => {
  await begin(page, "Ada");
  await boxesOn(page).nth(1).fill("(v^2-b^2)/2u^3");
  await expect(page.locator("#state")).toContainText("no. 1, 2, 3");
  await press(page, "(v^2 − b^2) / (2·u^3)");
  await expect(page.locator("#state")).toContainText("no. 1, 3");

  await page.goto("course/three-coordinates/#exercises");
  const form = page.locator('[data-exercise="three-coordinates.distance"]');
  await form.getByRole("textbox").fill("387.261 km");
  await press(form, "Check");
  await expect(form).toHaveAttribute("data-verdict", "unread");
  await expect(form).toHaveAttribute("data-attempts", "0");
  await press(form, "387261");
  await press(form, "Check");
  await expect(form).toHaveAttribute("data-verdict", "right");
});

test("a link whose # became %23 opens", async ({ page, complaints }) => {
  await page.goto(addressOf(ASSIGNMENT).replace("#a=", "%23a%3D"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Week 5");
  expect(complaints.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("in a frame that forbids forms and downloads, the student is pointed to the text", async ({
  page,
  complaints,
}) => {
  await page.goto("robots.txt");
  await page.evaluate((src) => {
    document.body.innerHTML = `<iframe width="900" height="800" sandbox="allow-scripts allow-same-origin" src="${src}">`;
  }, addressOf(ASSIGNMENT));
  const frame = page.frameLocator("iframe");
  await signIn(frame, "Ada");
  await press(frame, "Download the hand-in");
  await expect(frame.locator("#hand-in-news")).toContainText("Copy the text below");
  await expect(frame.getByLabel("The hand-in as text")).toBeFocused();
  // Chromium may say in the console what it has blocked.
  complaints.splice(0, Infinity, ...complaints.filter((each) => !each.includes("allow-downloads")));
});

test("a printed sheet's code and link open its own numbers, with the instructions and the date", async ({
  page,
  context,
}) => {
  await page.goto("teach/");
  await setAssignment(page, ASSIGNMENT);
  await page.getByLabel("Instructions").fill("Read <b>chapter 17</b> first.");
  await page.getByLabel("Due date").fill("2027-01-15");
  await page.getByLabel("Time", { exact: true }).fill("17:00");
  await page.getByLabel("Paste the class list").fill('Name,Id\n"Öst & Quill, Ada",700101');
  await page.evaluate(() => (window.print = () => {}));
  await press(page, "Print a sheet");
  await page.emulateMedia({ media: "print" });
  const sheet = page.locator(".sheet");
  await expect(sheet.locator("thead")).toContainText("Öst & Quill, Ada");

  // As an office printer's 300 dots to the inch would show it.
  await page.evaluate(() => (document.body.style.zoom = 300 / 96));
  const picture = sharp(await sheet.getByRole("img", { name: "QR code" }).screenshot());
  const { data, info } = await picture.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const link = jsQR(new Uint8ClampedArray(data), info.width, info.height).data;
  await expect(sheet.getByRole("link")).toHaveAttribute("href", link);

  const student = await context.newPage();
  await student.goto(link);
  await expect(student.locator("#who")).toHaveText("Öst & Quill, Ada");
  expect(await distanceOn(student)).toBe(await distanceOn(sheet));
  await expect(student.locator("main")).toContainText(/15 January 2027, at 17:00[^]*Read <b>chapter 17<\/b> first/);
  expect(student.url()).not.toContain("Quill");
});
