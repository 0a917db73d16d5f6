const STATUSES = [301, 302, 303, 307, 308];

/** The `Location` of a thrown value, if that is a redirect. */
export function redirectTarget(thrown: unknown): string | undefined {
  if (!(thrown instanceof Response) || !STATUSES.includes(thrown.status)) return undefined;
  return thrown.headers.get('location') ?? undefined;
}

/** Browsers follow an HTTP redirect only to these, whereas a script would also run a `javascript:` URL. */
export function isWebAddress(location: string): boolean {
  try {
    return /^https?:$/.test(new URL(location, 'http://base.invalid').protocol);
  } catch {
    return false;
  }
}

/** The handler's answer to a page whose server code redirects. `fetch` would follow a real redirect unseen. */
export interface RedirectNotice {
  redirect: string;
  status: number;
}
