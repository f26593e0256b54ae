import { NO_PROGRESS, PROGRESS } from "#classroom/progress.ts";
import { Store } from "#classroom/store.ts";

export const progressStore = new Store(() => localStorage, "eulers-moon:progress", PROGRESS, NO_PROGRESS);

/** Calls `show` now, and again whenever another tab may have changed the progress. */
export function watchProgress(show: () => void): void {
  addEventListener("storage", show);
  addEventListener("pageshow", show);
  show();
}

export function troubleText(): string {
  const { trouble } = progressStore;
  return trouble ? `Your progress is not being saved: ${trouble}. Everything else still works.` : "";
}
