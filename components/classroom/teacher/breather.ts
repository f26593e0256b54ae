/** Long work lets the page draw after this long. */
const BREATH_MILLISECONDS = 50;

/** Returns a function to await between small jobs. It pauses only now and then, and first calls `tell`. */
export function breather(): (tell?: () => void) => Promise<void> {
  let breathed = performance.now();
  return async (tell) => {
    if (performance.now() - breathed < BREATH_MILLISECONDS) return;
    tell?.();
    await new Promise((resume) => setTimeout(resume));
    breathed = performance.now();
  };
}
