// Work that is too long for one frame and too short for a worker. It is written as a generator, which yields often.

export type Steps<Result> = Generator<undefined, Result, undefined>;

export const isSteps = (value: unknown): value is Steps<unknown> =>
  Object.prototype.toString.call(value) === "[object Generator]";

/** Does it all at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** `sample`, with a pause after each value. */
export function* sampleInSteps<Result>(
  from: number,
  to: number,
  count: number,
  at: (value: number) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index <= count; index++) {
    results.push(at(from + ((to - from) * index) / count));
    yield;
  }
  return results;
}
