import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/environment.ts"],
    // Most tests wait on git, so one worker a core pays even on a small machine.
    maxWorkers: "100%",
    // Files share a process, and with it the loaded source, the sample repositories and the warm command.
    isolate: false,
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
});
