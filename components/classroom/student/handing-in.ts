import { handInText, type HandIn } from "#classroom/hand-in.ts";
import { copyWithNews } from "#components/controls/clipboard.ts";
import { byId } from "#components/controls/dom.ts";
import { download } from "#components/controls/files.ts";
import { noticeAt } from "../notice.ts";

/**
 * Offers the hand-in as a file and as text, and asks before the page is left with work that is not saved.
 * Returns a function to call when the work has changed.
 */
export function offerHandIn(work: () => Omit<HandIn, "at">, isUnsaved: () => boolean): () => void {
  const block = byId<HTMLTextAreaElement>("block");
  const say = noticeAt("hand-in-news");
  const refresh = (): string => (block.value = handInText({ ...work(), at: Date.now() }));

  function pointToText(words: string): void {
    say(words);
    block.focus();
    block.select();
  }

  byId("download").addEventListener("click", () => {
    const { name, assignment } = work();
    download(`${name} ${assignment.title}`, "txt", refresh());
    // A frame may forbid downloads, and the page cannot tell.
    if (window.parent !== window)
      pointToText("If no file appeared, the site round this page forbids downloads. Copy the text below instead.");
  });
  byId("copy").addEventListener("click", () => {
    const byHand = (): void => pointToText("The browser would not let the page copy it. Copy the text below instead.");
    void copyWithNews(refresh(), byId("copy"), byHand);
  });
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  return () => (refresh(), say(""));
}
