import dns from "node:dns/promises";

/** The IP addresses of a host name. */
export type Resolver = (hostname: string) => Promise<string[]>;

/** As other programs on this host resolve names, the hosts file included. */
export const systemResolver: Resolver = async (hostname) => {
  const found = await dns.lookup(hostname, { all: true });
  return found.map(({ address }) => address);
};

/**
 * Asks DNS directly. The system's resolver runs on Node's few pool threads, where a user's
 * deliberately slow name server could hold up everyone else's look-ups.
 */
export function dnsResolver(): Resolver {
  const resolver = new dns.Resolver({ timeout: 2000, tries: 2 });
  return async (hostname) => {
    const answers = await Promise.allSettled([
      resolver.resolve4(hostname),
      resolver.resolve6(hostname),
    ]);
    return answers.flatMap((answer) => (answer.status === "fulfilled" ? answer.value : []));
  };
}
