import { useNavigate } from "@solidjs/router";
import FlaskConical from "lucide-solid/icons/flask-conical";
import { lazy, Show } from "solid-js";
import { session } from "../sign-in/session.ts";
import { createAction } from "../ui/action.ts";
import { toastError } from "../ui/toast.tsx";
import { actAs, type Role } from "./act-as.ts";
import { Tool } from "./tool.tsx";

const TenantTools = lazy(() => import("./tenant-tools.tsx"));

function RoleSwitch() {
  const navigate = useNavigate();
  async function switchTo(role: Role) {
    // First leave the open page, which the other key may not be allowed to see.
    navigate("/app");
    await actAs(role);
    navigate(role === "admin" ? "/app/admin" : "/app", { replace: true });
  }
  const change = createAction(() => switchTo(other()).catch(toastError));
  const other = (): Role => (session()?.is_admin || !session() ? "tenant" : "admin");
  return <Tool label={`Act as ${other()}`} busy={change.busy()} onClick={change.run} />;
}

export default function SandboxStrip() {
  return (
    <aside aria-label="Sandbox" class="border-b bg-accent-soft text-[13px] print:hidden">
      <div class="page-width flex flex-wrap items-center gap-x-4 gap-y-1.5 py-2">
        <p class="mr-auto flex items-center gap-2">
          <FlaskConical class="size-4 text-accent-ink" />
          <span class="font-semibold text-accent-ink">Sandbox</span>
          <span class="text-muted">No real money</span>
        </p>
        <RoleSwitch />
        <Show when={session()?.is_tenant && session()?.pubkey} keyed>
          {(pubkey) => <TenantTools pubkey={pubkey} />}
        </Show>
      </div>
    </aside>
  );
}
