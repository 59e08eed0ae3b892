import { apiAs, cast, clubUrl, dataOf, socketAs } from "./cast.ts";

const LISTS = ["members", "bannedpubkeys", "bannedevents", "roles", "invites", "groups"];

const FILTERS = {
  all: {},
  search: { search: "MIDDLEMARCH" },
  byTag: { "#t": ["novels"] },
  byAuthor: { authors: [cast.member.pubkey], kinds: [0] },
};

async function surveyTenant(api) {
  const path = `/tenants/${api.pubkey}`;
  const relays = await dataOf(api.get(`${path}/relays`));
  return {
    tenant: await dataOf(api.get(path)),
    // Their addresses hold the port of this run.
    relays: relays.map(({ url, path_url, ...relay }) => relay),
    invoices: await dataOf(api.get(`${path}/invoices`)),
    notices: await dataOf(api.get(`${path}/notices`)),
  };
}

async function surveyClub(moorage, api, id) {
  const headers = { accept: "application/nostr+json" };
  const { self, name } = await (await fetch(clubUrl(moorage), { headers })).json();
  const { members, events, bytes } = await dataOf(api.get(`/relays/${id}/stats`));
  const club = { self, name, usage: { members, events, bytes } };
  const { activity } = await dataOf(api.get(`/relays/${id}/activity`));
  // A start with other settings syncs every relay again.
  club.activity = activity.filter((row) => row.activity_type !== "complete_relay_sync");
  club.memberships = await dataOf(api.get(`/relays/${id}/memberships`));
  for (const list of LISTS) {
    club[list] = await dataOf(api.post(`/relays/${id}/manage`, { method: `list${list}` }));
  }
  return club;
}

async function surveyReader(moorage, user) {
  const socket = await socketAs(moorage, user);
  const found = {};
  for (const [name, filter] of Object.entries(FILTERS)) {
    const events = await socket.query(filter);
    found[name] = events.map(({ kind, id, content }) => `${kind} ${id} ${content}`);
  }
  socket.close();
  return found;
}

/** All that the product shows of the stored data, through its API and its relay. */
export async function survey(moorage) {
  const api = apiAs(moorage, cast.owner);
  const owner = await surveyTenant(api);
  const { id } = owner.relays.find(({ subdomain }) => subdomain === "book-club");
  return {
    owner,
    debtor: await surveyTenant(apiAs(moorage, cast.debtor)),
    club: await surveyClub(moorage, api, id),
    insiderReads: await surveyReader(moorage, cast.member),
    outsiderReads: await surveyReader(moorage, cast.outsider),
  };
}
