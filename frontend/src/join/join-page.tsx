import type { JoinOffer } from "@moorage/spec/membership";
import { useParams } from "@solidjs/router";
import { Show } from "solid-js";
import { ApiError } from "../api/api-error.ts";
import { Person } from "../profiles/person.tsx";
import { session } from "../sign-in/session.ts";
import { signOut } from "../sign-in/sign-out.ts";
import SignerPrompt from "../sign-in/signer-prompt.tsx";
import { Avatar } from "../ui/avatar.tsx";
import { Button } from "../ui/button.tsx";
import { useDocumentTitle } from "../ui/document-title.ts";
import { Page } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { NextStep } from "./next-step.tsx";
import { useOffer } from "./offer-query.ts";

export default function JoinPage() {
  const params = useParams();
  const offer = useOffer(() => params.id ?? "");
  const isGone = () => offer.error instanceof ApiError && offer.error.status === 404;
  const gone = (
    <Page
      title="Relay not found"
      description="Check the link, or ask whoever sent it for a new one."
    />
  );
  return (
    <Show when={!isGone()} fallback={gone}>
      <div class="mx-auto flex w-full max-w-md flex-col gap-4 px-4 pt-8 pb-16 sm:pt-14">
        <SignerPrompt />
        <div class="panel">
          <Loaded query={offer} rows={6}>
            {(loaded) => (
              <>
                <Introduction offer={loaded()} />
                <div class="flex flex-col gap-4 border-t p-6">
                  <NextStep offer={loaded()} />
                </div>
              </>
            )}
          </Loaded>
        </div>
        <Show when={session()}>
          {(visitor) => (
            <div class="flex items-center justify-between gap-3 pl-2">
              <Person compact pubkey={visitor().pubkey} />
              <Button variant="ghost" size="sm" onClick={() => signOut()}>
                Sign out
              </Button>
            </div>
          )}
        </Show>
      </div>
    </Show>
  );
}

function Introduction(props: { offer: JoinOffer }) {
  useDocumentTitle(() => `Join ${props.offer.name}`);
  const host = () => new URL(props.offer.url).host;
  return (
    <div class="flex flex-col items-center p-6 text-center">
      <Avatar
        seed={host().replace(/\..*/, "")}
        name={props.offer.name}
        picture={props.offer.icon}
        class="size-16 rounded-2xl text-2xl"
      />
      <h1 class="wrap-anywhere mt-4 font-semibold text-2xl tracking-tight">{props.offer.name}</h1>
      <p class="max-w-full truncate text-[13px] text-muted">{host()}</p>
      <p class="wrap-anywhere whitespace-pre-line text-muted not-empty:mt-3">
        {props.offer.description}
      </p>
    </div>
  );
}
