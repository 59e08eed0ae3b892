import { PassThrough, type Readable } from "node:stream";
import { isErrorCode } from "@moorage/spec/error-codes";
import {
  ImportReport,
  type ManageCall,
  RelayMembers,
  RelayStats,
} from "@moorage/spec/relay-contents";
import type { Dispatcher } from "undici";
import { z } from "zod";
import { ApiError } from "../api/api-error.ts";
import { type ControlConnection, type ControlRequest, unreachable } from "./control-connection.ts";

const Refusal = z.object({ error: z.string(), code: z.string().optional() });

const InfoChanges = z.object({
  changes: z.array(
    z.object({
      id: z.string(),
      name: z.string().nullish(),
      icon: z.string().nullish(),
      description: z.string().nullish(),
    }),
  ),
  cursor: z.string(),
});

/** The engine's "no". Its `status` is for our code; its message is fit for the relay's owner. */
export class EngineRefusal extends ApiError {
  constructor(
    readonly status: number,
    { error, code }: z.infer<typeof Refusal>,
  ) {
    if (status === 400) super(isErrorCode(code) ? code : "bad-request", error);
    else if (status === 413) super("too-large", error);
    else super("unavailable", `The relay engine answered ${status}: ${error}`);
  }
}

export function isRefusal(error: unknown, status: number): boolean {
  return error instanceof EngineRefusal && error.status === status;
}

/** Gives undefined where the engine answers 404. */
export async function unlessMissing<Value>(answer: Promise<Value>): Promise<Value | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (isRefusal(error, 404)) return undefined;
    throw error;
  }
}

export class EngineClient {
  constructor(private readonly connection: ControlConnection) {}

  /** Any control request whose JSON answer `schema` describes. */
  async ask<Answer>(request: ControlRequest, schema: z.ZodType<Answer>): Promise<Answer> {
    const answer = schema.safeParse(await readJson(await this.#accepted(request)));
    if (answer.success) return answer.data;
    throw new ApiError("unavailable", "The relay engine's answer made no sense.");
  }

  /** Any control request whose answer is only yes or no. */
  async tell(request: ControlRequest): Promise<void> {
    await (await this.#accepted(request)).body.dump();
  }

  /** zooid has no health route, and its 404 shows that it is up. */
  async ping(): Promise<void> {
    await unlessMissing(this.tell({ method: "GET", path: "/healthz" }));
  }

  members(id: string): Promise<RelayMembers> {
    return this.ask({ method: "GET", path: `/relay/${id}/members` }, RelayMembers);
  }

  stats(id: string): Promise<RelayStats> {
    return this.ask({ method: "GET", path: `/relay/${id}/stats` }, RelayStats);
  }

  /** What a plan must hold. zooid has no stats, and a relay never synced holds nothing. */
  async usage(id: string): Promise<{ members: number; bytes: number }> {
    const stats = await unlessMissing(this.stats(id));
    if (stats) return stats;
    const listed = await unlessMissing(this.members(id));
    return { members: listed?.members.length ?? 0, bytes: 0 };
  }

  async manage(id: string, call: ManageCall, actor: string): Promise<unknown> {
    const request = {
      method: "POST",
      path: `/relay/${id}/manage`,
      json: { ...call, actor },
    } as const;
    return (await this.ask(request, z.object({ result: z.unknown() }))).result;
  }

  async export(id: string): Promise<Readable> {
    return (await this.#accepted({ method: "GET", path: `/relay/${id}/export`, slow: true })).body;
  }

  import(id: string, file: Readable): Promise<ImportReport> {
    // A failed request destroys its body, and the user's socket must live to hear why.
    const upload = file.pipe(new PassThrough());
    file.once("error", (error) => upload.destroy(error));
    return this.ask(
      { method: "POST", path: `/relay/${id}/import`, upload, slow: true },
      ImportReport,
    );
  }

  infoChanges(cursor: string): Promise<z.infer<typeof InfoChanges>> {
    const search = cursor && `?cursor=${encodeURIComponent(cursor)}`;
    return this.ask({ method: "GET", path: `/info-changes${search}` }, InfoChanges);
  }

  async #accepted(request: ControlRequest): Promise<Dispatcher.ResponseData> {
    const response = await this.connection.send(request);
    if (response.statusCode < 300) return response;
    const refusal = Refusal.safeParse(await readJson(response));
    throw new EngineRefusal(response.statusCode, refusal.data ?? { error: "no reason given" });
  }
}

async function readJson({ body }: Dispatcher.ResponseData): Promise<unknown> {
  try {
    return await body.json();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw unreachable(error);
  }
}
