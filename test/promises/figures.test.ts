import { expect, test } from "vitest";
import { openLink } from "#components/stage/open-link.ts";
import { FIGURE_NAMES, loadFigure } from "#content/figures.ts";
import { MOVES } from "#content/moves.ts";
import { linesFor, linksIn, viewsIn } from "./figure-links.ts";
import { expectPromised, promised } from "./ledger.ts";

const offered = (await Promise.all(FIGURE_NAMES.map(async (name) => linesFor(name, await loadFigure(name))))).flat();

test("every promised link to a figure opens", async () => {
  const faults = [];
  for (const link of linksIn(promised("figures"))) {
    const opened = await openLink(link);
    if (typeof opened === "string") faults.push(`${link}: ${opened}`);
  }
  expect(faults, "Say in the chapter's moved.ts what took their place").toEqual([]);
});

test("every figure's views and keys are promised", () => expectPromised("figures", offered));

test("a move of a view or a key starts from what was promised, and ends at what is there", () => {
  const once = promised("figures");
  const hasKey = (lines, name, change) => {
    const [key, value] = change.split(/_(.*)/);
    return linksIn(lines.filter((line) => line.split(/[/~]/)[0] === name)).some((link) =>
      value ? link.endsWith(`~${key}_${value}`) : link.includes(`~${key}_`),
    );
  };
  function isSound([old, heir]) {
    if (!old.includes("~")) return once.includes(old) && !offered.includes(old) && viewsIn(offered).includes(heir);
    const [name, change] = old.split("~");
    const views = viewsIn(once).filter((view) => view.startsWith(`${name}/`));
    const figures = views.map((view) => (MOVES[view] ?? view).split("/")[0]);
    return hasKey(once, name, change) && (heir === null || figures.some((figure) => hasKey(offered, figure, heir)));
  }
  expect(Object.entries(MOVES).filter((move) => !move[0].includes("#") && !isSound(move))).toEqual([]);
});

test("nothing is moved twice", () => {
  const files = import.meta.glob("/content/**/moved.ts", { eager: true, import: "default" });
  expect(Object.values(files).flatMap(Object.keys)).toEqual(Object.keys(MOVES));
});
