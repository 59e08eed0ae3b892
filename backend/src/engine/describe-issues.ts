import type { z } from "zod";

/** The first few faults, each with its path. `whole` names the value itself. */
export function describeIssues({ issues }: z.ZodError, whole: string): string {
  return issues
    .slice(0, 5)
    .map(({ path, message }) => `${path.join(".") || whole}: ${message}`)
    .join("; ");
}
