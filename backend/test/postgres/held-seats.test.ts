import { expect, inject, onTestFinished, test } from "vitest";
import { newUser } from "../support/engine-keys.ts";
import { startNodes } from "../support/engine-node.ts";
import { newDatabase } from "../support/postgres.ts";

test("seats held through two nodes at once never pass the member limit", async () => {
  const nodes = await startNodes(await newDatabase(inject("postgresUrl")));
  onTestFinished(() => Promise.all(nodes.map((node) => node.close())));
  const relay = await nodes[0].createRelay({ limits: { members: 4 } });
  const buyers = Array.from({ length: 12 }, () => newUser().pubkey);
  const put = (node, what, pubkey, body = undefined) =>
    nodes[node % 2].control("PUT", `/relay/${relay.id}/${what}/${pubkey}`, body);

  const holds = await Promise.all(buyers.map((pubkey, n) => put(n, "holds", pubkey)));
  const passes = await Promise.all(
    buyers.map((pubkey, n) => put(n + 1, "passes", pubkey, { serial: 1 })),
  );

  expect(holds.filter(({ status }) => status === 200)).toHaveLength(3);
  expect(passes.map(({ status }) => status)).toEqual(holds.map(({ status }) => status));
});
