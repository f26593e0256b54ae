// The time of a frame, playing and dragging, in each chapter's heaviest view on a slow phone.
//   --only <pattern>   these chapters      --every   every view, and not only the heaviest
//   --views <pattern>  these views, as figure/view
//   --against <commit> the same views in that commit too (53f62fb unless given; "" for none)
import { execSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { dragsOf, frameTimes, openChapter, percentile, playing, showView, viewsOf } from "./frame-times.ts";
import { withBrowser } from "./session.ts";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    views: { type: "string" },
    every: { type: "boolean" },
    against: { type: "string", default: "53f62fb" },
    density: { type: "string", default: "1" },
  },
});
const GOAL = 16;
const SLOWDOWN = 4;
const FRAMES = { survey: 10, timed: 300 };
const slugs = readdirSync("dist/course").filter((name) => !name.includes(".") && new RegExp(values.only).test(name));

/** The commit's site, built once. */
function siteOf(commit) {
  const folder = `.cache/commits/${commit}`;
  const steps = `rm -rf ${folder} && git clone -q . ${folder} && cd ${folder} && git checkout -q ${commit}`;
  if (!existsSync(`${folder}/dist/index.html`)) execSync(`${steps} && npm ci && npm run build`, { stdio: "ignore" });
  return `${folder}/dist`;
}

/** A quick look at full speed, at the cost of the worst thing to do in a view. */
async function weigh(page, view) {
  const live = await showView(page, view);
  const runs = [(await playing(page, () => frameTimes(page, FRAMES.survey, 1))) ?? []];
  for (const drag of await dragsOf(page)) runs.push(await drag(FRAMES.survey, 1));
  return { view, live, weight: Math.max(...runs.map((times) => percentile(times, 0.75))) };
}

/** The heaviest view and, if its figure drives no equation, the heaviest whose figure does. */
async function viewsToTime(page) {
  const views = await viewsOf(page);
  if (values.every || values.views) return views.filter((view) => new RegExp(values.views ?? "").test(view));
  const weighed = [];
  for (const view of views) weighed.push(await weigh(page, view));
  weighed.sort((a, b) => b.weight - a.weight);
  return new Set([weighed[0].view, (weighed.find(({ live }) => live) ?? weighed[0]).view]);
}

/** The 95th percentile while playing, and that of the worst thing to drag. */
async function timesOf(page, view) {
  const live = await showView(page, view);
  const play = await playing(page, () => frameTimes(page, FRAMES.timed, SLOWDOWN));
  const drags = [];
  for (const drag of await dragsOf(page)) {
    await showView(page, view);
    drags.push(percentile(await drag(FRAMES.timed, SLOWDOWN), 0.95));
  }
  return { live, play: play && percentile(play, 0.95), drag: Math.max(0, ...drags) };
}

const shown = (milliseconds) => (milliseconds ? Number(milliseconds.toFixed(1)) : "–");
const rows = [];

/** `open` and `openOld` give a chapter's page. The old one is timed straight after, since a machine's speed wanders. */
async function measure(open, openOld) {
  for (const chapter of slugs) {
    const page = await open(chapter);
    for (const view of await viewsToTime(page)) {
      const { live, play, drag } = await timesOf(page, view);
      const old = await openOld?.(chapter);
      const then = old && (await viewsOf(old)).includes(view) ? await timesOf(old, view) : {};
      await old?.close();
      rows.push({
        chapter,
        view,
        live,
        play: shown(play),
        drag: shown(drag),
        "play then": shown(then.play),
        "drag then": shown(then.drag),
      });
      console.error(Object.values(rows.at(-1)).join(" "));
    }
    await page.close();
  }
}

const withChapters = (site, use) =>
  withBrowser(
    (browser, address) =>
      use((chapter) => openChapter(browser, `${address}course/${chapter}/`, Number(values.density))),
    site,
  );

await withChapters("dist", (open) =>
  values.against ? withChapters(siteOf(values.against), (openOld) => measure(open, openOld)) : measure(open),
);

console.log(`95th percentile of a frame, ms. "live": an equation was on the screen. "then": ${values.against || "–"}.`);
console.table(rows);
const misses = rows.filter((row) =>
  ["play", "drag"].some((kind) => row[kind] >= GOAL && !(row[kind] <= 0.4 * row[`${kind} then`])),
);
console.log(
  `Over ${GOAL} ms, and over two fifths of the time then: ${misses.map(({ view }) => view).join(", ") || "none"}.`,
);
