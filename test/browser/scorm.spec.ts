import AxeBuilder from "@axe-core/playwright";
import { globSync } from "node:fs";
import { resolve } from "node:path";
import { strFromU8 } from "fflate";
import { handInsIn } from "#classroom/hand-in.ts";
import { modelAnswer } from "#classroom/marking.ts";
import { problemOf } from "#classroom/problem.ts";
import { seedFor } from "#classroom/student.ts";
import { asksBeforeLeaving, assignmentOf, distanceOn, ONE_NUMBER, press, setAssignment, signIn } from "./classroom.ts";
import { downloaded, expect, figureReady, test as base } from "./fixtures.ts";
import { startSchool } from "./school.ts";

/** Here the school is the only origin allowed, so a request to the course's own site fails the test. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  school: async ({}, use) => {
    const school = await startSchool();
    await use(school);
    school.close();
    expect(school.missed).toEqual([]);
  },
  baseURL: ({ school }, use) => use(school.address),
  teacher: async ({ browser }, use) => {
    const page = await browser.newPage();
    await page.goto(`${process.env.SITE_UNDER_TEST}teach/`);
    await use(page);
    await page.close();
  },
});
test.use({ reducedMotion: "reduce" });

const modules = await Promise.all(globSync("content/chapters/*/exercises.ts").map((file) => import(resolve(file))));
const EXERCISES = modules.flatMap((module) => module.default).filter(({ retired }) => !retired);
const TWO = assignmentOf([ONE_NUMBER, "eight-equations.tilt-per-node"]);

async function upload(teacher, school, assignment) {
  if (assignment) await setAssignment(teacher, assignment);
  const { buffer } = await downloaded(teacher, teacher.getByRole("button", { name: "Download for SCORM" }));
  school.upload(buffer);
  return buffer;
}

async function launch(page, id = "s1001") {
  await page.goto(`player?id=${id}`);
  await page.frameLocator("iframe").frameLocator("iframe").locator("#questions form").first().waitFor();
  return page.frame({ url: /index\.html/ });
}

const answerBoxes = (frame) => frame.getByRole("textbox", { name: "Answer" });
const scoreOf = (school, id = "s1001") => expect.poll(() => school.records[id]?.core.score.raw);
/** As another computer would be. */
const forgetSpare = (page) => page.evaluate(() => localStorage.clear());

test("each ready-made package is small, and its manifest lists just what it holds", async ({ teacher, school }) => {
  for (const ready of await teacher.locator("[data-ready]").all()) {
    const title = await ready.locator("strong").textContent();
    await ready.click();
    await expect(teacher.getByLabel("Title", { exact: true })).toHaveValue(title);
    expect((await upload(teacher, school)).length).toBeLessThan(3e6);
    const { "imsmanifest.xml": xml, ...files } = school.files;
    const manifest = await teacher.evaluate((text) => {
      const all = (name) => [...new DOMParser().parseFromString(text, "text/xml").getElementsByTagName(name)];
      return {
        counts: ["parsererror", "organization", "item", "resource"].map((name) => all(name).length),
        kind: all("resource")[0].getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
        title: all("title")[0].textContent,
        files: all("file").map((file) => decodeURI(file.getAttribute("href"))),
      };
    }, strFromU8(xml));
    expect(manifest).toEqual({ counts: [0, 1, 1, 1], kind: "sco", title, files: Object.keys(files) });
    expect(strFromU8(files["index.html"])).not.toMatch(/(src|href)="(\/|https?:)/);
  }
});

test("a student closes the tab half-way, goes on elsewhere, and the school has the score", async ({
  page,
  context,
  teacher,
  school,
}) => {
  const title = "</script> & <b>$&</b>";
  await upload(teacher, school, { ...TWO, title, instructions: "Work alone.", due: "2027-01-15" });
  const first = await context.newPage();
  let frame = await launch(first);
  await expect(frame.locator("h1")).toHaveText(title);
  await expect(frame.locator("#who")).toHaveText("Ada Quill");
  await expect(frame.locator("body")).toContainText(/15 January 2027[^]*Work alone/);
  await expect(frame.getByRole("button", { name: /hand-in|Change name/ })).toHaveCount(0);
  const distance = await distanceOn(frame);
  await answerBoxes(frame).first().fill(distance);
  await first.close();
  await scoreOf(school).toBe("50");
  expect(school.records.s1001.core).toMatchObject({
    lesson_status: "incomplete",
    exit: "suspend",
    score: { min: "0", max: "100" },
  });

  frame = await launch(page, "s1002");
  expect(await distanceOn(frame)).not.toBe(distance);
  await expect(answerBoxes(frame).first()).toHaveValue("");
  await forgetSpare(page);
  frame = await launch(page);
  await expect(answerBoxes(frame).first()).toHaveValue(distance);
  await answerBoxes(frame).last().fill("sin ω cot σ");
  await scoreOf(school).toBe("100");
  expect(school.records.s1001.core.lesson_status).toBe("completed");
  expect(await page.evaluate(() => window.API.LMSGetLastError())).toBe("0");
  await frame.goto("about:blank");
  expect(await page.evaluate(() => window.API.isTerminated())).toBe(true);
});

test("a refused save is shown, and is sent again from the browser's copy", async ({ page, teacher, school }) => {
  await upload(teacher, school, TWO);
  let frame = await launch(page);
  school.refuses = true;
  const distance = await distanceOn(frame);
  await answerBoxes(frame).first().fill(distance);
  await expect(frame.locator("form .unsaved")).toContainText("not saved");
  await expect(frame.locator("#unsaved")).toContainText("refused");
  expect(await asksBeforeLeaving(frame)).toBe(true);
  const [rescued] = handInsIn(await frame.getByLabel("The hand-in as text").inputValue());
  expect(rescued).toMatchObject({ name: "s1001", answers: { [ONE_NUMBER]: distance } });
  expect(school.records).toEqual({});

  page.on("dialog", (dialog) => dialog.accept());
  await page.goto("about:blank");
  school.refuses = false;
  frame = await launch(page);
  await expect(answerBoxes(frame).first()).toHaveValue(distance);
  await scoreOf(school).toBe("50");
  await expect(frame.locator("#unsaved")).toBeEmpty();
  expect(await asksBeforeLeaving(frame)).toBe(false);
});

test("a system that loses the answers does not cost the score, and a review may not count", async ({
  page,
  teacher,
  school,
}) => {
  await upload(teacher, school, TWO);
  school.records.s1001 = { core: { lesson_status: "incomplete", score: { raw: "50" } } };
  school.records.s1002 = { core: { lesson_status: "completed", lesson_mode: "review" } };
  let frame = await launch(page);
  await expect(frame.locator("#trouble")).toContainText("did not give back");
  await answerBoxes(frame).first().fill("1");
  await expect.poll(() => school.records.s1001.suspend_data).toContain("|1|");
  await scoreOf(school).toBe("50");
  await press(frame, "I have finished");
  await expect.poll(() => school.records.s1001.core.lesson_status).toBe("completed");

  frame = await launch(page, "s1002");
  await expect(frame.locator("#trouble")).toContainText("review");
});

test("forty exercises fit, and an answer that would not is named", async ({ page, teacher, school }) => {
  const typed = EXERCISES.filter(({ kind, parts }) =>
    (parts ?? [{ kind }]).every((part) => /number|expression/.test(part.kind)),
  );
  const forty = typed.toSorted((a, b) => (b.parts?.length ?? 0) - (a.parts?.length ?? 0)).slice(0, 40);
  const assignment = assignmentOf(forty.map(({ id }) => id));
  const answers = forty.flatMap((each) => modelAnswer(problemOf(each, seedFor(assignment, "s1001"))).split("\n"));
  const typeAll = (frame, texts) =>
    frame.locator("#questions input").evaluateAll((boxes, all) => {
      for (const [at, text] of all.entries()) {
        boxes.at(at - all.length).value = text;
        boxes.at(at - all.length).dispatchEvent(new Event("input", { bubbles: true }));
      }
    }, texts);
  await upload(teacher, school, assignment);
  let frame = await launch(page);
  await typeAll(frame, answers);
  await scoreOf(school).toBe("100");
  await expect(frame.locator("#unsaved")).toBeEmpty();

  await typeAll(frame, ["ж".repeat(300), "ж".repeat(200), "ж".repeat(200)]);
  await expect(frame.locator("#unsaved")).toContainText(/Too long.*no\. 38\.$/);
  await expect(frame.locator("form .unsaved")).toContainText("Shorten it");
  await press(frame, "I have finished");
  await expect(frame.locator("#finished")).toBeEmpty();
  await expect.poll(() => school.records.s1001.suspend_data).toContain("|~|");
  expect(school.records.s1001.suspend_data.length).toBeLessThanOrEqual(4096);
  await forgetSpare(page);
  frame = await launch(page);
  await expect(frame.locator("form .unsaved")).toContainText("Give it again");
  const kept = await frame.locator("#questions input").evaluateAll((boxes) => boxes.map(({ value }) => value));
  expect(kept).toEqual([...answers.slice(0, -3), "", "ж".repeat(200), "ж".repeat(200)]);
});

test("every task in a figure runs from the package alone", async ({ page, teacher, school }) => {
  const tasks = EXERCISES.filter(({ kind }) => kind === "figure");
  await upload(teacher, school, assignmentOf(tasks.map(({ id }) => id)));
  const frame = await launch(page);
  for (const { id, figure } of tasks) {
    const form = frame.locator(`[data-exercise="${id}"]`);
    await press(form, "Set up the figure");
    await expect(form.locator("output")).toContainText("ready");
    await expect(frame.locator("figure")).toHaveAttribute("data-figure", figure);
    await figureReady(frame);
    await press(form, "Use the figure as it is now");
  }
  await expect.poll(() => school.records.s1001?.core.lesson_status).toBe("completed");
});

test("with no system round it, a package is done by name and handed in", async ({ page, teacher, school }) => {
  await upload(teacher, school, TWO);
  await page.goto(school.launch);
  await expect(page.getByText("your score cannot be reported")).toBeVisible();
  await signIn(page, "Ada");
  await answerBoxes(page).first().fill("1");
  const [handIn] = handInsIn(await page.getByLabel("The hand-in as text").inputValue());
  expect(handIn).toMatchObject({ name: "Ada", answers: { [ONE_NUMBER]: "1" } });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
