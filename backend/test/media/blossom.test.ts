import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { Readable } from "node:stream";
import { Actions, createDeleteAuth, createListAuth, createUploadAuth } from "blossom-client-sdk";
import { describe, expect, onTestFinished, test } from "vitest";
import { blossomToken, deleteBlob, sha256, upload } from "../support/blossom.ts";
import { useEngine } from "../support/engine.ts";
import { newUser } from "../support/engine-keys.ts";
import { startLoopbackServer } from "../support/loopback-server.ts";
import { useS3 } from "../support/s3.ts";

const engine = useEngine();
const s3 = useS3();
const media = (...names) => join(engine.dataDir, "media", ...names);
const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
const transient = () => namesIn(media()).filter((name) => name.startsWith("."));
const mediaRelay = (patch) => engine.createRelay({ blossom: { enabled: true }, ...patch });

describe.for([
  ["disk", () => ({}), (relay) => namesIn(media(relay.id))],
  ["S3", () => ({ adapter: "s3", s3: s3.config }), (relay) => s3.keys(relay.id)],
])("media on %s", ([, adapter, filesOf]) => {
  const create = (patch) => mediaRelay({ blossom: { enabled: true, ...adapter() }, ...patch });

  test("blossom-client-sdk uploads, reads, lists, mirrors, reports and deletes", async () => {
    const relay = await create({ host: "127.0.0.1" });
    onTestFinished(() => engine.control("DELETE", `/relay/${relay.id}`));
    const server = `http://127.0.0.1:${engine.port}`;
    const signer = async (draft) => relay.owner.sign(draft);
    const onAuth = (_server, hash) => createUploadAuth(signer, hash, { servers: server });
    const bytes = randomBytes(300_000);
    const blob = await Actions.uploadBlob(server, new Blob([bytes], { type: "image/jpeg" }), {
      onAuth,
    });
    const hash = sha256(bytes);
    expect(blob).toMatchObject({ url: `${server}/${hash}.jpg`, size: 300_000, type: "image/jpeg" });
    expect(sha256(await (await Actions.downloadBlob(server, hash)).bytes())).toBe(hash);

    const origin = await startLoopbackServer((_request, response) => response.end("far"));
    onTestFinished(origin.close);
    const far = { url: origin.url, sha256: sha256("far"), size: 3 };
    expect(await Actions.mirrorBlob(server, far, { onAuth })).toMatchObject({ sha256: far.sha256 });
    const list = async (page) =>
      Actions.listBlobs(server, relay.owner.pubkey, {
        auth: await createListAuth(signer),
        ...page,
      });
    const [first, second] = await list();
    expect(await list({ limit: 1 })).toEqual([first]);
    expect(await list({ cursor: first.sha256 })).toEqual([second]);

    const report = relay.owner.sign({ kind: 1984, tags: [["x", hash, "spam"]] });
    await Actions.reportBlobs([server], report);
    expect(await relay.manage("listeventsneedingmoderation")).toMatchObject([
      { id: report.id, reports: [{ blobs: [hash] }] },
    ]);
    await Actions.deleteBlob(server, hash, { auth: await createDeleteAuth(signer, hash) });
    expect(await Actions.hasBlob(server, hash)).toBe(false);
    expect(await filesOf(relay)).toHaveLength(1);
  });

  test("ranges give 206, or 416 past the end, and HEAD gives the size", async () => {
    const relay = await create();
    const path = `/${(await upload(relay, relay.owner, "0123456789")).json.sha256}.any`;
    for (const [range, status, span, text] of [
      ["0-1", 206, "0-1", "01"],
      ["8-", 206, "8-9", "89"],
      ["-3", 206, "7-9", "789"],
      ["9-99", 206, "9-9", "9"],
      ["10-", 416, "*", expect.any(String)],
    ]) {
      const response = await relay.request(path, { headers: { range: `bytes=${range}` } });
      expect(response).toMatchObject({
        status,
        text,
        headers: { "content-range": `bytes ${span}/10` },
      });
    }
    const { headers } = await relay.request(path, { method: "HEAD" });
    expect(headers).toMatchObject({ "content-length": "10", "accept-ranges": "bytes" });
  });

  test("racing uploads stop at the storage limit, and a purge erases the rest", async () => {
    const relay = await create({ limits: { storage_bytes: 35_000 } });
    const bodies = Array.from({ length: 8 }, () => randomBytes(10_000));
    const answers = await Promise.all(bodies.map((body) => upload(relay, relay.owner, body)));
    expect(
      answers
        .map(({ status }) => status)
        .sort()
        .join(),
    ).toBe("201,201,201,413,413,413,413,413");
    expect([(await filesOf(relay)).length, transient()]).toEqual([3, []]);
    const kept = bodies[answers.findIndex(({ status }) => status === 201)];
    expect((await upload(relay, relay.owner, kept)).status).toBe(200);
    await engine.control("DELETE", `/relay/${relay.id}?purge=true`);
    expect(await filesOf(relay)).toEqual([]);
  });
});

test("a relay that moves from disk to S3 still serves and deletes what it had", async () => {
  const relay = await mediaRelay();
  await upload(relay, relay.owner, "old");
  await relay.patch({ blossom: { adapter: "s3", s3: s3.config } });
  await upload(relay, relay.owner, "new");
  expect(await s3.keys(relay.id)).toEqual([`${relay.id}/${sha256("new")}`]);
  expect((await relay.request(`/${sha256("old")}`)).text).toBe("old");
  await deleteBlob(relay, relay.owner, sha256("old"));
  expect(namesIn(media(relay.id))).toEqual([]);
});

test("a blob stays until its last uploader or a manager deletes it, on its own relay", async () => {
  const [relay, other] = [await mediaRelay(), await mediaRelay()];
  const [ana, ben, hash] = [await relay.addMember(), await relay.addMember(), sha256("both")];
  const status = async (where = relay) => (await where.request(`/${hash}`)).status;
  expect((await upload(relay, ana, "both")).status).toBe(201);
  expect((await deleteBlob(relay, ben, hash)).status).toBe(403);
  expect((await upload(relay, ben, "both")).status).toBe(200);
  await deleteBlob(relay, ana, hash);
  expect([await status(), await status(other)]).toEqual([200, 404]);
  const headers = { authorization: blossomToken(ana, "list") };
  expect((await relay.request(`/list/${ben.pubkey}`, { headers })).status).toBe(403);
  await deleteBlob(relay, relay.owner, hash);
  expect(await status()).toBe(404);
});

test("deleteblob erases a file for all its uploaders, on its own relay", async () => {
  const [relay, other] = [await mediaRelay(), await mediaRelay()];
  const hash = sha256("reported");
  for (const who of [relay.owner, await relay.addMember()]) await upload(relay, who, "reported");
  await upload(other, other.owner, "reported");
  const erase = () => relay.manage("deleteblob", hash);
  expect([await erase(), await erase()]).toEqual([true, true]);
  const answers = await Promise.all([relay, other].map((where) => where.request(`/${hash}`)));
  expect(answers.map(({ status }) => status)).toEqual([404, 200]);
});

test("a refused upload says why, to a browser too, and stores nothing", async () => {
  const relay = await mediaRelay();
  const [{ owner }, hashes] = [relay, [sha256("body")]];
  for (const [status, authorization, more] of [
    [401, "Bearer x"],
    [401, blossomToken(owner, "get", hashes)],
    [401, blossomToken(owner, "upload")],
    [401, blossomToken(owner, "upload", [sha256("other")])],
    [401, blossomToken(owner, "upload", hashes, [["expiration", "1"]])],
    [401, blossomToken(owner, "upload", hashes, [["server", "elsewhere.test"]])],
    [403, blossomToken(newUser(), "upload", hashes)],
    [409, blossomToken(owner, "upload", [sha256("x")]), { "x-sha-256": sha256("x") }],
  ]) {
    const headers = { "access-control-allow-origin": "*", "x-reason": expect.any(String) };
    const response = await upload(relay, owner, "body", { authorization, ...more });
    expect(response).toMatchObject({ status, headers });
  }
  expect([namesIn(media(relay.id)), transient()]).toEqual([[], []]);
  await relay.patch({ blossom: { enabled: false } });
  expect((await upload(relay, owner, "body")).status).toBe(404);
});

test("Flotilla's probe passes, as base64 or base64url, padded or not", async () => {
  const relay = await mediaRelay();
  const probe = async (authorization, size = "1") => {
    const headers = { authorization, "x-content-length": size, "x-sha-256": sha256("x") };
    return (await relay.request("/upload", { method: "HEAD", headers })).status;
  };
  const [token] = ["", "a"]
    .map((filler) => blossomToken(relay.owner, "upload", [], [["u", `???>>>${filler}`]]))
    .filter((header) => header.endsWith("="));
  const urlSafe = token.replaceAll("+", "-").replaceAll("/", "_");
  for (const form of [token, urlSafe].flatMap((padded) => [padded, padded.replace(/=+$/, "")])) {
    expect(await probe(form)).toBe(200);
  }
  expect(await probe(token, String(100 * 1024 ** 2 + 1))).toBe(413);
  expect(await probe(blossomToken(newUser(), "upload"))).toBe(403);
  expect((await relay.request("/upload", { method: "OPTIONS" })).status).toBe(204);
});

test("only a probe that names a blob must give its size", async () => {
  const relay = await mediaRelay();
  const probe = async (hashes) => {
    const headers = { authorization: blossomToken(relay.owner, "upload", hashes) };
    return (await relay.request("/upload", { method: "HEAD", headers })).status;
  };
  expect([await probe([]), await probe([sha256("x")])]).toEqual([200, 411]);
});

test("a stranger's report is refused before its signature is checked, and a forged one after", async () => {
  const relay = await mediaRelay();
  const forgedBy = async (user) => {
    const report = user.sign({ kind: 1984, tags: [["x", sha256("x"), "spam"]] });
    const body = JSON.stringify({ ...report, sig: "0".repeat(128) });
    return (await relay.request("/report", { method: "PUT", body })).status;
  };
  expect([await forgedBy(newUser()), await forgedBy(relay.owner)]).toEqual([403, 400]);
});

test("a body with no length is stopped at the limit", async () => {
  const relay = await mediaRelay({ limits: { storage_bytes: 100_000 } });
  const body = Readable.from([randomBytes(60_000), randomBytes(60_000)]);
  const headers = { authorization: blossomToken(relay.owner, "upload", [sha256("x")]) };
  expect((await relay.request("/upload", { method: "PUT", body, headers })).status).toBe(413);
  expect(transient()).toEqual([]);
});

test("pages and drawings are sandboxed downloads, and a picture is known by its bytes", async () => {
  const relay = await mediaRelay();
  const served = async (body, headers) => {
    const { json } = await upload(relay, relay.owner, body, headers);
    return (await relay.request(`/${json.sha256}.html`)).headers;
  };
  for (const type of ["text/html", "IMAGE/SVG+XML; charset=utf-8", "application/xhtml+xml"]) {
    expect(await served(`<script>${type}</script>`, { "content-type": type })).toMatchObject({
      "content-security-policy": expect.stringMatching(/^sandbox; default-src 'none'/),
      "content-disposition": "attachment",
      "x-content-type-options": "nosniff",
    });
  }
  const picture = { "content-type": "image/gif", "content-disposition": "inline" };
  expect(await served("GIF89a......")).toMatchObject(picture);
});

test("a mirror of the wrong file, a missing one or a refused address stores nothing", async () => {
  const relay = await mediaRelay();
  const origin = await startLoopbackServer(({ url }, response) =>
    response.writeHead(Number(url.slice(1))).end("wrong"),
  );
  onTestFinished(origin.close);
  const headers = { authorization: blossomToken(relay.owner, "upload", [sha256("right")]) };
  const urls = { 409: `${origin.url}/200`, 502: `${origin.url}/404`, 400: "not an address" };
  for (const [status, url] of Object.entries(urls)) {
    const body = JSON.stringify({ url });
    expect((await relay.request("/mirror", { method: "PUT", headers, body })).status).toBe(+status);
  }
  expect([namesIn(media(relay.id)), transient()]).toEqual([[], []]);
});

test("an aborted upload leaves nothing behind", async () => {
  const relay = await mediaRelay();
  const authorization = blossomToken(relay.owner, "upload", [sha256("x")]);
  const headers = { host: relay.host, authorization };
  const sending = request(`http://127.0.0.1:${engine.port}/upload`, { method: "PUT", headers });
  sending.on("error", () => {}).write("x");
  await expect.poll(transient).toHaveLength(1);
  sending.destroy();
  await expect.poll(transient).toEqual([]);
  expect([namesIn(media(relay.id)), engine.errors]).toEqual([[], []]);
});

test("the next start removes what a crash left, and keeps what was recorded", async () => {
  const relay = await mediaRelay();
  const [kept, orphan] = [sha256("kept"), sha256("orphan")];
  await upload(relay, relay.owner, "kept");
  writeFileSync(media(relay.id, orphan), "orphan");
  for (const hash of [kept, orphan]) writeFileSync(media(`.unsettled-${hash}-${relay.id}`), "");
  writeFileSync(media(".upload-1"), "half");
  await engine.restart();
  await expect.poll(transient).toEqual([]);
  expect(namesIn(media(relay.id))).toEqual([kept]);
});
