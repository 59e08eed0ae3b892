import type { Relay } from "@moorage/spec/relay";
import Plus from "lucide-solid/icons/plus";
import Sailboat from "lucide-solid/icons/sailboat";
import SearchX from "lucide-solid/icons/search-x";
import { createSignal, Show } from "solid-js";
import { useIdentity } from "../sign-in/session.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Page } from "../ui/page.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { RelayGrid } from "./relay-grid.tsx";
import { useRelaysOf } from "./relay-queries.ts";

export function RelaysPage() {
  const relays = useRelaysOf(useIdentity().pubkey);
  const actions = (
    <Show when={relays.data?.length}>
      <CreateLink label="New relay" />
    </Show>
  );
  return (
    <Page
      title="Your relays"
      description="Each relay is the home of one community."
      actions={actions}
    >
      <Loaded query={relays}>
        {(all) => (
          <Show when={all().length > 0} fallback={<NoRelays />}>
            <SearchableRelays relays={all()} />
          </Show>
        )}
      </Loaded>
    </Page>
  );
}

function CreateLink(props: { label: string }) {
  return (
    <ButtonLink href="/app/relays/new" variant="primary">
      <Plus />
      {props.label}
    </ButtonLink>
  );
}

function NoRelays() {
  return (
    <Card>
      <Empty icon={Sailboat} title="No relays yet" action={<CreateLink label="Create a relay" />}>
        Give your community a name, and it will be ready to invite people to in seconds. Small ones
        are free.
      </Empty>
    </Card>
  );
}

function SearchableRelays(props: { relays: Relay[] }) {
  const [search, setSearch] = createSignal("");
  const found = () => {
    const wanted = search().trim().toLowerCase();
    return props.relays.filter((relay) =>
      [relay.info_name, relay.url, relay.custom_domain, relay.info_description].some((text) =>
        text?.toLowerCase().includes(wanted),
      ),
    );
  };
  return (
    <>
      <SearchField label="Search relays" value={search()} onInput={setSearch} />
      <Show when={found().length === 0} fallback={<RelayGrid relays={found()} />}>
        <Empty icon={SearchX} title="No relay matches">
          Try part of its name or address.
        </Empty>
      </Show>
    </>
  );
}
