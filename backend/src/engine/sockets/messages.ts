import { isRecord, parseEvent } from "../../nostr/event.ts";
import { LIMITS } from "../limits.ts";
import { changesState } from "./accept-event.ts";
import { authenticate } from "./authenticate.ts";
import type { Client } from "./client.ts";
import type { Task } from "./inbox.ts";
import { publish } from "./publish.ts";
import { count, subscribe } from "./requests.ts";
import { continueSync, openSync } from "./sync.ts";

type Work = Omit<Task, "bytes">;

const FORMS = "EVENT, REQ, CLOSE, AUTH, COUNT, NEG-OPEN, NEG-MSG or NEG-CLOSE";

function parseMessage(data: Buffer): unknown[] | undefined {
  try {
    const message: unknown = JSON.parse(data.toString());
    return Array.isArray(message) ? message : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses in the form for which the client is waiting, or else in a NOTICE. */
function sendRefusal(client: Client, [type, subject]: unknown[], reason: string) {
  const eventId = (type === "EVENT" || type === "AUTH") && isRecord(subject) && subject.id;
  if (typeof eventId === "string") return client.send("OK", eventId, false, reason);
  if (typeof subject === "string" && (type === "REQ" || type === "COUNT")) {
    if (type === "REQ") client.subscriptions.get(subject)?.end();
    return client.send("CLOSED", subject, reason);
  }
  if (typeof subject === "string" && (type === "NEG-OPEN" || type === "NEG-MSG")) {
    client.syncs.delete(subject);
    return client.send("NEG-ERR", subject, reason);
  }
  client.send("NOTICE", reason);
}

function requestFor(client: Client, type: unknown, id: string, rest: unknown[]) {
  if (type === "REQ") return () => subscribe(client, id, rest);
  if (type === "CLOSE") return () => client.subscriptions.get(id)?.end();
  if (type === "COUNT") return () => count(client, id, rest);
  if (type === "NEG-OPEN") return () => openSync(client, id, rest[0], rest[1]);
  if (type === "NEG-MSG") return () => continueSync(client, id, rest[0]);
  if (type === "NEG-CLOSE") return () => void client.syncs.delete(id);
  return undefined;
}

/** The work that a message asks for, or a sentence about what is wrong with it. */
function workFor(client: Client, [type, subject, ...rest]: unknown[]): Work | string {
  if (type === "EVENT" || type === "AUTH") {
    const event = parseEvent(subject);
    if (typeof event === "string") return event;
    if (type === "AUTH") return { turn: "alone", run: () => authenticate(client, event) };
    return {
      turn: changesState(event.kind) ? "alone" : "shared",
      run: () => publish(client, event),
    };
  }
  const request = typeof subject === "string" && requestFor(client, type, subject, rest);
  if (!request) return `a message is a JSON array: ${FORMS}, then its subject`;
  return { turn: "alone", run: () => (client.outbox.isOpen ? request() : undefined) };
}

export function receive(client: Client, data: Buffer) {
  if (!client.outbox.isOpen) return;
  const message = parseMessage(data) ?? [];
  const refuse = (reason: string) => {
    client.relay.services.metrics.refused(reason);
    sendRefusal(client, message, reason);
  };
  const isClosing = message[0] === "CLOSE" || message[0] === "NEG-CLOSE";
  const mayGo =
    client.allowance.take() && client.rules.rates.allows("messages", client.visit.address);
  if (!mayGo && !isClosing) return refuse("rate-limited: too many messages; slow down");
  if (data.length > LIMITS.messageBytes) {
    return refuse(`invalid: a message is at most ${LIMITS.messageBytes} bytes (512 KiB)`);
  }
  const work = workFor(client, message);
  if (typeof work === "string") return refuse(`invalid: ${work}`);
  const fail = (error: unknown) => refuse(client.explain(error));
  client.inbox.add({
    turn: work.turn,
    bytes: data.length,
    run() {
      try {
        return work.run()?.catch(fail);
      } catch (error) {
        return fail(error);
      }
    },
  });
}
