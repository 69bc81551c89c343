/** The address is the dashboard's only shared state: whatever is on screen can be linked to. */

export type Settings = Record<string, string | undefined>;

export function path(...segments: string[]): string {
  return "/" + segments.map(encodeURIComponent).join("/");
}

/** Adds settings to an address. An undefined or empty one is removed. */
export function withSettings(address: string, settings: Settings): string {
  const url = new URL(address, location.origin);
  for (const [name, value] of Object.entries(settings)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  return url.pathname + url.search;
}

/** `carried` stays with the new entry of the browser's history, through reloads too. */
export function go(address: string, carried?: object): void {
  history.pushState(carried ?? null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Changes the current view's settings without a step in the browser's history. */
export function adjust(settings: Settings): void {
  history.replaceState(history.state, "", withSettings(location.href, settings));
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Follows the dashboard's own links in place, leaving new tabs and downloads to the browser. */
export function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  if (!link || event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey) return;
  if (link.origin !== location.origin || link.hash || link.download || link.pathname.startsWith("/api/")) return;
  event.preventDefault();
  go(link.href);
}

/** The parts of a path. One that is not well encoded stays as it is, and so names nothing. */
export function segments(pathname: string): string[] {
  const parts = pathname.split("/").filter(Boolean);
  try {
    return parts.map(decodeURIComponent);
  } catch {
    return parts;
  }
}
