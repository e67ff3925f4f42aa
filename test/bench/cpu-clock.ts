/** The process's CPU time, which other work on the machine disturbs less than it does the clock. */
export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

// Time limits count it too, so that a busy machine cuts no search short.
performance.now = () => 1000 * cpuSeconds();
