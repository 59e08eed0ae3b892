import { createSignal } from "solid-js";
import { api } from "../api/client.ts";
import { refreshPrivateQueries } from "../api/query-client.ts";
import { monthlyPrice } from "../plans/plan-summary.tsx";
import { Button } from "../ui/button.tsx";
import { Confirm } from "../ui/confirm.tsx";
import { toast } from "../ui/toast.tsx";
import { useRelay, useRelayPlan } from "./current-relay.ts";

export function ResumeButton() {
  const relay = useRelay();
  const plan = useRelayPlan();
  const [asking, setAsking] = createSignal(false);
  const cost = () => {
    const paid = plan();
    return paid?.amount ? `Billing starts again today, at ${monthlyPrice(paid)}.` : "";
  };
  async function resume() {
    await api.post(`/relays/${relay().id}/reactivate`);
    await refreshPrivateQueries();
    toast("Relay resumed");
  }
  return (
    <>
      <Button variant="primary" onClick={() => setAsking(true)}>
        Resume
      </Button>
      <Confirm
        open={asking()}
        onClose={() => setAsking(false)}
        title="Resume this relay?"
        action="Resume relay"
        onConfirm={resume}
      >
        <p>Members can connect again, and will find everything as they left it. {cost()}</p>
      </Confirm>
    </>
  );
}
