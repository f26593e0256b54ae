// How soon a year of the Moon is on the screen after an edit, on a slow phone; and the frames of a changed figure.
//   --only <pattern>   these equations
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { dragsOf, frameTimes, openChapter, percentile, playing, slowed } from "./frame-times.ts";
import { withBrowser } from "./session.ts";

const { values } = parseArgs({ options: { only: { type: "string", default: "" } } });
const GOAL = 200;
const SLOWDOWN = 4;
const FRAMES = 300;
/** One of each kind: a run in X, Y, Z, a run in elements, a predicted segment, and two sides plotted. */
const FOR_FRAMES = ["16-energy", "32-anomaly", "4-height", "24-ellipse", "23-energy", "10-area-xy"];

const equations = JSON.parse(readFileSync("dist/equations.json", "utf8")).filter(({ id }) =>
  new RegExp(values.only).test(id),
);
const isRun = ({ id }) => /data-live="[^"]*&(#34|quot);watch&/.test(readFileSync(`dist/eq/${id}/index.html`, "utf8"));

async function openEditor(browser, address, { id, chapter }) {
  const page = await openChapter(browser, `${address}course/${chapter}/#${id}`, 1, hearPainter);
  await page.locator(`[id="${id}"] [data-press=change]`).click();
  await page.waitForFunction((id) => document.querySelector(`[id="${id}"] .outcome`)?.textContent, id);
  await page.waitForTimeout(400);
  return page;
}

/** Notes each time that the painter's worker says it has nothing left to paint. */
function hearPainter() {
  window.Worker = class extends Worker {
    constructor(...options) {
      super(...options);
      this.addEventListener("message", ({ data }) => "settled" in data && window.painted?.());
    }
  };
}

/** From the edit until the picture of the whole year has been painted. */
const timeOfEdit = (page, id, text) =>
  page.evaluate(
    ([id, text]) =>
      new Promise((done) => {
        const stage = document.querySelector("figure-stage");
        const box = document.querySelector(`[id="${id}"] textarea`);
        const { edit } = stage.session.state;
        window.painted = undefined;
        stage.addEventListener("draw", function look() {
          const { state, isBehind, models } = stage.session;
          if (state.edit === edit || models.built.from.edit !== state.edit || isBehind) return;
          stage.removeEventListener("draw", look);
          window.painted = () => done(state.t === 365.25 ? performance.now() - start : NaN);
        });
        const start = performance.now();
        box.value = text.replace("…", box.value);
        box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
      }),
    [id, text],
  );

await withBrowser(async (browser, address) => {
  const edits = [];
  for (const equation of equations.filter(isRun)) {
    const page = await openEditor(browser, address, equation);
    const row = { id: equation.id };
    for (const rate of [SLOWDOWN, 1]) {
      await slowed(page, rate);
      // A slight change, so that the Moon lasts the whole year.
      row[`${rate}×`] = Math.round(await timeOfEdit(page, equation.id, "1.00001 (…)"));
      await page.waitForTimeout(300);
    }
    edits.push(row);
    console.error(Object.values(row).join(" "));
    await page.close();
  }
  for (const rate of [1, SLOWDOWN]) {
    const times = edits.map((row) => row[`${rate}×`]);
    const late = edits.filter((row) => row[`${rate}×`] >= GOAL).map(({ id }) => id);
    const summary = `median ${percentile(times, 0.5)} ms, greatest ${Math.max(...times)} ms`;
    console.log(`${edits.length} equations at ${rate}×: ${summary}. Over ${GOAL} ms: ${late.join(", ") || "none"}.`);
  }

  const frames = [];
  for (const equation of equations.filter(({ id }) => FOR_FRAMES.includes(id))) {
    const page = await openEditor(browser, address, equation);
    await page.locator(`[id="${equation.id}"] [data-tap^="1 "][data-tap$=halve]`).last().click();
    await page.waitForTimeout(600);
    const worst = (times) => (times ? Number(percentile(times, 0.95).toFixed(1)) : "–");
    const play = async () => worst(await playing(page, () => frameTimes(page, FRAMES, SLOWDOWN)));
    const row = { id: equation.id, play: await play(), drag: 0 };
    for (const drag of await dragsOf(page)) row.drag = Math.max(row.drag, worst(await drag(FRAMES, SLOWDOWN)));
    await page.locator(`[id="${equation.id}"] [data-press=numbers]`).click();
    await page.locator(`[id="${equation.id}"] .numbers`).scrollIntoViewIfNeeded();
    frames.push({ ...row, "play, with numbers": await play() });
    await page.close();
  }
  console.log("95th percentile of a frame while the equation is changed, ms.");
  console.table(frames);
});
