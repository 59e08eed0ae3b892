// Loaded into every thread of a process under test, to weigh it or to crash it.
import { basename } from "node:path";
import { getHeapStatistics } from "node:v8";
import { BroadcastChannel, isMainThread, threadId } from "node:worker_threads";

export type Order = { type: "weigh" } | { type: "crash"; thread: string };

export interface Weight {
  type: "weight";
  /** The name of its file in dist/. */
  thread: string;
  threadId: number;
  /** What a garbage collection leaves, buffers included. */
  bytes: number;
}

function obey(order: Order): Weight | undefined {
  const thread = basename(process.argv[1] ?? "", ".js");
  if (order.type === "crash") {
    if (order.thread === thread) throw new Error("crashed on purpose");
    return undefined;
  }
  // The second collection waits for the buffers that the first let go of.
  globalThis.gc?.();
  globalThis.gc?.();
  const { used_heap_size, external_memory } = getHeapStatistics();
  return { type: "weight", thread, threadId, bytes: used_heap_size + external_memory };
}

const threads = new BroadcastChannel("soak");
threads.unref();
threads.onmessage = ({ data }) => {
  if (data.type === "weight") return process.send?.(data);
  const weight = obey(data);
  return weight && threads.postMessage(weight);
};

if (isMainThread) {
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  process.on("message", (order: Order) => {
    threads.postMessage(order);
    const weight = obey(order);
    if (weight) process.send?.(weight);
  });
}
