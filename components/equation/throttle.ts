/** Numbers that change faster than this cannot be read. */
export const READABLE_MILLISECONDS = 200;

/** Does the work a little after it is asked for, once for any number of askings. */
export function throttled(work: () => void): () => void {
  let timer: number | undefined;
  return () => {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      work();
    }, READABLE_MILLISECONDS);
  };
}
