function leavesLoopback(address) {
  const { protocol, hostname } = new URL(address);
  if (!/^(http|ws)s?:$/.test(protocol)) return false;
  return !/^(127\.0\.0\.1|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}

/** Collects console errors, uncaught exceptions and outside requests from every page. */
export function watchBrowser(context) {
  const problems = [];
  const expected = [];
  const checkAddress = (request) => {
    if (leavesLoopback(request.url())) problems.push(`left loopback: ${request.url()}`);
  };
  context.on("request", checkAddress);
  context.on("page", (page) => page.on("websocket", checkAddress));
  context.on("weberror", (failure) => problems.push(`uncaught: ${failure.error().stack}`));
  context.on("console", (message) => {
    if (message.type() === "error") problems.push(`${message.text()} (${message.location().url})`);
  });
  return {
    expectError: (pattern) => expected.push(pattern),
    unexpected: () =>
      problems.filter((problem) => !expected.some((pattern) => pattern.test(problem))),
  };
}
