import type { HttpBindings } from "@hono/node-server";
import type { RouteConfig } from "@hono/zod-openapi";
import { Failure } from "@moorage/spec/envelope";
import type { Context } from "hono";
import { z } from "zod";

export interface Caller {
  pubkey: string;
  isAdmin: boolean;
}

export interface ApiEnv {
  Bindings: HttpBindings;
  Variables: {
    requestId: string;
    /** Throws `unauthorized`. */
    authenticate(): Caller;
    clientAddress(): string;
  };
}

export type ApiContext = Context<ApiEnv>;

/** Who may call a route, and what they are acting on. */
export interface Access<Subject> {
  who: "public" | "signed" | "owner" | "admin";
  check(context: ApiContext): Subject;
}

export interface Input<Value> {
  document: RouteConfig["request"];
  read(context: ApiContext): Value | Promise<Value>;
}

export interface Output<Value> {
  document: RouteConfig["responses"];
  write(context: ApiContext, value: Value): Response;
}

interface Definition<Subject, In, Out> {
  method: "get" | "post" | "put" | "delete";
  path: string;
  summary: string;
  access: Access<Subject>;
  input: Input<In>;
  output: Output<Out>;
  handle(subject: Subject, input: In, context: ApiContext): NoInfer<Out> | Promise<NoInfer<Out>>;
}

export interface Route {
  method: string;
  path: string;
  document: RouteConfig;
  serve(context: ApiContext): Promise<Response>;
}

/** Access is checked before input is read, so that a stranger learns nothing from a refusal. */
export function route<Subject, In, Out>(definition: Definition<Subject, In, Out>): Route {
  const { method, path, summary, access, input, output, handle } = definition;
  const params = [...path.matchAll(/:(\w+)/g)].map(([, name]) => [name, z.string()]);
  return {
    method,
    path,
    document: {
      method,
      path: path.replace(/:(\w+)/g, "{$1}"),
      summary,
      tags: [access.who],
      security: access.who === "public" ? [] : [{ nostr: [] }],
      request: { params: z.object(Object.fromEntries(params)), ...input.document },
      responses: {
        ...output.document,
        default: { description: "Failure", content: { "application/json": { schema: Failure } } },
      },
    },
    async serve(context) {
      const subject = access.check(context);
      return output.write(context, await handle(subject, await input.read(context), context));
    },
  };
}
