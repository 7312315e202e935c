/**
 * A long computation that yields now and then, so that whoever runs it can attend to other things. They resume it
 * with `true` to ask for what it has so far.
 */
export type Steps<Result> = Generator<void, Result, boolean | undefined>;

export function runToEnd<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
