import { useMutation } from "@tanstack/solid-query";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { actAs, type Role } from "./act-as.ts";

export function SandboxSignIn() {
  const attempt = useMutation(() => ({ mutationFn: actAs }));
  const isBusy = (role: Role) => attempt.isPending && attempt.variables === role;
  return (
    <div class="flex flex-col gap-2">
      <p class="mb-1 text-center text-muted">This is the sandbox, so one click is enough.</p>
      <Button
        variant="primary"
        size="lg"
        busy={isBusy("tenant")}
        onClick={() => attempt.mutate("tenant")}
      >
        Continue as a tenant
      </Button>
      <Button size="lg" busy={isBusy("admin")} onClick={() => attempt.mutate("admin")}>
        Continue as an admin
      </Button>
      <Failure error={attempt.error} />
    </div>
  );
}
