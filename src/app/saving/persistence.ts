let asked = false;

/** Unless storage is persistent, a browser may erase it when the disk runs low. Asks once a page. */
export function askToPersist(): void {
  if (asked) return;
  asked = true;
  navigator.storage?.persist?.().catch(() => undefined);
}
