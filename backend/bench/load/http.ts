import { Client } from "undici";

export interface Call {
  method?: "GET" | "POST";
  path: string;
  headers: Record<string, string>;
  body?: object;
}

/** One kept-alive connection to a port on loopback. */
export class HttpConnection {
  readonly #client: Client;

  constructor(port: number) {
    this.#client = new Client(`http://127.0.0.1:${port}`);
  }

  async json<Answer>(call: Call): Promise<Answer> {
    const { method = "GET", path, headers, body } = call;
    const request = { method, path, headers, body: body && JSON.stringify(body) };
    const response = await this.#client.request(request);
    const text = await response.body.text();
    if (response.statusCode >= 300) throw new Error(`${method} ${path} gave ${text}`);
    return JSON.parse(text);
  }

  /** Reads an answer without keeping it, and fails unless the status is 200. */
  drain({ path, headers }: Call): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#client.dispatch(
        { method: "GET", path, headers },
        {
          onRequestStart() {},
          onResponseStart(_controller, status) {
            if (status !== 200) reject(new Error(`GET ${path} gave status ${status}`));
          },
          onResponseEnd: () => resolve(),
          onResponseError: (_controller, error) => reject(error),
        },
      );
    });
  }

  close(): Promise<void> {
    return this.#client.destroy();
  }
}
