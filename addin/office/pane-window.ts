/** Sets `data-theme` on the page: Office's own theme where it tells one, or else the system's. */
export function followTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    document.documentElement.dataset.theme = (officeIsDark() ?? system.matches) ? "dark" : "light";
  };
  apply();
  system.addEventListener("change", apply);
  // Excel raises no event for a new theme.
  for (const event of ["focus", "pointerenter"]) document.documentElement.addEventListener(event, apply, true);
}

function officeIsDark(): boolean | undefined {
  try {
    const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(Office.context.officeTheme.bodyBackgroundColor)?.slice(1);
    return channels && channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) < 3 * 128;
  } catch {
    // Some builds have no theme, and in others asking for it throws.
    return undefined;
  }
}

/** The shared runtime goes on when the pane is closed, and a formula starts it with no pane at all. */
export async function watchVisibility(onChange: (isShown: boolean) => void): Promise<void> {
  // office.js gives `addin` in a shared runtime, though its types leave it out.
  const { addin } = (await Office.onReady()) as { addin?: { visibilityMode?: string } | null };
  onChange(addin?.visibilityMode !== "Hidden");
  await Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
    onChange(visibilityMode !== Office.VisibilityMode.hidden),
  );
}
