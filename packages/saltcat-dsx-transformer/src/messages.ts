// The messages that browsers and servers load. The compiler's are in problems.ts.

function show(value: unknown): string {
  if (typeof value === 'string') return `'${value.slice(0, 60)}'`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) {
    return `[${value
      .slice(0, 5)
      .map((item) => (Array.isArray(item) ? '[…]' : show(item)))
      .join(', ')}]`;
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export const optionErrors = {
  notFunction: (argument: string, value: unknown): string =>
    `${argument} must be a function. It is ${show(value)}.`,
  unknown: (path: string[], origin: string, choices: string[]): string =>
    `Unknown option \`${path.join('.')}\`${origin}. The options there are ${choices.join(', ')}.`,
  wrong(path: string[], origin: string, expected: string, value: unknown): string {
    const subject = path.length > 0 ? `The option \`${path.join('.')}\`` : 'The options';
    return `${subject}${origin} must be ${expected}. It is ${show(value)}.`;
  },
};

export const runtimeErrors = {
  propNotData: (path: string, reason: string): string =>
    `Server code reads \`props${path}\`, which is not data: ${reason}.`,
  fetch: (endpoint: string, reason: string): string =>
    `Cannot get server values from ${endpoint}: ${reason}.`,
  timedOut: (place: string, limit: number): string =>
    `${place}: The server code timed out: it did not finish within the time limit of ${limit} ms.`,
  neverSettles: (passes: number): string =>
    `The page still needs new server values after ${passes} renders. A prop that server code reads probably changes on each one, as Date.now() would.`,
  renderedLate: (): string =>
    'A component with server code was rendered after renderWithValues had returned, so its values cannot be in the page. Use streamWithValues for a stream.',
  lostRequest: (): string =>
    "React 19's react-dom/server.browser loses track of the request when it resumes a stream. Import renderToReadableStream from react-dom/server.edge.",
  notStream: (): string =>
    'The render function of streamWithValues must give a ReadableStream, as renderToReadableStream does. For renderToString, use renderWithValues.',
  tooManyLoads: (limit: number): string =>
    `The page has run server code ${limit} times. A prop that server code reads probably changes on each render, as Date.now() would.`,
  badRedirect: (location: string): string =>
    `Server code redirected to ${show(location)}. A redirect must lead to a path, or to an http or https URL.`,
  cannotWait: (): string =>
    'A component with server code needs its values, and renderToString cannot wait for them. Render it through renderWithValues(request, () => renderToString(…)), from saltcat-dsx-transformer/server.',
};
