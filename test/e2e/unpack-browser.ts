import { launchBrowser } from "./browser";

/** The packaged browser unpacks itself on first use, and a worker cannot start it while another is writing it. */
export async function setup(): Promise<void> {
  await (await launchBrowser()).close();
}
