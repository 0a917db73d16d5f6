const STATUSES = [301, 302, 303, 307, 308];

/** The `Location` of a thrown value, if that is a redirect. */
export function redirectTarget(thrown: unknown): string | undefined {
  if (!(thrown instanceof Response) || !STATUSES.includes(thrown.status)) return undefined;
  return thrown.headers.get('location') ?? undefined;
}

/**
 * True for an http or https URL. Browsers follow HTTP redirects only to those, but a redirect by
 * script would also run a `javascript:` URL.
 */
export function isWebAddress(location: string): boolean {
  try {
    return /^https?:$/.test(new URL(location, 'http://base.invalid').protocol);
  } catch {
    return false;
  }
}

/**
 * The handler's response when server code redirects. It is sent as data, because `fetch` would
 * silently follow a real redirect.
 */
export interface RedirectNotice {
  redirect: string;
  status: number;
}
