import { createSocket } from "node:dgram";
import { once } from "node:events";
import { AUTHORITATIVE_ANSWER, decode, encode } from "dns-packet";
import { onTestFinished } from "vitest";

const NXDOMAIN = 3;

/** A DNS server on loopback for DNS_SERVERS. A record is `{type, name, data}`; `*.` is a wildcard. */
export async function stubDns(records = []) {
  const socket = createSocket("udp4").on("message", (message, { port, address }) => {
    const { id, questions } = decode(message);
    const [{ type, name }] = questions;
    const names = [name.toLowerCase(), name.toLowerCase().replace(/^[^.]+/, "*")];
    const known = records.filter((record) => names.includes(record.name));
    const answers = known
      .filter((record) => record.type === type)
      .map((record) => ({ ...record, name }));
    const flags = AUTHORITATIVE_ANSWER | (known.length > 0 ? 0 : NXDOMAIN);
    socket.send(encode({ type: "response", id, flags, questions, answers }), port, address);
  });
  await once(socket.bind(0, "127.0.0.1"), "listening");
  onTestFinished(() => socket.close());
  return { records, address: `127.0.0.1:${socket.address().port}` };
}
