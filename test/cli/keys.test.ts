import { expect, test, vi } from "vitest";
import { workspace } from "./command";

vi.stubEnv("AzureWebJobsStorage", "");

test.each([
  ["keys list", "give --account or --storage"],
  ["keys list --storage nonsense", "not a connection string"],
  ["keys create Aurora --quota lots", "whole number"],
  ["keys create Aurora --expires 31/12/2099", "year-month-day"],
  ["keys create Aurora --expires 2099-02-30", "a day of the calendar"],
  ["keys create Aurora --expires 2099-13-01", "a day of the calendar"],
  ["keys create Aurora --expires 2020-12-31", "has passed"],
  ["serve --port 0 --require-keys", "Keys are kept in storage"],
  ["serve --port 0 --storage nonsense", "not a connection string"],
])("`%s` says what to mend", async (line, message) => {
  expect(await workspace().run(line)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});
