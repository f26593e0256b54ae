// Puts the questions that are due, one at a time.
import { dueAt, dueBy } from "#classroom/recall.ts";
import { byId, element } from "#components/controls/dom.ts";
import { addGlyphs } from "#components/equation/add-glyphs.ts";
import { progressStore, troubleText } from "#components/exercise/progress-store.ts";
import { href } from "#components/site/address.ts";
import { showCue } from "#components/stage/cues.ts";
import { foldStage } from "#components/stage/fold.ts";
import { standsOverText } from "#components/stage/over-text.ts";
import type { Stage } from "#components/stage/stage.ts";
import { ask } from "./asking.ts";

export interface ChapterQuestions {
  readonly title: string;
  readonly glyphs: string;
  readonly questions: Readonly<Record<string, { readonly form: string; readonly step: string }>>;
}

interface Item {
  readonly form: string;
  readonly source: string;
  readonly address: string;
}

/** Questions to a sitting. */
const SITTING = 10;

const chapters = new Map<string, ChapterQuestions | undefined>();
const slugs = byId("review").dataset.chapters!.split(" ");
const counted = (count: number): string => `${count} ${count === 1 ? "question" : "questions"}`;

/** Nothing, for a question that the course no longer has. */
async function itemOf(id: string): Promise<Item | undefined> {
  const slug = id.split(".")[0]!;
  if (slugs.includes(slug) && !chapters.has(slug)) {
    const loaded = (await (await fetch(href(`questions/${slug}.json`))).json()) as ChapterQuestions;
    addGlyphs(loaded.glyphs);
    chapters.set(slug, loaded);
  }
  const { title, questions } = chapters.get(slug) ?? {};
  const found = questions?.[id];
  return found && { form: found.form, source: title!, address: href(`course/${slug}/#${found.step}`) };
}

async function sittingBy(time: number): Promise<Item[]> {
  const items: Item[] = [];
  for (const id of dueBy(progressStore.read(), time)) {
    const item = items.length < SITTING && (await itemOf(id));
    if (item) items.push(item);
  }
  return items;
}

/** Resolves when the reader goes on, to whether they were right at the first try. */
function put({ form: markup, source, address }: Item, place: string): Promise<boolean> {
  const form = Object.assign(element("div"), { innerHTML: markup }).firstElementChild as HTMLFormElement;
  const next = element("button", { type: "button" }, "Skip");
  const heading = element(
    "p",
    { class: "help review-source", tabindex: -1 },
    `${place} · `,
    element("a", { href: address }, source),
  );
  byId("review").replaceChildren(heading, form, element("p", { class: "actions" }, next));
  ask(form);
  foldStage(false);
  void showCue(document.querySelector<Stage>("figure-stage")!, form.querySelector<HTMLElement>("[data-cue]")!);
  if (!place.startsWith("1 ")) heading.focus({ preventScroll: true });
  // Under a phone's stage there is room for the question only if it starts at the top.
  heading.scrollIntoView({ block: standsOverText() ? "start" : "nearest" });
  let isKnown = false;
  const answered = (): void => {
    const recall = progressStore.read().questions[form.dataset.question!];
    isKnown = form.dataset.verdict === "right" && recall!.level > 0;
    Object.assign(next, { textContent: "Next", className: "primary" });
  };
  form.addEventListener("answered", answered, { once: true });
  return new Promise((done) => next.addEventListener("click", () => done(isKnown)));
}

async function outlook(): Promise<string> {
  const progress = progressStore.read();
  if ((await sittingBy(Date.now())).length > 0) return "More are waiting, and the ones that you missed are among them.";
  const later = Object.values(progress.questions)
    .map(dueAt)
    .filter((time) => time > Date.now());
  if (later.length === 0)
    return "Nothing is here yet. Answer the questions in any chapter, and they will come back on this page.";
  const day = new Date(Math.min(...later)).toLocaleDateString("en-GB", {
    weekday: "long",
    day: "numeric",
    month: "long",
  });
  return `Nothing more is due. The next question comes back on ${day}.`;
}

async function sit(time: number): Promise<void> {
  byId("after").hidden = true;
  const items = await sittingBy(time);
  byId("news").textContent = "";
  let known = 0;
  for (const [index, item] of items.entries()) known += Number(await put(item, `${index + 1} of ${items.length}`));
  byId("review").replaceChildren();
  const score = items.length > 0 ? `You knew ${known} of ${counted(items.length)} at the first try. ` : "";
  byId("news").textContent = troubleText() || score + (await outlook());
  byId("after").hidden = false;
  byId("more").hidden = Object.keys(progressStore.read().questions).length === 0;
}

function start(time: number): void {
  sit(time).catch(() => {
    byId("news").textContent = "The questions could not be loaded. Check the connection, then reload the page.";
  });
}

byId("more").addEventListener("click", () =>
  start(dueBy(progressStore.read(), Date.now()).length > 0 ? Date.now() : Infinity),
);
start(Date.now());
