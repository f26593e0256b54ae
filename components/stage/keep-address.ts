import { withState } from "./address.ts";
import type { Stage } from "./stage.ts";

/** Browsers limit how often the address may change. */
const QUIET_MILLISECONDS = 300;

export function keepStateInAddress(stage: Stage): void {
  let timer: number | undefined;
  function write(): void {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      history.replaceState(null, "", withState(location.href, stage));
    }, QUIET_MILLISECONDS);
  }
  stage.addEventListener("draw", write);
  if (stage.session) write();
}
