import ipaddr from "ipaddr.js";
import { z } from "zod";
import { infoFields } from "../relays/config.ts";
import { block, changing, listing, type Method, textParam } from "./method.ts";

const kindParam = z.tuple([z.int().min(0).max(65535)]);

const addressParam = z
  .string()
  .trim()
  .refine(
    (text) => ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text),
    "must be an IP address",
  )
  .transform((text) => ipaddr.process(text).toString());

function changeInfo(field: keyof typeof infoFields): Method {
  return changing(z.tuple([infoFields[field].unwrap()]), ([text], { state: { config } }) => ({
    config: { ...config, info: { ...config.info, [field]: text } },
  }));
}

export const relayMethods: Record<string, Method> = {
  changerelayname: changeInfo("name"),
  changerelaydescription: changeInfo("description"),
  changerelayicon: changeInfo("icon"),

  allowkind: changing(kindParam, ([kind], { state }) => {
    const key = String(kind);
    // Undoing a refusal must not shut out every other kind.
    const rule = (state.records.kinds.get(key)?.rule ?? "only") === "only" ? "only" : "again";
    return { changes: [{ collection: "kinds", key, value: { rule } }] };
  }),
  disallowkind: changing(kindParam, ([kind]) => ({
    changes: [{ collection: "kinds", key: String(kind), value: { rule: "never" } }],
  })),
  listallowedkinds: listing(({ records }) =>
    [...records.kinds]
      .filter(([, { rule }]) => rule !== "never")
      .map(([kind]) => Number(kind))
      .sort((a, b) => a - b),
  ),

  blockip: changing(z.tuple([addressParam, textParam]), ([ip, reason], { state }) => ({
    changes: [block(state, "blockedAddresses", ip, reason)],
  })),
  unblockip: changing(z.tuple([addressParam]), ([key]) => ({
    changes: [{ collection: "blockedAddresses", key, value: null }],
  })),
  listblockedips: listing(({ records }) =>
    [...records.blockedAddresses].map(([ip, { reason }]) => ({ ip, reason })),
  ),
};
