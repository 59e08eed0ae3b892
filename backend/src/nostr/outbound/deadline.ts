/** Runs `task` with a signal that fires when the time is up, or once the task has ended. */
export async function withDeadline<T>(
  timeoutMs: number,
  task: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeoutMs);
  try {
    return await task(deadline.signal);
  } finally {
    clearTimeout(timer);
    deadline.abort();
  }
}

/** What `promise` gives, or undefined if the signal fires first. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = () => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** What `promise` gives, or undefined if that takes too long. */
export function within<T>(timeoutMs: number, promise: Promise<T>): Promise<T | undefined> {
  return withDeadline(timeoutMs, (signal) => unlessAborted(promise, signal));
}
