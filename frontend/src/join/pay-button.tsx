import type { JoinOffer } from "@moorage/spec/membership";
import Zap from "lucide-solid/icons/zap";
import { createAction } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { askToPay } from "./offer-query.ts";

export function PayButton(props: { offer: JoinOffer; label: string; primary?: boolean }) {
  const pay = createAction(() => askToPay(props.offer.relay_id));
  return (
    <>
      <Button
        variant={props.primary ? "primary" : "secondary"}
        size="lg"
        busy={pay.busy()}
        onClick={pay.run}
      >
        <Zap />
        {props.label}
      </Button>
      <Failure error={pay.error()} />
    </>
  );
}
