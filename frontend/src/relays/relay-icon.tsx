import type { Relay } from "@moorage/spec/relay";
import { Avatar } from "../ui/avatar.tsx";
import { relayName } from "./relay-labels.ts";

export function RelayIcon(props: { relay: Relay; large?: boolean }) {
  return (
    <Avatar
      seed={props.relay.subdomain}
      name={relayName(props.relay)}
      picture={props.relay.info_icon}
      class={props.large ? "size-13 rounded-xl text-xl" : "size-10 rounded-lg text-base"}
    />
  );
}
