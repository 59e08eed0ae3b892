// Fills a sandbox through its API and its relay, and keeps it in the folder given: `just stored-data`.
import { createHash } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeAuthHeader } from "../../src/nostr/http-auth.ts";
import { newRelay } from "../support/api-client.ts";
import { nowSeconds } from "../support/engine-keys.ts";
import { newWallet } from "../support/paid-relay.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { advance, invoicesOf } from "../support/sandbox-billing.ts";
import { apiAs, cast, clubUrl, dataOf, socketAs } from "./cast.ts";
import { pack } from "./sql-files.ts";
import { survey } from "./survey.ts";

const moorage = await runMoorage();
const [owner, debtor, payer] = [cast.owner, cast.debtor, cast.payer].map((who) =>
  apiAs(moorage, who),
);

async function scan(request) {
  await dataOf(owner.post("/sandbox/pay", { bolt11: (await dataOf(request)).bolt11 }));
  await advance(owner);
}

async function openRelays() {
  const club = await newRelay(owner, {
    subdomain: "book-club",
    plan: "basic",
    info_name: "Bücher 📚",
    blossom_enabled: true,
    member_price_sats: 2100,
    member_period_days: 30,
    member_wallet_url: (await newWallet(owner)).nwc_url,
  });
  const paused = await newRelay(owner, { subdomain: "paused" });
  await dataOf(owner.post(`/relays/${paused.id}/deactivate`));
  await newRelay(debtor, { subdomain: "unpaid", plan: "growth" });
  await advance(owner);
  const [invoice] = await invoicesOf(owner);
  await scan(owner.get(`/invoices/${invoice.id}/bolt11`));
  await dataOf(owner.post("/sandbox/cards", { tenant: owner.pubkey, outcome: "succeeds" }));
  await scan(payer.post(`/join/${club.id}`));
  return club;
}

async function post() {
  const socket = await socketAs(moorage, cast.member);
  const write = (fields) => socket.post(cast.member.sign(fields));
  await write({ kind: 0, content: '{"name":"member"}' });
  await write({ content: "Next we read Middlemarch.", tags: [["t", "novels"]] });
  await write({ kind: 9, content: "For the committee only.", tags: [["h", "committee"]] });
  const spam = await write({ content: "Spam" });
  const deletedEvent = await write({ content: "Posted in haste" });
  await write({ kind: 5, content: "", tags: [["e", deletedEvent.id]] });
  socket.close();
  return { spam, deletedEvent };
}

async function upload(body) {
  const hash = createHash("sha256").update(body).digest("hex");
  const tags = [
    ["t", "upload"],
    ["x", hash],
    ["expiration", String(nowSeconds() + 600)],
  ];
  const headers = { authorization: encodeAuthHeader(cast.member.sign({ kind: 24242, tags })) };
  const response = await fetch(`${clubUrl(moorage)}/upload`, { method: "PUT", headers, body });
  if (!response.ok) throw new Error(await response.text());
  return hash;
}

const club = await openRelays();
const manage = (method, ...params) =>
  dataOf(owner.post(`/relays/${club.id}/manage`, { method, params }));
await manage("allowpubkey", cast.member.pubkey, "A founder");
await manage("allowpubkey", cast.outsider.pubkey);
await manage("createrole", "host", "Host");
await manage("assignrole", cast.member.pubkey, "host");
await manage("banpubkey", cast.banned.pubkey, "Spoilers");
await manage("createinvite", { max_uses: 5 });
await manage("creategroup", "committee", { name: "Committee", private: true, closed: true });
await manage("addgroupmember", "committee", cast.member.pubkey);
const { spam, deletedEvent } = await post();
await manage("banevent", spam.id, "Spam");
const blob = await upload("The reading list\n");
const madeAt = await advance(owner);
const shown = await survey(moorage);

const folder = process.argv[2];
await moorage.halt();
rmSync(folder, { recursive: true, force: true });
pack(moorage.dataDir, join(folder, "data"));
writeFileSync(join(folder, "expected.json"), JSON.stringify({ madeAt, blob, deletedEvent, shown }));
await moorage.stop();
