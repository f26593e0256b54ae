// The figure's state in the page's address.
import { writeState } from "#figure/link.ts";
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
