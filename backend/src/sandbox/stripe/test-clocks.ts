import { z } from "zod";
import type { Account } from "./account.ts";
import { runDueWork } from "./due-work.ts";
import { DAY } from "./durations.ts";
import { invalid } from "./errors.ts";
import { timestamp } from "./http/params.ts";
import { route } from "./http/route.ts";
import { newId } from "./ids.ts";
import { addMonths } from "./subscriptions/periods.ts";

export const testClockRoutes = [
  route(
    "POST /v1/test_helpers/test_clocks",
    { frozen_time: timestamp, name: z.string().max(300).optional() },
    ({ account, params }) =>
      account.testClocks.save({
        id: newId("clock"),
        object: "test_helpers.test_clock",
        created: account.now(),
        deletes_after: account.now() + 30 * DAY,
        frozen_time: params.frozen_time,
        livemode: false,
        name: params.name ?? null,
        status: "ready",
        status_details: {},
      }),
  ),
  route("GET /v1/test_helpers/test_clocks/{id}", {}, ({ account, id }) =>
    account.testClocks.require(id),
  ),
  route(
    "POST /v1/test_helpers/test_clocks/{id}/advance",
    { frozen_time: timestamp },
    ({ account, id, params }) => advanceClock(account, id, params.frozen_time),
  ),
  route("DELETE /v1/test_helpers/test_clocks/{id}", {}, ({ account, id }) => {
    const { object } = account.testClocks.require(id);
    for (const customer of account.customers.find()) {
      if (customer.test_clock === id) account.store.deleteCustomer(customer.id);
    }
    account.testClocks.delete(id);
    return { id, object, deleted: true };
  }),
];

/** Stripe works in the background, so the caller is told "advancing" and has to ask again. */
function advanceClock(account: Account, id: string, target: number) {
  const clock = account.testClocks.require(id);
  const param = "frozen_time";
  if (target <= clock.frozen_time) throw invalid("A test clock only moves forward.", { param });
  const monthsAllowed = account.subscriptions.firstDue(id) ? 2 : 24;
  if (target > addMonths(clock.frozen_time, monthsAllowed)) {
    throw invalid(`This clock can advance by ${monthsAllowed} months at most.`, { param });
  }
  account.testClocks.save({ ...clock, frozen_time: target });
  runDueWork(account, id);
  const status_details = { advancing: { target_frozen_time: target } };
  return { ...clock, status: "advancing", status_details };
}
