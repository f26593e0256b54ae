// From choosing a class's hand-in files to the finished table.
import { assignmentIn } from "#classroom/assignment.ts";
import { handInText } from "#classroom/hand-in.ts";
import { withBrowser } from "./session.ts";

await withBrowser(async (browser, address) => {
  const page = await browser.newPage();
  const rows = [];
  for (const count of [300, 3000]) {
    await page.goto(`${address}teach/`);
    const assignment = assignmentIn(await page.locator("[data-ready]").nth(2).getAttribute("data-ready"));
    const texts = Array.from({ length: count }, (_, index) => {
      const answers = Object.fromEntries(assignment.items.map(([id]) => [id, `${index} / 7`]));
      return handInText({ assignment, name: `Student ${index}`, answers, at: 0 });
    });
    const seconds = await page.evaluate(async (texts) => {
      const transfer = new DataTransfer();
      texts.forEach((text, index) => transfer.items.add(new File([text], `${index}.txt`)));
      const start = performance.now();
      document.getElementById("drop").dispatchEvent(new DragEvent("drop", { dataTransfer: transfer }));
      while (document.getElementById("marked").hidden) await new Promise(requestAnimationFrame);
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      return (performance.now() - start) / 1000;
    }, texts);
    rows.push({
      "hand-ins": await page.locator(".results tbody tr").count(),
      exercises: assignment.items.length,
      seconds: seconds.toFixed(1),
    });
  }
  console.table(rows);
});
