/**
 * Sends a cosmetic step in requests of its own, and tells whether Excel took it. Some builds refuse to freeze panes,
 * and page set-up can depend on a printer. A refusal ends its request, so nothing that matters may be waiting in it.
 */
export async function attempt(context: Excel.RequestContext, step: () => unknown): Promise<boolean> {
  await context.sync();
  try {
    await step();
    await context.sync();
    return true;
  } catch (error) {
    if (error instanceof OfficeExtension.Error) return false;
    throw error;
  }
}
