/** Quotes every id, and keeps a spreadsheet from running one as a formula. */
export function csvId(id: string): string {
  return `"${/^'*[=+\-@]/.test(id) ? "'" : ''}${id.replaceAll('"', '""')}"`;
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
