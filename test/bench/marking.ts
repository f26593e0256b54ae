// From choosing one zip of a class's hand-ins, laid out as Moodle's "download all", to the finished table.
import { globSync } from "node:fs";
import { resolve } from "node:path";
import { strToU8, zipSync } from "fflate";
import { assignmentIn } from "#classroom/assignment.ts";
import { handInText } from "#classroom/hand-in.ts";
import { modelAnswer } from "#classroom/marking.ts";
import { problemOf } from "#classroom/problem.ts";
import { seedFor } from "#classroom/student.ts";
import { withBrowser } from "./session.ts";

const NAMES = Array.from({ length: 3000 }, (_, index) => `Student ${index}`);
const chapters = await Promise.all(globSync("content/chapters/*/exercises.ts").map((file) => import(resolve(file))));
const exercises = new Map(
  chapters.flatMap((chapter) => chapter.default).map((each) => [`${each.id}@${each.version}`, each]),
);

/** Every box is filled. One student in three has a neighbour's answers, which are mostly wrong. */
function archiveOf(assignment) {
  const files = NAMES.map((name, index) => {
    const seed = seedFor(assignment, index % 3 ? name : NAMES[index + 1]);
    const answerTo = ([id, version]) => [id, modelAnswer(problemOf(exercises.get(`${id}@${version}`), seed))];
    const text = handInText({ assignment, name, answers: Object.fromEntries(assignment.items.map(answerTo)), at: 0 });
    return [`${name}_${index}_assignsubmission_file/hand-in.txt`, strToU8(text)];
  });
  return { name: "all.zip", mimeType: "application/zip", buffer: Buffer.from(zipSync(Object.fromEntries(files))) };
}

await withBrowser(async (browser, address) => {
  const page = await browser.newPage();
  const rows = [];
  await page.goto(`${address}teach/`);
  for (const ready of await page
    .locator("[data-ready]")
    .evaluateAll((all) => all.map(({ dataset }) => dataset.ready))) {
    const assignment = assignmentIn(ready);
    const archive = archiveOf(assignment);
    await page.reload();
    const list = { name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(NAMES.join("\n")) };
    await page.locator("#class-file").setInputFiles(list);
    await page.locator("[data-student]").first().waitFor();
    const start = performance.now();
    await page.locator("#hand-ins").setInputFiles(archive);
    await page.evaluate(async () => {
      while (document.getElementById("marked").hidden) await new Promise(requestAnimationFrame);
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    });
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    rows.push({ assignment: assignment.title, marked: await page.locator(".results .total").count(), seconds });
  }
  console.table(rows);
});
