import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { ClientAuth } from "nostr-tools/kinds";
import type { Clock } from "../clock.ts";
import { Waiters } from "./waiters.ts";

export interface AuthOptions {
  clock: Clock;
  /** Signs NIP-42 answers. Without one the client stays anonymous. */
  signer?: { sign(template: EventTemplate): Promise<NostrEvent> };
}

const CHALLENGE_WAIT_MS = 3000;

/** NIP-42 for one connection. It shows who we are only to a relay that refuses us otherwise. */
export class RelayAuth {
  readonly #challenges = new Waiters<string>();
  #challenge: string | undefined;
  #answered: Promise<boolean> | undefined;

  constructor(
    private readonly url: string,
    private readonly options: AuthOptions,
    private readonly submit: (event: NostrEvent) => Promise<boolean>,
  ) {}

  challenge(challenge: string): void {
    if (this.#challenge !== undefined && challenge !== this.#challenge) this.#answered = undefined;
    this.#challenge = challenge;
    this.#challenges.resolve(this.url, challenge);
  }

  /** Authenticates if the refusal calls for it, and says whether to try again. */
  async overcome(refusal: string): Promise<boolean> {
    const challenged = this.#challenge !== undefined && refusal.startsWith("restricted");
    if (!challenged && !refusal.includes("auth-required")) return false;
    this.#answered ??= this.#answer().catch(() => false);
    const accepted = await this.#answered;
    if (!accepted) this.#answered = undefined;
    return accepted;
  }

  abandon(): void {
    this.#challenges.abandon();
  }

  async #answer(): Promise<boolean> {
    const { signer, clock } = this.options;
    if (!signer) return false;
    // Some relays send the challenge just after the refusal.
    const challenge = this.#challenge ?? (await this.#challenges.wait(this.url, CHALLENGE_WAIT_MS));
    if (challenge === undefined) return false;
    const tags = [
      ["relay", this.url],
      ["challenge", challenge],
    ];
    const template = { kind: ClientAuth, created_at: clock.seconds(), tags, content: "" };
    return this.submit(await signer.sign(template));
  }
}
