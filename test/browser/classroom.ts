// What the tests of teachers' and students' pages share.
import { fragmentOf } from "#classroom/assignment.ts";
import { expect } from "./fixtures.ts";

export const ONE_NUMBER = "eight-equations.distance";

export const assignmentOf = (ids, more = {}) => ({
  title: "Week 5",
  hints: true,
  items: ids.map((id) => [id, 1, 1]),
  ...more,
});

export const addressOf = (assignment) => `assignment/#${fragmentOf(assignment)}`;

export const press = (within, name) => within.getByRole("button", { name }).click();

export async function setAssignment(page, assignment) {
  await page.getByLabel("Or paste a link").fill(fragmentOf(assignment));
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue(assignment.title);
}

export async function signIn(page, name) {
  await page.getByLabel("Your name or id").fill(name);
  await press(page, "Start");
}

/** Works the Moon's distance from the numbers that a page shows. */
export async function distanceOn(page) {
  const [p, q, angle] = await page.locator(`[data-exercise="${ONE_NUMBER}"] .asked [data-fill]`).allTextContents();
  return `${p} / (1 - ${q} cos(${angle}°))`;
}

/** Whether the page would ask before it is left. */
export const asksBeforeLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

export const fillStorage = (page) =>
  page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`f${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
