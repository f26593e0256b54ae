import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import { bytesOf, CASES } from "../classroom/cases.ts";
import { asksBeforeLeaving, assignmentOf, fillStorage, ONE_NUMBER, press, setAssignment } from "./classroom.ts";
import { downloaded, expect, PHONE, scrollsSideways, test } from "./fixtures.ts";

test.beforeEach(({ page }) => page.goto("teach/"));

const giveList = (page, name) => page.getByLabel("Choose a class list").setInputFiles(`${CASES}/list-${name}`);
const giveHandIns = (page, ...names) =>
  page.getByLabel("Choose hand-in files").setInputFiles(names.map((name) => `${CASES}/hand-${name}`));
const totals = (page) => expect(page.locator(".results tbody td:last-child"));
const stored = (page) => page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
const faultsOn = async (page) => (await new AxeBuilder({ page }).analyze()).violations;

test("a list shows what was read and what was skipped, and its columns can be changed", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  const students = expect(page.locator("[data-student]"));
  await giveList(page, "canvas.csv");
  await students.toHaveText(["Quill, Ada 4101, 700101, aquill", "Öst, Björn 4102, 700102, bost"]);
  await expect(page.locator("#skipped-list li")).toHaveText([/Manual Posting/, /Points Possible/, /test student/]);
  await page.getByLabel("ID", { exact: true }).selectOption("Not used");
  await press(page, "Count as a student: row 6");
  await students.toHaveText(["Quill, Ada 700101, aquill", "Öst, Björn 700102, bost", /^Student, Test/]);
  await press(page, "Leave out row 4");
  await students.toHaveText([/^Öst/, /^Student/]);
  expect(await faultsOn(page)).toEqual([]);
  expect(fetched.filter((address) => /workbook|archive|sheets|zipper/.test(address))).toEqual([]);

  await giveList(page, "excel.xlsx");
  await students.toHaveText(["Ada Quill 700101", "Björn Öst 700102"]);
  await page.getByLabel("Choose a class list").setInputFiles(`${CASES}/hand-word.docx`);
  await expect(page.locator("#class-news")).toContainText("not an Excel workbook");
  await students.toHaveCount(2);
});

test("an archive is marked as it comes, and so are its folders, chosen or dropped", async ({ page, context }, info) => {
  const folder = info.outputPath("all");
  for (const [name, bytes] of Object.entries(unzipSync(bytesOf("hand-moodle-all.zip")))) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, bytes);
  }
  async function drop() {
    await page.locator("#drop").scrollIntoViewIfNeeded();
    const { x, y } = await page.locator("#drop").boundingBox();
    const session = await context.newCDPSession(page);
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", {
        type,
        x: x + 20,
        y: y + 20,
        data: { items: [], files: [folder], dragOperationsMask: 1 },
      });
  }
  for (const give of [
    () => giveHandIns(page, "moodle-all.zip"),
    () => page.getByLabel("Choose a folder").setInputFiles(folder),
    drop,
  ]) {
    await give();
    await expect(page.locator(".results tbody th")).toHaveText(["Ada Quill", "Björn Öst"]);
    await press(page, "Clear all hand-ins");
    await totals(page).toHaveCount(0);
  }
  await giveHandIns(page, "mail-attachment.eml");
  await totals(page).toHaveText(["8"]);
});

test("the teacher's decisions are shown, are kept if asked, and are erased by one button", async ({ page }) => {
  const give = async () => {
    await page
      .getByLabel("Paste the class list")
      .fill("Name,Id\nAda Quill,1001\nBjörn Oest,1002\nJan Marsh,1003\nJan Marsh,1004");
    await giveHandIns(page, "comma-thousands.txt", "later-blank.txt", "namesakes.txt");
  };
  const asked = page.locator("#to-decide li");
  await give();
  await expect(asked).toHaveText([
    /Björn Öst.*not on the list/,
    /Jan Marsh.*Whose/,
    /Jan Marsh.*Whose/,
    /Ada Quill.*blank/,
    /394,311.*394\s311\skm, which is right/,
  ]);
  expect(await faultsOn(page)).toEqual([]);
  await expect(page.locator("#undecided")).toContainText("5 open decisions");
  await asked.first().getByRole("combobox").selectOption("Björn Oest");
  await expect(asked).toHaveCount(4);
  await press(asked.first(), "1003");
  await expect(asked).toHaveCount(3);
  await press(asked.first(), "1004");
  await press(asked, /Count .*blank/);
  await totals(page).toHaveText(["0", "7", "0", "0"]);
  await press(asked, /^Accept/);
  await press(page.getByRole("row", { name: /Björn/ }), "No. 3");
  await expect(page.locator("#answer")).toContainText(/Answer given.*20\.?0*°.*10\.?0*°.*Right settings.*\d°/);
  await page.getByLabel("Points", { exact: true }).fill("1,5");
  await page.keyboard.press("Enter");
  await expect(page.locator("#answer")).toContainText("Changed by you from 0");
  expect(await faultsOn(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "No. 3: 1.5, changed by you" })).toBeFocused();

  async function expectDecided() {
    await totals(page).toHaveText(["0", "9.5", "0", "0"]);
    await expect(page.locator("#decided li")).toHaveCount(6);
    await expect(page.locator("#missing")).toContainText("Everyone");
  }
  await expectDecided();
  expect(await stored(page)).not.toMatch(/Quill|Marsh|394/i);
  expect(await asksBeforeLeaving(page)).toBe(true);
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await totals(page).toHaveCount(0);
  await give();
  await expectDecided();

  await page.getByLabel("Keep this class").check();
  expect(await asksBeforeLeaving(page)).toBe(false);
  await page.reload();
  await expectDecided();
  await press(page.locator("#decided li", { hasText: "you chose" }), "Undo");
  await totals(page).toHaveText(["8", "9.5", "0", "0"]);

  await press(page, "Erase the class");
  await totals(page).toHaveCount(0);
  expect(await stored(page)).toBe("[{},{}]");
  expect(await page.content()).not.toMatch(/Quill|Marsh/);
});

test("a class that cannot be kept says so, and stays on the page", async ({ page }) => {
  await giveHandIns(page, "word.docx");
  await totals(page).toHaveText(["8"]);
  await fillStorage(page);
  await page.getByLabel("Keep this class").check();
  await expect(page.locator("#keep-news")).toContainText("storage is full");
  await totals(page).toHaveText(["8"]);
  expect(await asksBeforeLeaving(page)).toBe(true);
});

test.describe(() => {
  test.use(PHONE);

  test("a system's gradebook, and feedback that stands alone, on a phone", async ({ page, browser }) => {
    await giveList(page, "canvas.csv");
    await giveHandIns(page, "moodle-all.zip");
    await totals(page).toHaveCount(2);
    expect(await scrollsSideways(page)).toBe(false);
    const saved = async (name) => (await downloaded(page, page.getByRole("button", { name }))).buffer;
    expect((await saved("Download for Canvas")).toString()).toContain('"Quill, Ada",4101,700101,aquill,Astro 1,8\r\n');
    await expect(page.locator("#gradebook-news")).toContainText("Homework 1 (5501)");

    const sheets = unzipSync(await saved("Download the feedback sheets"));
    expect(Object.keys(sheets).sort()).toEqual(["Quill-Ada.html", "Öst-Björn.html"]);
    const reader = await browser.newPage({ offline: true, javaScriptEnabled: false });
    const html = strFromU8(sheets["Quill-Ada.html"]);
    await reader.setContent(html);
    await expect(reader.locator("body")).toContainText(/8 of 10 points[^]*384130[^]*Worked solution[^]*384\s13\d/);
    await expect(reader.getByText("Worked solution")).toHaveCount(7);
    expect(html).not.toMatch(/Björn|url\(\/|<script/);
    const glyphs = [...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id);
    expect([glyphs.length > 0, glyphs.filter((id) => !html.includes(`id="${id}"`))]).toEqual([true, []]);
    await reader.close();

    await page.evaluate(() => (window.print = () => {}));
    await press(page, /^Total 8/);
    await press(page, "Print their feedback");
    await expect(page.locator(".sheet thead")).toHaveText([/Quill, Ada/]);
  });
});

test("a draft that a ready-made assignment replaces can be brought back", async ({ page }) => {
  await setAssignment(page, assignmentOf([ONE_NUMBER], { instructions: "Mine" }));
  const link = page.getByLabel("The link for your students");
  const mine = await link.inputValue();
  await page.locator("[data-ready]").first().click();
  await expect(page.getByLabel("Instructions")).toHaveValue("");
  await press(page, "Undo");
  await expect(link).toHaveValue(mine);
});
