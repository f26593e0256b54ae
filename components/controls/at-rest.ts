/**
 * Returns a way to ask for work, which is done once the asking has stopped for a while. It is cheap enough to ask in
 * every frame, and says whether the work was already waiting.
 */
export function atRest(milliseconds: number, work: () => void): () => boolean {
  let due = 0;
  function wait(): void {
    const left = due - performance.now();
    if (left > 0) return void setTimeout(wait, left);
    due = 0;
    work();
  }
  return () => {
    const wasWaiting = due > 0;
    due = performance.now() + milliseconds;
    if (!wasWaiting) setTimeout(wait, milliseconds);
    return wasWaiting;
  };
}
