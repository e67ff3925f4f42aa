/** The built manifest, pointed at the server at `origin`. */
export function manifestAt(built: string, origin: string): string {
  const builtOrigin = /https?:\/\/[^/"]+(?=\/api\/addin\/)/.exec(built)?.[0];
  if (!builtOrigin) throw new Error("The built manifest names no add-in file.");
  return built.replaceAll(builtOrigin, origin);
}
