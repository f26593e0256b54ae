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
  url.search = [text && `state=${encodeURIComponent(text)}`, stage.session?.figure.query?.()].filter(Boolean).join("&");
  return url.href;
}
