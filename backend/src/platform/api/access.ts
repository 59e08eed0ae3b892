import { ApiError } from "./api-error.ts";
import type { Access, ApiContext, Caller } from "./route.ts";

export const anyone: Access<undefined> = { who: "public", check: () => undefined };

export const signedIn: Access<Caller> = {
  who: "signed",
  check: (context) => context.var.authenticate(),
};

export const adminOnly: Access<Caller> = {
  who: "admin",
  check(context) {
    const caller = context.var.authenticate();
    if (!caller.isAdmin) throw new ApiError("forbidden", "Only an admin may do this.");
    return caller;
  },
};

export function requireOwner(caller: Caller, tenant: string): void {
  if (caller.pubkey !== tenant && !caller.isAdmin) {
    throw new ApiError("forbidden", "This belongs to another account.");
  }
}

/** For the tenant of whatever `find` finds by the path's `:id`, and for admins. */
export function ownerOf<Resource extends { tenant: string }>(
  noun: string,
  find: (id: string) => Resource | undefined,
): Access<{ caller: Caller; resource: Resource }> {
  return {
    who: "owner",
    check(context) {
      const caller = context.var.authenticate();
      const resource = find(pathParam(context, "id"));
      if (!resource) throw new ApiError("not-found", `There is no ${noun} with that id.`);
      requireOwner(caller, resource.tenant);
      return { caller, resource };
    },
  };
}

export function pathParam(context: ApiContext, name: string): string {
  return context.req.param(name)?.trim() ?? "";
}
