/**
 * How a message runs beside the others of its connection. Ordinary events are `shared`: they go
 * down the write path together. Anything else starts `alone`, and so sees all that came before.
 */
export interface Task {
  turn: "shared" | "alone";
  bytes: number;
  /** Never rejects. */
  run(): Promise<void> | void;
}

const MAX_RUNNING = 256;
const MAX_WAITING = 512;
const MAX_BYTES = 4 * 1024 * 1024;

/** Orders a connection's messages, and stops reading from one that sends faster than we work. */
export class Inbox {
  readonly #waiting: Task[] = [];
  #running = 0;
  #isExclusive = false;
  #isPaused = false;
  #bytes = 0;
  #onIdle: (() => void) | undefined;

  constructor(private readonly source: { pause(): void; resume(): void }) {}

  add(task: Task): void {
    if (this.#onIdle) return;
    this.#waiting.push(task);
    this.#bytes += task.bytes;
    this.#advance();
  }

  /** Takes no more messages, and resolves when those that it has are answered. */
  finish(): Promise<void> {
    return new Promise((resolve) => {
      this.#onIdle = resolve;
      this.#advance();
    });
  }

  #mayStart({ turn }: Task): boolean {
    if (turn === "alone") return this.#running === 0;
    return !this.#isExclusive && this.#running < MAX_RUNNING;
  }

  #advance() {
    for (let task = this.#waiting[0]; task && this.#mayStart(task); task = this.#waiting[0]) {
      this.#waiting.shift();
      this.#start(task);
    }
    const isFull = this.#waiting.length > MAX_WAITING || this.#bytes > MAX_BYTES;
    if (isFull !== this.#isPaused) this.source[isFull ? "pause" : "resume"]();
    this.#isPaused = isFull;
    if (this.#running === 0) this.#onIdle?.();
  }

  #start(task: Task) {
    const running = task.run();
    if (!running) {
      this.#bytes -= task.bytes;
      return;
    }
    this.#running += 1;
    this.#isExclusive = task.turn === "alone";
    running.then(() => {
      this.#running -= 1;
      this.#isExclusive = false;
      this.#bytes -= task.bytes;
      this.#advance();
    });
  }
}
