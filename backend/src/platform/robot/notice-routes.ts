import { PageQuery } from "@moorage/spec/envelope";
import { Notice } from "@moorage/spec/notice";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { query } from "../api/inputs.ts";
import { paged } from "../api/outputs.ts";
import { mapPage, newestFirst } from "../api/paging.ts";
import { type Route, route } from "../api/route.ts";
import type { Database } from "../db/open-database.ts";
import { tenantOwner } from "../tenants/find-tenant.ts";
import { type NoticeRow, notices } from "./tables.ts";

function noticeView(row: NoticeRow): Notice {
  return { ...row, id: String(row.seq) };
}

export function noticeRoutes(db: Database): Route[] {
  return [
    route({
      method: "get",
      path: "/tenants/:pubkey/notices",
      summary: "What a tenant has been told, newest first",
      access: tenantOwner(db),
      input: query(PageQuery),
      output: paged(z.array(Notice)),
      handle: ({ tenant }, page) =>
        mapPage(newestFirst(db, notices, eq(notices.recipient, tenant.pubkey), page), noticeView),
    }),
  ];
}
