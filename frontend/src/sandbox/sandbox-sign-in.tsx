import { createAction } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { actAs } from "./act-as.ts";

export function SandboxSignIn() {
  const tenant = createAction(() => actAs("tenant"));
  const admin = createAction(() => actAs("admin"));
  return (
    <div class="flex flex-col gap-2">
      <p class="mb-1 text-center text-muted">In the sandbox, one click is enough.</p>
      <Button variant="primary" size="lg" busy={tenant.busy()} onClick={tenant.run}>
        Continue as a tenant
      </Button>
      <Button size="lg" busy={admin.busy()} onClick={admin.run}>
        Continue as an admin
      </Button>
      <Failure error={tenant.error() ?? admin.error()} />
    </div>
  );
}
