import { createHash } from "node:crypto";
import { html, raw } from "hono/html";
import type { Feature } from "../feature.ts";
import type { Visit } from "../http/visit.ts";
import { freeSeats } from "../members/roster.ts";
import { hasPaywall } from "../members/ways-in.ts";
import type { RelayState } from "../relays/state.ts";
import { STYLE } from "./style.ts";

const STYLE_HASH = createHash("sha256").update(STYLE).digest("base64");

const HEADERS = {
  "Content-Security-Policy": [
    "default-src 'none'",
    `style-src 'sha256-${STYLE_HASH}'`,
    "img-src https: http: data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "no-referrer",
  "Cache-Control": "no-cache",
};

function howToJoin(state: RelayState) {
  const { policy, admission } = state.config;
  const { public_join, public_read } = policy;
  const reading = public_read ? "Anyone can read along." : "Only members can read it.";
  if (freeSeats(state) <= 0) return html`<p>This community is full just now. ${reading}</p>`;
  if (hasPaywall(state)) {
    return html`<p>Membership is paid. ${reading}</p>
      <a class="button" href="${admission.payments_url}">Join</a>`;
  }
  return html`<p>${public_join ? "Anyone can join." : "You need an invite."} ${reading}</p>
    <ol>
      <li>Open a Nostr community app, such as <a href="https://flotilla.social">Flotilla</a>.</li>
      <li>Add a space or a relay with the address above.</li>
      <li>${public_join ? "Join, and say hello." : "Enter the invite code that you were given."}</li>
    </ol>`;
}

function initialOf(name: string): string {
  const [first] = new Intl.Segmenter().segment(name);
  return first?.segment.toUpperCase() ?? "";
}

function render({ relay: { state }, baseUrl }: Visit) {
  const { info, host } = state.config;
  const name = info.name.trim() || host;
  const icon = /^(https?:\/\/|data:image\/)/i.test(info.icon) ? info.icon : undefined;
  const emblem = icon
    ? html`<img class="icon" src="${icon}" alt="">`
    : html`<div class="icon" aria-hidden="true">${initialOf(name)}</div>`;
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${name}</title>
  <meta property="og:title" content="${name}">
  <meta name="description" property="og:description" content="${info.description.slice(0, 300)}">
  ${icon && html`<meta property="og:image" content="${icon}">`}
  <link rel="icon" href="${icon ?? "data:,"}">
  <style>${raw(STYLE)}</style>
</head>
<body>
<main>
  <header>
    ${emblem}
    <h1 dir="auto">${name}</h1>
    <p dir="auto">${info.description.trim() || "A community on Nostr."}</p>
  </header>
  <section>
    <h2>Address</h2>
    <code>${baseUrl.replace(/^http/, "ws")}</code>
  </section>
  <section>
    <h2>How to join</h2>
    ${howToJoin(state)}
  </section>
</main>
</body>
</html>`;
}

/** What a browser sees at the relay's address. */
export const relayPage: Feature = {
  routes(app) {
    app.get("/", (c) => c.html(render(c.env.visit), 200, HEADERS));
  },
};
