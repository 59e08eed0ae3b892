import Zap from "lucide-solid/icons/zap";
import { Show } from "solid-js";
import { useRelay } from "../relays/current-relay.ts";
import { relayPath } from "../relays/relay-labels.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Empty } from "../ui/states.tsx";
import { JoinPageCard } from "./join-page-card.tsx";
import { PriceForm } from "./price-form.tsx";
import { RulesForm } from "./rules-form.tsx";

export default function MembershipPage() {
  const relay = useRelay();
  return (
    <>
      <Show when={relay().plan !== "free"} fallback={<NeedsPaidPlan />}>
        <PriceForm />
      </Show>
      <Show when={relay().member_price_sats}>{(price) => <JoinPageCard price={price()} />}</Show>
      <RulesForm />
    </>
  );
}

function NeedsPaidPlan() {
  const relay = useRelay();
  return (
    <Card>
      <Empty
        icon={Zap}
        title="Let the relay pay for itself"
        action={<ButtonLink href={relayPath(relay(), "settings/plan")}>See plans</ButtonLink>}
      >
        On a paid plan, you can charge people to join. They pay straight into your own Lightning
        wallet.
      </Empty>
    </Card>
  );
}
