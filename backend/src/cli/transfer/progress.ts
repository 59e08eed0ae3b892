const REDRAW_MILLIS = 100;

export interface Progress {
  advance(amount: number): void;
  /** Clears the bar. */
  end(): void;
}

/** A bar on standard error, where that is a terminal. With no total it only counts. */
export function showProgress(
  label: string,
  total: number | undefined,
  describe: (done: number) => string,
): Progress {
  const { stderr } = process;
  let done = 0;
  const draw = () => {
    const columns = stderr.columns || 80;
    const width = Math.max(5, Math.min(30, columns - 45));
    const share = total ? Math.min(1, done / total) : 0;
    const bar = "█".repeat(Math.round(share * width)).padEnd(width, "░");
    const measure = total ? `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ` : "";
    stderr.write(`\r${`${label} ${measure}${describe(done)}`.slice(0, columns - 1)}\x1b[K`);
  };
  if (stderr.isTTY) draw();
  const timer = stderr.isTTY ? setInterval(draw, REDRAW_MILLIS).unref() : undefined;
  return {
    advance(amount) {
      done += amount;
    },
    end() {
      clearInterval(timer);
      if (timer) stderr.write("\r\x1b[K");
    },
  };
}
