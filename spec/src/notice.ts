import { z } from "zod";

export const NoticeType = z.enum([
  "due",
  "paid",
  "failed",
  "reminder",
  "suspended",
  "restored",
  "membership",
]);
export type NoticeType = z.infer<typeof NoticeType>;

export const Notice = z
  .object({
    id: z.string(),
    type: NoticeType,
    text: z.string(),
    invoice: z.string().nullable(),
    link: z.string().nullable(),
    created_at: z.int(),
    delivered_at: z.int().nullable().describe("When the DM was accepted by the recipient's relays"),
    delivery_error: z.string().nullable().describe("Why the DM has not arrived, once tried"),
  })
  .meta({ id: "Notice" });
export type Notice = z.infer<typeof Notice>;
