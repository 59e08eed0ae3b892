import { useLocation } from "@solidjs/router";
import LogOut from "lucide-solid/icons/log-out";
import { For } from "solid-js";
import { Person } from "../profiles/person.tsx";
import { useIdentity } from "../sign-in/session.ts";
import { signOut } from "../sign-in/sign-out.ts";
import { Button } from "../ui/button.tsx";
import { toastError } from "../ui/toast.tsx";

const tenantSections = [
  { label: "Relays", href: "/app", covers: /^\/app(\/?$|\/relays)/ },
  { label: "Billing", href: "/app/billing", covers: /^\/app\/(billing|invoices)/ },
];
const adminSection = { label: "Admin", href: "/app/admin", covers: /^\/app\/admin/ };

export function Navigation() {
  const location = useLocation();
  const identity = useIdentity();
  const sections = identity.is_admin ? [...tenantSections, adminSection] : tenantSections;
  return (
    <>
      <nav aria-label="Main" class="flex gap-1 max-sm:order-last max-sm:w-full max-sm:pb-2">
        <For each={sections}>
          {(section) => (
            <a
              href={section.href}
              aria-current={section.covers.test(location.pathname) ? "true" : undefined}
              class="rounded-lg px-3 py-1.5 font-medium text-muted hover:text-ink aria-[current]:bg-subtle aria-[current]:text-ink"
            >
              {section.label}
            </a>
          )}
        </For>
      </nav>
      <div class="ml-auto flex max-w-64 items-center gap-1 max-sm:[&_bdi]:hidden">
        <Person pubkey={identity.pubkey} compact />
        <Button
          variant="ghost"
          size="icon"
          aria-label="Sign out"
          title="Sign out"
          onClick={() => signOut().catch(toastError)}
        >
          <LogOut />
        </Button>
      </div>
    </>
  );
}
