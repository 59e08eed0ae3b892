/** One kind of user, who remembers what the product promised. */
export interface Workload {
  /** How many promises it has been given. */
  readonly acknowledged: number;
  readonly pauseMillis: number;
  /** Does a little more, and throws where the product refuses or is away. */
  step(): Promise<void>;
  /** Each promise that is not kept at this moment, as a sentence. */
  audit(): Promise<string[]>;
}
