import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { freePort } from "../../test/support/free-port.ts";

/** A service that is `gone` resets connections. A `silent` one keeps them and says nothing. */
export type Outage = "gone" | "silent";

/** Stands before a port on loopback, so that what is behind it can be taken away. */
export class Gate {
  /** Connections that met an outage. */
  turnedAway = 0;
  #outage: Outage | undefined;
  readonly #callers = new Map<Socket, Socket | undefined>();
  readonly #server = createServer((caller) => this.#accept(caller));

  private constructor(
    readonly port: number,
    private readonly target: number,
  ) {}

  static async before(target: number): Promise<Gate> {
    const gate = new Gate(await freePort(), target);
    await once(gate.#server.listen(gate.port, "127.0.0.1"), "listening");
    return gate;
  }

  shut(outage: Outage): void {
    this.#outage = outage;
    for (const [caller, service] of this.#callers) {
      service?.unpipe().destroy();
      this.#turnAway(caller.unpipe());
    }
  }

  /** Connections that went silent stay so, as after a router's restart. */
  open(): void {
    this.#outage = undefined;
  }

  close(): void {
    this.shut("gone");
    this.#server.close();
  }

  #accept(caller: Socket): void {
    const service = this.#outage ? undefined : connect(this.target, "127.0.0.1");
    this.#callers.set(caller, service);
    service?.on("error", () => caller.destroy());
    caller.on("error", () => {});
    caller.once("close", () => {
      this.#callers.delete(caller);
      service?.destroy();
    });
    if (service) caller.pipe(service).pipe(caller);
    else this.#turnAway(caller);
  }

  #turnAway(caller: Socket): void {
    this.turnedAway += 1;
    if (this.#outage === "gone") caller.destroy();
    else caller.resume();
  }
}
