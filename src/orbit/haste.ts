// Lets a caller that has a frame to draw ask less of a run: a slice of its time, or a rough first answer.
// Both are set round a call and not passed down it, so that code which asks a run for a time need know nothing of them.

const PAUSE = new Error("The slice of time is used up.");
/** Good to a pixel over years of the Moon, in a third of the steps. */
const ROUGH_TOLERANCE = 1e-9;

let slice: { readonly milliseconds: number; end?: number } | undefined;
let isRough = false;

/** To be called only just after some progress has been stored, so that trying again gets further. */
export function mayPause(): void {
  if (!slice) return;
  const now = performance.now();
  if (now > (slice.end ??= now + slice.milliseconds)) throw PAUSE;
}

/** The work's result, or nothing if its runs needed more time. What they did is kept, and changes no later result. */
export function inSlice<Result>(milliseconds: number, work: () => Result): { result: Result } | undefined {
  const outer = slice;
  slice = { milliseconds };
  try {
    return { result: work() };
  } catch (error) {
    if (error === PAUSE) return undefined;
    throw error;
  } finally {
    slice = outer;
  }
}

/** For work that could not take up again where it stopped. */
export const unbroken = <Result>(work: () => Result): Result => inSlice(Infinity, work)!.result;

/** The tolerance of a run that asks for none, if it is to be rough. */
export const roughTolerance = (): number | undefined => (isRough ? ROUGH_TOLERANCE : undefined);

/** Runs that are started within this take long steps, for as long as they last. */
export function roughly<Result>(work: () => Result): Result {
  isRough = true;
  try {
    return work();
  } finally {
    isRough = false;
  }
}
