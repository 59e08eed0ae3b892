import { Registry } from "prom-client";
import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const registry = new Registry();
const engine = useEngine({ registry });
const status = async (...call) => (await engine.control(...call)).status;

describe("authorisation", () => {
  test("only a fresh, exact NIP-98 header from a listed key gets in", async () => {
    const relay = await engine.createRelay();
    const path = `/relay/${relay.id}`;
    const request = { url: `http://api.test${path}`, method: "PATCH", body: "{}" };
    const send = async (authorization) => {
      const headers = authorization && { authorization };
      return (await engine.request("api.test", path, { ...request, headers })).status;
    };
    const { authorise } = engine.operator;
    expect(await send(authorise(request))).toBe(200);
    expect(await send(authorise({ ...request, body: undefined }))).toBe(200);
    expect(await send(undefined)).toBe(401);
    expect(await send(newUser().authorise(request))).toBe(403);
    expect(await send(authorise(request, nowSeconds() - 120))).toBe(401);
    for (const wrong of [{ method: "PUT" }, { body: "[]" }, { url: `${request.url}x` }]) {
      expect(await send(authorise({ ...request, ...wrong }))).toBe(401);
    }
  });

  test("the control API is not on a relay's host, and health is on every host", async () => {
    const relay = await engine.createRelay();
    const path = `/relay/${relay.id}/members`;
    const authorization = engine.operator.authorise({
      url: `http://${relay.host}${path}`,
      method: "GET",
    });
    expect((await relay.request(path, { headers: { authorization } })).status).toBe(404);
    expect((await engine.request("api.test", "/healthz")).status).toBe(200);
    expect((await engine.request("unknown.test", "/readyz")).status).toBe(200);
  });
});

describe("configs", () => {
  test("a taken id, schema or host is a conflict, and a bad config says what is wrong", async () => {
    const { id, config } = await engine.createRelay();
    const other = await engine.createRelay();
    const fresh = { ...config, host: "fresh.test", schema: "fresh" };
    expect(await status("POST", `/relay/${id}`, fresh)).toBe(409);
    for (const clash of [
      { schema: id },
      { host: config.host.toUpperCase() },
      { host: "api.test" },
    ]) {
      expect(await status("POST", "/relay/fresh", { ...fresh, ...clash })).toBe(409);
      expect(await status("PATCH", `/relay/${other.id}`, clash)).toBe(409);
    }
    const refused = await engine.control("POST", "/relay/fresh", { ...fresh, secret: "nsec1hush" });
    expect([refused.status, refused.json.error]).toEqual([400, expect.stringMatching(/^secret:/)]);
    expect(refused.text).not.toContain("hush");
    for (const bad of ["{", "[]", { host: null }, { schema: "renamed" }]) {
      expect(await status("PATCH", `/relay/${id}`, bad)).toBe(400);
    }
    expect(await status("PATCH", `/relay/${id}`, "x".repeat(1_100_000))).toBe(413);
    for (const method of ["PUT", "PATCH", "DELETE"]) {
      expect(await status(method, "/relay/missing", fresh)).toBe(404);
    }
  });

  test("PATCH merges and null removes, while PUT replaces", async () => {
    const relay = await engine.createRelay({
      info: { description: "Books", icon: "https://a.test/i" },
    });
    await relay.patch({ info: { name: "Club", icon: null } });
    const patched = await relay.information();
    expect([patched.name, patched.description, patched.icon]).toEqual(["Club", "Books", undefined]);
    const { host, schema, secret } = relay.config;
    expect(await status("PUT", `/relay/${relay.id}`, { host, schema, secret })).toBe(200);
    expect((await relay.information()).name).toBe("");
    expect((await engine.control("GET", `/relay/${relay.id}/members`)).json).toEqual({
      members: [],
    });
  });

  test("a relay answers on its hosts in any case and with any port, and leaves the old one", async () => {
    const relay = await engine.createRelay();
    await relay.connect();
    await relay.patch({ host: "moved.test", aliases: ["also.test"] });
    for (const host of ["MOVED.test:8443", "also.test"]) {
      const socket = await engine.connect(host, { users: [relay.owner] });
      expect((await socket.publish(relay.owner.sign())).ok).toBe(true);
    }
    await expect(relay.connect()).rejects.toThrow(/404/);
    await expect(engine.connect("moved.test", { path: "/other" })).rejects.toThrow(/404/);
  });

  test("a new secret signs the relay's lists again and removes the old key's", async () => {
    const relay = await engine.createRelay();
    await relay.manage("creategroup", "room");
    const next = newUser();
    await relay.patch({ secret: next.secretHex });
    const lists = await (await relay.connect(relay.owner)).query({ kinds: [13534, 39000] });
    expect(lists.map((event) => event.pubkey)).toEqual([next.pubkey, next.pubkey]);
  });
});

describe("a relay's life", () => {
  test("an inactive relay drops its sockets, refuses new ones and loses nothing over a restart", async () => {
    const [relay, other] = [await engine.createRelay(), await engine.createRelay()];
    const [socket, bystander] = [
      await relay.connect(relay.owner),
      await other.connect(other.owner),
    ];
    const note = await socket.post(relay.owner.sign());
    await relay.patch({ inactive: true });
    expect(await socket.closed).toEqual({ code: 1008, reason: "blocked: this relay is inactive" });
    await expect(relay.connect()).rejects.toThrow("403 this relay is inactive");
    expect(await relay.manage("listbannedpubkeys")).toEqual([]);
    expect(await bystander.query({ kinds: [1] })).toEqual([]);
    await relay.patch({ inactive: false });
    expect(
      (await registry.getSingleMetric("moorage_engine_connections").get()).values[0].value,
    ).toBeGreaterThan(0);
    registry.clear();
    await engine.restart();
    expect((await bystander.closed).code).toBe(1001);
    expect(await (await relay.connect(relay.owner)).query({ kinds: [1] })).toEqual([note]);
  });

  test("every event that was acknowledged before the engine stopped is there afterwards", async () => {
    const relay = await engine.createRelay();
    const socket = await relay.connect(relay.owner);
    for (let n = 0; n < 300; n++) socket.send("EVENT", relay.owner.sign());
    await socket.next(([type, , , message]) => type === "OK" && message === "");
    registry.clear();
    await engine.restart();
    const answers = socket.received.filter(([type]) => type === "OK").slice(1);
    expect(answers.every(([, , ok]) => ok)).toBe(true);
    const ids = answers.map(([, id]) => id);
    expect(await (await relay.connect(relay.owner)).count({ ids })).toBe(ids.length);
  });

  test("DELETE keeps the data for the same schema, unless it is a purge", async () => {
    const relay = await engine.createRelay();
    const path = `/relay/${relay.id}`;
    const socket = await relay.connect(relay.owner);
    await socket.post(relay.owner.sign());
    const notesAfter = async (query) => {
      expect(await status("DELETE", path + query)).toBe(200);
      await expect(relay.connect()).rejects.toThrow(/404/);
      expect(await status("POST", path, relay.config)).toBe(201);
      return (await relay.connect(relay.owner)).count({ kinds: [1] });
    };
    expect([await notesAfter(""), await notesAfter("?purge=true")]).toEqual([1, 0]);
    expect((await socket.closed).code).toBe(1008);
  });
});

describe("what a relay says of itself", () => {
  test("NIP-11 is served to a mixed Accept header, with CORS, and lists only what is on", async () => {
    const relay = await engine.createRelay({ groups: { enabled: false } });
    const accept = "application/nostr+json, */*;q=0.8";
    const { headers, json, text } = await relay.request("/", { headers: { accept } });
    for (const name of ["origin", "headers", "methods"]) {
      expect(headers[`access-control-allow-${name}`]).toBeTruthy();
    }
    expect(json).toMatchObject({ self: relay.self.pubkey, pubkey: relay.owner.pubkey });
    expect(json.limitation).toMatchObject({ max_message_length: 524_288, auth_required: true });
    expect([29, 86].map((nip) => json.supported_nips.includes(nip))).toEqual([false, true]);
    expect(text).not.toContain(relay.config.secret);
    expect((await (await fetch(relay.httpUrl, { headers: { accept } })).json()).self).toBe(
      json.self,
    );
  });

  test("stats count members, events, bytes, connections and thirty days", async () => {
    const relay = await engine.createRelay();
    const stats = async () => (await engine.control("GET", `/relay/${relay.id}/stats`)).json;
    const member = await relay.addMember();
    const before = await stats();
    const note = await member.socket.post(member.sign({ created_at: nowSeconds() - 3 * 86_400 }));
    const after = await stats();
    const bytes = before.bytes + JSON.stringify(note).length;
    expect(after).toMatchObject({ members: 2, connections: 1, events: before.events + 1, bytes });
    expect(after.events_per_day).toHaveLength(30);
    const day = new Date(note.created_at * 1000).toISOString().slice(0, 10);
    expect(after.events_per_day).toContainEqual({ day, count: 1 });
  });

  test("a rename through NIP-86 shows in the info changes and survives a later PATCH", async () => {
    const relay = await engine.createRelay();
    const { cursor } = (await engine.control("GET", "/info-changes")).json;
    await relay.manage("changerelayname", "Renamed");
    await relay.patch({ policy: { public_join: true } });
    const { changes } = (await engine.control("GET", `/info-changes?cursor=${cursor}`)).json;
    expect(changes).toEqual([{ id: relay.id, name: "Renamed", icon: "", description: "" }]);
    expect(await status("GET", "/info-changes?cursor=x")).toBe(400);
  });
});
