import { useIdentity } from "../sign-in/session.ts";
import { Page } from "../ui/page.tsx";
import { Account } from "./account.tsx";

export default function BillingPage() {
  return (
    <Page title="Billing" description="What your relays cost, and how you pay for them.">
      <Account tenant={useIdentity().pubkey} />
    </Page>
  );
}
