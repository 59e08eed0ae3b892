export interface Bound {
  timestamp: number;
  /** The start of an id, to tell apart the events of one second. */
  prefix: Buffer;
}

export function varint(value: number): Buffer {
  const digits = [value % 128];
  for (let rest = Math.floor(value / 128); rest > 0; rest = Math.floor(rest / 128)) {
    digits.unshift(128 + (rest % 128));
  }
  return Buffer.from(digits);
}

export class MessageReader {
  #offset = 0;
  #timestamp = 0;

  constructor(private readonly message: Buffer) {}

  get isDone(): boolean {
    return this.#offset === this.message.length;
  }

  bytes(count: number): Buffer {
    if (this.#offset + count > this.message.length) throw new Error("the message ends too soon");
    this.#offset += count;
    return this.message.subarray(this.#offset - count, this.#offset);
  }

  varint(): number {
    let value = 0;
    for (let digits = 0; digits < 10; digits++) {
      const digit = this.bytes(1).readUInt8();
      value = value * 128 + (digit % 128);
      if (digit < 128) return value;
    }
    throw new Error("a number is too long");
  }

  bound(): Bound {
    const encoded = this.varint();
    this.#timestamp += encoded === 0 ? Infinity : encoded - 1;
    const length = this.varint();
    if (length > 32) throw new Error("a bound is longer than an id");
    return { timestamp: this.#timestamp, prefix: this.bytes(length) };
  }
}

export class MessageWriter {
  length = 1;
  readonly #parts: Buffer[];
  #timestamp = 0;

  constructor(version: number) {
    this.#parts = [Buffer.of(version)];
  }

  get hasReachedEnd(): boolean {
    return this.#timestamp === Infinity;
  }

  range({ timestamp, prefix }: Bound, mode: number, ...payload: Buffer[]): void {
    const encoded = timestamp === Infinity ? 0 : timestamp - this.#timestamp + 1;
    this.#timestamp = timestamp;
    for (const part of [varint(encoded), varint(prefix.length), prefix, varint(mode), ...payload]) {
      this.#parts.push(part);
      this.length += part.length;
    }
  }

  toBuffer(): Buffer {
    return Buffer.concat(this.#parts);
  }
}
