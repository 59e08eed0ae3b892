import { z } from "zod";
import { type EngineClient, EngineRefusal } from "../engine-sync/engine-client.ts";
import type { Visitor } from "./membership-records.ts";

const Standing = z.object({ member: z.boolean(), banned: z.boolean(), has_seat: z.boolean() });
export type Standing = z.infer<typeof Standing>;

async function unlessFull(answer: Promise<Standing>): Promise<Standing | "full"> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof EngineRefusal && error.code === "member-limit-exceeded") return "full";
    throw error;
  }
}

/** The engine counts the seats, so that the limit holds over every way in and every node. */
export class Seats {
  constructor(private readonly engine: EngineClient) {}

  /** With no key, a newcomer's. */
  standing(relay: string, pubkey?: string): Promise<Standing> {
    const path = `/relay/${relay}/standing${pubkey ? `/${pubkey}` : ""}`;
    return this.engine.ask({ method: "GET", path }, Standing);
  }

  hold(visitor: Visitor): Promise<Standing | "full"> {
    return unlessFull(this.#change("PUT", "holds", visitor));
  }

  release(visitor: Visitor): Promise<Standing> {
    return this.#change("DELETE", "holds", visitor);
  }

  givePass(visitor: Visitor, serial: number): Promise<Standing | "full"> {
    return unlessFull(this.#change("PUT", "passes", visitor, { serial }));
  }

  endPass(visitor: Visitor): Promise<Standing> {
    return this.#change("DELETE", "passes", visitor);
  }

  #change(method: "PUT" | "DELETE", what: string, { relay, pubkey }: Visitor, json?: object) {
    return this.engine.ask({ method, path: `/relay/${relay}/${what}/${pubkey}`, json }, Standing);
  }
}
