import { pageOfArray, pageParams } from "./http/paging.ts";
import { route } from "./http/route.ts";
import { PRICES, requirePrice } from "./prices.ts";

export const priceRoutes = [
  route("GET /v1/prices", pageParams, ({ params }) => pageOfArray(PRICES, params, "/v1/prices")),
  route("GET /v1/prices/{id}", {}, ({ id }) => requirePrice(id)),
];
