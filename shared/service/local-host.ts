/** Whether a connection string names a storage emulator on this computer, the one place where plain HTTP is safe. */
export function isEmulator(connectionString: string): boolean {
  return /UseDevelopmentStorage=true|TableEndpoint=http:\/\/(127\.0\.0\.1|localhost)[:/]/i.test(connectionString);
}

/** What the local host tells the app, by calling its `runLocally` export. Azure calls no export, so it cannot. */
export interface LocalSettings {
  /** Asks for no key, and counts nothing. */
  readonly open: boolean;
  /** A connection string. */
  readonly storage?: string;
}
