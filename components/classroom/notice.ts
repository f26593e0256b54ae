import { byId } from "#components/controls/dom.ts";

/** Returns a function that puts words in one of the page's notices. With no words, the notice is out of sight. */
export const noticeAt =
  (id: string) =>
  (words: string): void =>
    void (byId(id).textContent = words);
