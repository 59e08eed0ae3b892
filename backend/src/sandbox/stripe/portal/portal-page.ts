import { html } from "hono/html";
import { CARD_OUTCOMES, type Card, type CardOutcome, TEST_CARDS } from "../customers/cards.ts";
import { layout } from "./layout.ts";
import type { PortalConfiguration, PortalSession } from "./routes.ts";

const EXPLANATIONS: Record<CardOutcome, string> = {
  succeeds: "Every payment succeeds",
  declines: "Every payment is declined",
  requires_action: "Asks you to confirm each payment (3-D Secure)",
};

interface Portal {
  session: PortalSession;
  configuration: PortalConfiguration;
  card: Card | undefined;
}

export function portalPage({ session, configuration, card }: Portal) {
  const { business_profile, features } = configuration;
  const saved = card ? `Your saved card ends in ${card.card.last4}.` : "You have no saved card.";
  const back = session.return_url;
  return layout(
    business_profile.headline ?? "Payment method",
    html`<p>${saved}</p>
      ${features.payment_method_update.enabled ? cardForm() : ""}
      ${back ? html`<p class="after"><a href="${back}">Go back without changes</a></p>` : ""}`,
  );
}

function cardForm() {
  return html`<form method="post">
    <fieldset>
      <legend>Choose a test card</legend>
      ${CARD_OUTCOMES.map(cardChoice)}
    </fieldset>
    <button>Save card</button>
  </form>`;
}

function cardChoice(outcome: CardOutcome, index: number) {
  return html`<label>
    <input type="radio" name="outcome" value="${outcome}" ${index === 0 ? "checked" : ""} />
    <span>Visa ending in ${TEST_CARDS[outcome].last4} <small>${EXPLANATIONS[outcome]}</small></span>
  </label>`;
}
