import { json } from "node:stream/consumers";
import { afterAll, beforeAll } from "vitest";
import { startLoopbackServer } from "./loopback-server.ts";

/** A server for push callbacks, for all the tests of a file. */
export function useCallbacks() {
  const callbacks = [];
  let server;
  beforeAll(async () => {
    server = await startLoopbackServer(async (request, response) => {
      const callback = callbacks[request.url.slice(1)];
      callback.received.push(await json(request));
      response.writeHead(await callback.answer()).end();
    });
  });
  afterAll(() => server.close());
  /** A new callback, whose `answer` gives each status. */
  return (answer = () => 200) => {
    const callback = { url: `${server.url}/${callbacks.length}`, received: [], answer };
    callbacks.push(callback);
    return callback;
  };
}

export function pushSubscription(
  relay,
  user,
  callback,
  { name = "a", filter = {}, tags = [] } = {},
) {
  const own = [
    ["d", name],
    ["relay", `wss://${relay.host}/`],
    ["filter", JSON.stringify(filter)],
    ["callback", callback.url],
  ];
  return user.sign({ kind: 30390, tags: [...own, ...tags], content: "" });
}
