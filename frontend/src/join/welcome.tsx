import type { JoinOffer } from "@moorage/spec/membership";
import ExternalLink from "lucide-solid/icons/external-link";
import { Show } from "solid-js";
import { useSite } from "../api/site.ts";
import { LightningRequest } from "../billing/lightning-request.tsx";
import { formatDate } from "../format/date.ts";
import { formatSats } from "../format/money.ts";
import { clientLink } from "../relays/invites/join-link.ts";
import { createAction } from "../ui/action.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { CopyField } from "../ui/copy-button.tsx";
import { Failure } from "../ui/failure.tsx";
import { PayButton } from "./pay-button.tsx";
import { rejoin } from "./rejoin.ts";

type Props = { offer: JoinOffer };

/** For a member, and for someone whose payment lets them become one. */
export function Welcome(props: Props) {
  const isMember = () => props.offer.caller?.is_member;
  const paid = () => {
    const membership = props.offer.caller?.membership;
    return membership?.status === "active" ? membership : undefined;
  };
  const term = () => {
    const until = paid()?.paid_until;
    if (until === undefined) return "There is nothing to pay.";
    return until === null ? "You have paid for good." : `You have paid until ${formatDate(until)}.`;
  };
  return (
    <>
      <Callout tone="good" title={isMember() ? "You’re a member" : "Your payment has arrived"}>
        {term()}
      </Callout>
      <Show when={isMember()} fallback={<Rejoin offer={props.offer} />}>
        <WayIn url={props.offer.url} />
      </Show>
      <Show
        when={props.offer.caller?.open_bolt11}
        fallback={paid() && <Renew offer={props.offer} />}
      >
        {(request) => <LightningRequest request={request()} />}
      </Show>
    </>
  );
}

function WayIn(props: { url: string }) {
  const site = useSite();
  return (
    <>
      <Show when={clientLink(site.data?.client_url, new URL(props.url).host)}>
        {(link) => (
          <ButtonLink variant="primary" size="lg" href={link()} target="_blank" rel="noreferrer">
            Open community
            <ExternalLink />
          </ButtonLink>
        )}
      </Show>
      <div class="flex flex-col gap-2">
        <p class="text-muted">Add this address to any Nostr app where you use the same key.</p>
        <CopyField text={props.url} label="relay address" />
      </div>
    </>
  );
}

function Rejoin(props: Props) {
  const joining = createAction(() => rejoin(props.offer));
  return (
    <>
      <Button variant="primary" size="lg" busy={joining.busy()} onClick={joining.run}>
        Take your seat
      </Button>
      <Failure error={joining.error()} />
    </>
  );
}

function Renew(props: Props) {
  return (
    <Show when={props.offer.can_join && props.offer.member_price_sats}>
      {(sats) => (
        <>
          <PayButton offer={props.offer} label={`Renew for ${formatSats(sats())}`} />
          <p class="-mt-2 text-center text-[13px] text-muted">
            You keep the time that you have left.
          </p>
        </>
      )}
    </Show>
  );
}
