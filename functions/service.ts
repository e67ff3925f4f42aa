import type { Prices } from "../shared/service/cost";
import type { LocalSettings } from "../shared/service/local-host";
import { HttpError, STORAGE_RETRY_SECONDS } from "./http/problem";
import { Turns } from "./jobs/turns";
import { pricesIn, type StorageAccount, storageAccountIn } from "./settings";
import { Checker } from "./solver/checker";
import { Solver } from "./solver/solver";
import type { Storage } from "./storage/storage";

/** What one instance of the app holds between invocations. Nothing starts or connects until it is needed. */
export class Service {
  readonly checker: Checker;
  readonly callSolver: Solver;
  /** Apart, so that an hour's job holds up no call where one process serves both. */
  readonly jobSolver: Solver;
  readonly turns = new Turns();
  #open = false;
  #account: StorageAccount | undefined = storageAccountIn(process.env);
  #storage: Promise<Storage> | undefined;

  constructor(folder: URL) {
    this.checker = new Checker(new URL("checker-thread.mjs", folder));
    this.callSolver = new Solver(new URL("solver-thread.mjs", folder));
    this.jobSolver = new Solver(new URL("solver-thread.mjs", folder));
  }

  runLocally({ open, storage }: LocalSettings): void {
    this.#open = open;
    this.#account = storage ? { connectionString: storage } : undefined;
    this.#storage = undefined;
  }

  get needsKey(): boolean {
    return !this.#open;
  }

  get hasStorage(): boolean {
    return this.#account !== undefined;
  }

  prices(): Prices {
    return pricesIn(process.env);
  }

  #requireAccount(): StorageAccount {
    if (this.#account) return this.#account;
    throw this.#open
      ? new HttpError(501, "Jobs need storage, and this server has none. Start it with --storage, or ask for less.")
      : new HttpError(503, "The server is not set up: it has no storage. Tell whoever runs it.");
  }

  /** The queue alone, which works while the rest of the storage cannot even be opened. */
  async queue(): Promise<Storage["queue"]> {
    return (await import("./storage/open-storage")).queueOf(this.#requireAccount());
  }

  async storage(): Promise<Storage> {
    const account = this.#requireAccount();
    try {
      return await (this.#storage ??= import("./storage/open-storage").then(({ openStorage }) => openStorage(account)));
    } catch (cause) {
      this.#storage = undefined;
      const detail = "The server cannot open its storage. If that lasts, tell whoever runs it.";
      throw new HttpError(503, detail, STORAGE_RETRY_SECONDS, { cause });
    }
  }
}
