import { defineConfig } from "vitest/config";

// Apart from `npm test`, because these checks need the .NET SDK and NuGet.
export default defineConfig({
  test: { include: ["test/microsoft/*.check.ts"], globalSetup: "test/microsoft/checkers.ts", testTimeout: 180_000 },
});
