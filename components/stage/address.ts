// The figure's state in the page's address.
import { FIGURE_NAMES } from "#content/figures.ts";
import { writeState } from "#figure/link.ts";
import type { Opened } from "./open-link.ts";
import type { Stage } from "./stage.ts";

export function stateText({ session }: Stage): string | undefined {
  return session && writeState(session.name, session.figure, session.state);
}

export function withState(address: string, stage: Stage): string {
  const url = new URL(address, location.href);
  const text = stateText(stage);
  // Written by hand, because URLSearchParams would turn every ~ into %7E.
  url.search = text ? `state=${encodeURIComponent(text)}` : "";
  return url.href;
}

/** What the page's address asks the stage to show, if anything, or a clause that says why it cannot. */
export async function linkedState(stage: Stage): Promise<Opened | string | undefined> {
  const text = new URLSearchParams(location.search).get("state");
  if (text === null) return undefined;
  // Any figure may be shown, since the one in an old link need no longer be among its page's. The lab has only its own.
  const isAlone = stage.dataset.keepsAddress !== undefined;
  try {
    // Most visits have no link to read, so the reader of links is no part of a page's first load.
    const { openLink } = await import("./open-link.ts");
    return await openLink(text, isAlone ? stage.dataset.first!.split("/", 1) : FIGURE_NAMES);
  } catch {
    return "part of the page could not be loaded";
  }
}

/** Puts a link's state on the stage. It resolves to false if there is none, or if a notice says why it was not used. */
export async function restoreState(stage: Stage, opened: Opened | string | undefined): Promise<boolean> {
  if (opened === undefined) return false;
  if (typeof opened === "string") {
    stage.notify(`The link’s figure settings were not used, because ${opened}. This is the default figure.`);
    return false;
  }
  const { name, state } = opened;
  const session = await stage.show(name, state.view);
  session?.play(false);
  session?.set(state);
  return true;
}

/** Browsers limit how often the address may change. */
const QUIET_MILLISECONDS = 300;

export function keepStateInAddress(stage: Stage): void {
  let timer: number | undefined;
  stage.addEventListener("draw", () => {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      history.replaceState(null, "", withState(location.href, stage));
    }, QUIET_MILLISECONDS);
  });
}
