import { once } from "node:events";
import type { Server } from "node:http";
import { messageOf, OperatorError } from "./operator-error.ts";

/** Puts a failure to listen in the operator's terms, and leaves any other error as it is. */
export function explainListenError(setting: string, port: number, error: unknown): unknown {
  const message = messageOf(error);
  if (!/^(listen|getaddrinfo) /.test(message)) return error;
  return new OperatorError(
    message.includes("EADDRINUSE")
      ? `Port ${port} is already in use. Stop what is using it, or set ${setting} to another.`
      : `Cannot listen on port ${port} (${message}). Check HOST and ${setting}.`,
  );
}

/** Listens, and gives the port, which the system chooses where `port` is 0. */
export async function listen(
  server: Server,
  host: string,
  port: number,
  setting: string,
): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw explainListenError(setting, port, error);
  }
  const address = server.address();
  return typeof address === "object" && address ? address.port : port;
}
