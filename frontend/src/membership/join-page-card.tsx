import { formatSats } from "../format/money.ts";
import { useRelay } from "../relays/current-relay.ts";
import { ShareCard } from "../relays/overview/share-card.tsx";
import { CopyField } from "../ui/copy-button.tsx";
import { describePeriod } from "./describe-price.ts";

export function JoinPageCard(props: { price: number }) {
  const relay = useRelay();
  const address = () => `${location.origin}/app/join/${relay().id}`;
  const offer = () => `${formatSats(props.price)} ${describePeriod(relay().member_period_days)}`;
  return (
    <ShareCard
      title="Join page"
      description={`Share this link. It costs ${offer()}, and people are in within seconds.`}
      qr={address()}
      qrLabel="QR code of the join page"
    >
      <CopyField text={address()} label="link to the join page" />
      <a href={address()} class="link self-start text-[13px]">
        See the page
      </a>
    </ShareCard>
  );
}
