/** Time is passed in, so that the sandbox and the tests can move it. */
export interface Clock {
  /** Unix milliseconds. */
  millis(): number;
  /** Whole Unix seconds. */
  seconds(): number;
}

export function clockFrom(millis: () => number): Clock {
  return { millis, seconds: () => Math.floor(millis() / 1000) };
}
