/** office.js comes from the first, and may still fetch its parts from the second, its former address. */
const OFFICE_CDNS = ["https://officeapis.public.onecdn.static.microsoft", "https://appsforoffice.microsoft.com"];

/** The pages that hold Excel on the web. Every frame above the pane must match one. */
const OFFICE_PAGES = [
  "https://*.officeapps.live.com",
  "https://onedrive.live.com",
  "https://*.sharepoint.com",
  "https://*.cloud.microsoft",
  "https://*.office.com",
  "https://*.microsoft365.com",
  "https://teams.microsoft.com",
];

interface Additions {
  /** Lets a page run inline scripts that it knows. */
  readonly scriptHashes?: readonly string[];
  /** Sites that may hold the pane beside Office's own, such as a company's portal. */
  readonly frameAncestors?: readonly string[];
}

/** The add-in's content security policy. */
export function contentPolicy({ scriptHashes = [], frameAncestors = [] }: Additions = {}): string {
  return Object.entries({
    "default-src": ["'none'"],
    // On the web office.js sets inline styles, and loads MicrosoftAjax.js, which uses eval, from a second CDN.
    "script-src": ["'self'", ...OFFICE_CDNS, "https://ajax.aspnetcdn.com", "'unsafe-eval'", ...scriptHashes],
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": ["'self'", "data:", "blob:"],
    "connect-src": ["'self'", ...OFFICE_CDNS],
    "frame-src": [...OFFICE_CDNS, "https://telemetryservice.firstpartyapps.oaspapps.com"],
    "frame-ancestors": ["'self'", ...OFFICE_PAGES, ...frameAncestors],
    "base-uri": ["'self'"],
    "form-action": ["'none'"],
  })
    .map(([directive, sources]) => `${directive} ${sources.join(" ")}`)
    .join("; ");
}
