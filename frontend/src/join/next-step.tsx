import type { JoinOffer } from "@moorage/spec/membership";
import ExternalLink from "lucide-solid/icons/external-link";
import Zap from "lucide-solid/icons/zap";
import { Match, Show, Switch } from "solid-js";
import { useSite } from "../api/site.ts";
import { LightningRequest } from "../billing/lightning-request.tsx";
import { formatDate } from "../format/date.ts";
import { formatSats } from "../format/money.ts";
import { describePeriod } from "../membership/describe-price.ts";
import { clientLink } from "../relays/invites/join-link.ts";
import { signInPath } from "../sign-in/sign-in-path.ts";
import { createAction } from "../ui/action.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { CopyField } from "../ui/copy-button.tsx";
import { Failure } from "../ui/failure.tsx";
import { askToPay } from "./offer-query.ts";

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

function PayButton(props: Props & { label: string; primary?: boolean }) {
  const pay = createAction(() => askToPay(props.offer.relay_id));
  return (
    <>
      <Button
        variant={props.primary ? "primary" : "secondary"}
        size="lg"
        busy={pay.busy()}
        onClick={pay.run}
      >
        <Zap />
        {props.label}
      </Button>
      <Failure error={pay.error()} />
    </>
  );
}

function Welcome(props: Props) {
  const site = useSite();
  const paid = () => {
    const membership = props.offer.caller?.membership;
    return membership?.status === "active" ? membership : undefined;
  };
  const term = () => {
    const until = paid()?.paid_until;
    if (until === undefined) return "There is nothing to pay.";
    return until === null ? "You have paid for good." : `You have paid until ${formatDate(until)}.`;
  };
  const request = () => props.offer.caller?.open_bolt11;
  const renewalPrice = () =>
    paid() && !request() && props.offer.can_join && props.offer.member_price_sats;
  return (
    <>
      <Callout
        tone="good"
        title={props.offer.caller?.is_member ? "You’re a member" : "Your payment has arrived"}
      >
        {term()}
      </Callout>
      <Show when={clientLink(site.data?.client_url, new URL(props.offer.url).host)}>
        {(link) => (
          <ButtonLink variant="primary" size="lg" href={link()} target="_blank" rel="noreferrer">
            Open community
            <ExternalLink />
          </ButtonLink>
        )}
      </Show>
      <div class="flex flex-col gap-2">
        <p class="text-muted">Join with this address in any Nostr app, using the same key.</p>
        <CopyField text={props.offer.url} label="relay address" />
      </div>
      <Show when={request()}>{(open) => <LightningRequest request={open()} />}</Show>
      <Show when={renewalPrice()}>
        {(sats) => (
          <>
            <PayButton offer={props.offer} label={`Renew for ${formatSats(sats())}`} />
            <p class="-mt-2 text-center text-[13px] text-muted">
              You keep the time that you have left.
            </p>
          </>
        )}
      </Show>
    </>
  );
}
