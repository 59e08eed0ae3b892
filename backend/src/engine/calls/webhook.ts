import type { IncomingMessage } from "node:http";
import { HTTPException } from "hono/http-exception";
import { z } from "zod";
import { jsonError } from "../http/json-error.ts";
import { parseJsonBody, readBody } from "../http/read-body.ts";
import { callsEnabled } from "../relays/config.ts";
import type { Directory } from "../relays/directory.ts";
import { notePresence } from "./presence.ts";
import { parseRoomName } from "./rooms.ts";

const Addressed = z.object({ room: z.object({ name: z.string() }) });

async function findRoom(directory: Directory, body: Buffer) {
  const room = parseRoomName(Addressed.safeParse(parseJsonBody(body)).data?.room.name ?? "");
  const identity = room && (await directory.store.findSchema(room.schema));
  const relay = identity && (await directory.find({ id: identity.id }));
  return room && relay && callsEnabled(relay.state.config) ? { ...room, relay } : undefined;
}

/** The room's name says which relay it is for, and that relay's secret must have signed it. */
async function act(directory: Directory, incoming: IncomingMessage) {
  const { authorization } = incoming.headers;
  if (!authorization) throw jsonError(401, "the Authorization header is missing");
  const body = await readBody(incoming);
  const room = await findRoom(directory, body);
  // The server may have rooms that are not ours, and would only send their news again.
  if (!room) return;
  const { api_key, api_secret } = room.relay.state.config.livekit;
  const { WebhookReceiver } = await import("livekit-server-sdk");
  const webhook = await new WebhookReceiver(api_key, api_secret)
    .receive(body.toString(), authorization)
    .catch(() => undefined);
  if (!webhook) throw jsonError(401, "the webhook's signature is wrong");
  await room.relay.change(notePresence(room.groupId, webhook));
}

export async function receiveWebhook(directory: Directory, incoming: IncomingMessage) {
  try {
    await act(directory, incoming);
    return new Response(null, { status: 200 });
  } catch (error) {
    if (error instanceof HTTPException) return error.getResponse();
    throw error;
  }
}
