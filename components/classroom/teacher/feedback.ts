// A sheet for each student with their answers, their marks and the worked solutions: on paper, or as a file.
import { pointsIn } from "#classroom/assignment.ts";
import type { Row } from "#classroom/scores.ts";
import { byId, element } from "#components/controls/dom.ts";
import { download, fileNameOf, needed, reasonOf } from "#components/controls/files.ts";
import { escapeMarkup } from "#text/escape.ts";
import { noticeAt } from "../notice.ts";
import { counted, momentText } from "../wording.ts";
import { breather } from "./breather.ts";
import { MOST_SHEETS, print, sheetOf } from "./paper.ts";
import type { Results } from "./results.ts";
import { reviewOf } from "./review.ts";

const say = noticeAt("feedback-news");

function feedbackFor({ assignment, loaded }: Results, { label, counted: version, scores, total }: Row): HTMLElement {
  const { handIn } = version!;
  const opening = element(
    "header",
    {},
    element("h2", {}, `Feedback: ${assignment.title || "Assignment"}`),
    element(
      "p",
      {},
      element("bdi", {}, label),
      ": ",
      element("b", {}, `${total} of ${counted(pointsIn(assignment), "point")}`),
      `, for the hand-in of ${momentText(handIn.at)}.`,
    ),
  );
  const questions = loaded.map((each, index) => {
    const score = scores[index]!;
    const review = reviewOf(each, handIn, score);
    const solution = review.pop()!;
    solution.querySelector("summary")!.replaceWith(element("p", { class: "kicker" }, "Worked solution"));
    const setByHand = score.ruling?.points === undefined ? "" : ", set by the teacher";
    const badge = element("span", { class: "badge" }, `${score.points} of ${assignment.items[index]![2]}${setByHand}`);
    const heading = element("header", {}, element("h3", {}, `${index + 1}. ${each.exercise.title}`), badge);
    return element("section", { class: "exercise" }, heading, ...review, ...solution.children);
  });
  return sheetOf(label, assignment.title, [opening, ...questions]);
}

export function printFeedback(results: Results, all: readonly Row[]): void {
  const rows = all.filter(({ counted }) => counted);
  if (rows.length > MOST_SHEETS)
    return say(`At most ${MOST_SHEETS} students can be printed for at once. Download the sheets instead.`);
  say("");
  // An open dialog would be printed over the sheets.
  byId<HTMLDialogElement>("answer").close();
  print(rows.map((row) => feedbackFor(results, row)));
}

/** Returns a function that makes a sheet into a page that needs no other file. */
async function pageMaker(): Promise<(title: string, sheet: HTMLElement) => string> {
  const linked = [...document.querySelectorAll<HTMLLinkElement>("link[rel=stylesheet]")];
  const fetched = await needed(Promise.all(linked.map(async ({ href }) => (await fetch(href)).text())));
  const inline = [...document.querySelectorAll("style")].map(({ textContent }) => textContent);
  const css = [...inline, ...fetched].join("").replace(/@font-face\s*\{[^}]*\}/g, "");
  return (title, { outerHTML }) => {
    const used = new Set([...outerHTML.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id!));
    const glyphs = [...used]
      .map((id) => document.querySelector(`.glyphs [id="${CSS.escape(id)}"]`)?.outerHTML ?? "")
      .join("");
    return (
      `<!doctype html><html lang="en-GB"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">` +
      `<title>${escapeMarkup(title)}</title><style>${css}</style>` +
      `<svg class="glyphs" aria-hidden="true"><defs>${glyphs}</defs></svg><main class="narrow">${outerHTML}</main></html>`
    );
  };
}

export async function downloadFeedback(results: Results, all: readonly Row[]): Promise<void> {
  const rows = all.filter(({ counted }) => counted);
  const titleOf = ({ label }: Row): string => `${label} ${results.assignment.title} feedback`;
  try {
    const pageOf = await pageMaker();
    const htmlOf = (row: Row): string => pageOf(titleOf(row), feedbackFor(results, row));
    if (all.length === 1) return download(titleOf(rows[0]!), "html", htmlOf(rows[0]!), "text/html");
    const [{ zipper }, breathe] = [await needed(import("./zipper.ts")), breather()];
    const zip = zipper();
    for (const [at, row] of rows.entries()) {
      zip.add(`${fileNameOf(row.label)}.html`, htmlOf(row));
      await breathe(() => say(`Writing sheet ${at + 1} of ${rows.length}…`));
    }
    say("");
    download(`${results.assignment.title} feedback`, "zip", zip.end());
  } catch (error) {
    say(`No sheets were made, because ${reasonOf(error)}.`);
  }
}
