import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{backend,spec}/{src,test}/**/*.test.ts", "frontend/src/**/*.test.ts"],
    globalSetup: ["backend/test/support/global-setup.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    maxWorkers: 2,
  },
});
