import Lock from "lucide-solid/icons/lock";
import { type ParentProps, Show } from "solid-js";
import { useIdentity } from "../sign-in/session.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";

function NotAnAdmin() {
  return (
    <Page title="Admin">
      <Card flush>
        <Empty
          icon={Lock}
          title="Only admins can see this"
          action={<ButtonLink href="/app">Go to your relays</ButtonLink>}
        >
          The key that you signed in with does not run this platform.
        </Empty>
      </Card>
    </Page>
  );
}

export default function RequireAdmin(props: ParentProps) {
  return (
    <Show when={useIdentity().is_admin} fallback={<NotAnAdmin />}>
      {props.children}
    </Show>
  );
}
