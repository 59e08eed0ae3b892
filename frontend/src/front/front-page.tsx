import ArrowRight from "lucide-solid/icons/arrow-right";
import { useSite } from "../api/site.ts";
import { ButtonLink } from "../ui/button.tsx";
import { useDocumentTitle } from "../ui/document-title.ts";
import { CommunityPicture } from "./community-picture.tsx";
import { Features } from "./features.tsx";
import { Pricing } from "./pricing.tsx";
import { Questions } from "./questions.tsx";

export default function FrontPage() {
  const site = useSite();
  useDocumentTitle(() => "A home for your community");
  return (
    <>
      <div class="border-b bg-card bg-radial-[at_80%_0%] from-accent-soft to-60% to-transparent">
        <div class="page-width grid items-center gap-12 py-14 sm:py-24 lg:grid-cols-2">
          <div class="min-w-0">
            <h1 class="text-balance font-semibold text-4xl leading-[1.08] tracking-tighter sm:text-6xl">
              A home your community can call its own
            </h1>
            <p class="mt-5 max-w-lg text-lg text-muted">
              {site.data?.platform_name ?? "This service"} hosts a private Nostr relay for your
              club, team or circle of friends. Name it, send an invite, and start talking. We look
              after the server.
            </p>
            <div class="mt-8 flex flex-wrap gap-3">
              <ButtonLink href="/app/relays/new" variant="primary" size="lg">
                Create your relay
                <ArrowRight />
              </ButtonLink>
              <ButtonLink href="#plans" size="lg">
                See the plans
              </ButtonLink>
            </div>
            <p class="mt-4 text-muted">Free to start. No email address or card needed.</p>
          </div>
          <CommunityPicture domain={site.data?.relay_domain} />
        </div>
      </div>
      <div class="page-width flex flex-col gap-20 py-16 sm:gap-24 sm:py-20">
        <Features />
        <Pricing />
        <Questions />
      </div>
      <p class="border-t px-4 py-8 text-center text-muted">
        {site.data?.platform_name} · Community relays on Nostr
      </p>
    </>
  );
}
