import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SOLVER_LIMITS } from "../../functions/solver/solver";
import { workspace } from "../cli/command";
import { bicep } from "./checkers";

const TEMPLATE = "functions/infra/main.bicep";

test("the template compiles with no warning, and the solver has a thread for each call that it lets in", () => {
  const { status, stdout, stderr } = bicep("build", TEMPLATE, "--stdout");
  expect([status, stderr]).toEqual([0, ""]);
  const { parameters, resources } = JSON.parse(stdout);
  const { siteConfig, functionAppConfig } = Object.values(resources).find(
    ({ type }) => type === "Microsoft.Web/sites",
  ).properties;
  expect(functionAppConfig.scaleAndConcurrency).toEqual({
    instanceMemoryMB: "[parameters('memoryMb')]",
    maximumInstanceCount: "[parameters('maximumInstances')]",
    alwaysReady: "[parameters('alwaysReady')]",
    triggers: { http: { perInstanceConcurrency: 1 + SOLVER_LIMITS.spareThreads } },
  });
  expect(siteConfig.appSettings).toContain("union(parameters('appSettings'), ");
  expect(parameters.appSettings.type).toBe("secureObject");
  expect(Object.keys(parameters)).toEqual(expect.arrayContaining(["nodeVersion", "allowedOrigins"]));
});

test("the compiler knows Azure's resources and its linter runs, so that its silence means something", () => {
  const faulty = `param unused string = ''\n${readFileSync(TEMPLATE, "utf8").replace("httpsOnly", "httpOnly")}`;
  const { stderr } = bicep("build", workspace({ "faulty.bicep": faulty }).path("faulty.bicep"), "--stdout");
  expect(stderr).toContain("no-unused-params");
  expect(stderr).toContain("httpOnly");
});
