import { Plan } from "@moorage/spec/plan";
import { z } from "zod";
import { anyone, pathParam } from "../api/access.ts";
import { ApiError } from "../api/api-error.ts";
import { noInput } from "../api/inputs.ts";
import { json, paged } from "../api/outputs.ts";
import { type Route, route } from "../api/route.ts";

export function planRoutes(offered: Plan[]): Route[] {
  return [
    route({
      method: "get",
      path: "/plans",
      summary: "The plans on offer",
      access: anyone,
      input: noInput,
      output: paged(z.array(Plan)),
      handle: () => ({ data: offered, next_cursor: null }),
    }),
    route({
      method: "get",
      path: "/plans/:id",
      summary: "One plan",
      access: anyone,
      input: noInput,
      output: json(Plan),
      handle(_guest, _input, context) {
        const plan = offered.find(({ id }) => id === pathParam(context, "id").toLowerCase());
        if (!plan) throw new ApiError("not-found", "There is no plan with that id.");
        return plan;
      },
    }),
  ];
}
