const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const INTERRUPTED = 130;

/** Runs work that Ctrl-C ends early, so that it can still report. A second Ctrl-C means "now". */
export async function interruptibly(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const stopper = new AbortController();
  const interrupt = (): void => (stopper.signal.aborted ? process.exit(INTERRUPTED) : stopper.abort());
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const exitCode = await work(stopper.signal);
    return stopper.signal.aborted ? INTERRUPTED : exitCode;
  } catch (error) {
    if (stopper.signal.aborted) return INTERRUPTED;
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
