import type { JoinOffer } from "@moorage/spec/membership";
import { Match, Show, Switch } from "solid-js";
import { LightningRequest } from "../billing/lightning-request.tsx";
import { formatDate } from "../format/date.ts";
import { formatSats } from "../format/money.ts";
import { describePeriod } from "../membership/describe-price.ts";
import { signInPath } from "../sign-in/sign-in-path.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { PayButton } from "./pay-button.tsx";
import { Welcome } from "./welcome.tsx";

type Props = { offer: JoinOffer };

export function NextStep(props: Props) {
  const membership = () => props.offer.caller?.membership;
  const isBanned = () => props.offer.refusal?.code === "forbidden";
  const mayEnter = () => props.offer.caller?.is_member || membership()?.status === "active";
  return (
    <Switch fallback={<Sale offer={props.offer} />}>
      <Match when={membership()?.status === "waiting" && !isBanned()}>
        <Callout tone="warn" title="You have paid, and are waiting for a seat">
          The relay filled up just before your payment arrived. Your time starts when you get in.
        </Callout>
      </Match>
      <Match when={mayEnter() && !isBanned()}>
        <Welcome offer={props.offer} />
      </Match>
      <Match when={props.offer.caller?.open_bolt11}>
        {(request) => <LightningRequest request={request()} />}
      </Match>
    </Switch>
  );
}

function Sale(props: Props) {
  const ended = () => {
    const membership = props.offer.caller?.membership;
    return membership?.status === "lapsed" && membership.paid_until;
  };
  return (
    <>
      <Show when={props.offer.member_price_sats}>
        {(sats) => (
          <p class="text-center">
            <span class="font-semibold text-3xl tracking-tight">{formatSats(sats())}</span>{" "}
            <span class="text-muted">{describePeriod(props.offer.member_period_days)}</span>
          </p>
        )}
      </Show>
      <Show when={ended()}>
        {(end) => <Callout>Your membership ended on {formatDate(end())}.</Callout>}
      </Show>
      <Show
        when={props.offer.can_join}
        fallback={<Callout tone="warn">{props.offer.refusal?.error}</Callout>}
      >
        <Show
          when={!props.offer.caller}
          fallback={<PayButton primary offer={props.offer} label="Pay with Lightning" />}
        >
          <ButtonLink
            variant="primary"
            size="lg"
            href={signInPath(`/app/join/${props.offer.relay_id}`)}
          >
            Sign in to join
          </ButtonLink>
        </Show>
        <p class="text-center text-[13px] text-muted">
          You pay the relay’s owner directly. Nothing renews by itself.
        </p>
      </Show>
    </>
  );
}
