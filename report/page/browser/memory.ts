/** What the reader has set on the page, kept for as long as the tab is open. */

export interface Memory {
  /** The value under this key when the reader last left the page. */
  recall<T>(key: string): T | undefined;
  /** Stores what `read` gives whenever the reader leaves the page. */
  keep(key: string, read: () => unknown): void;
}

/** Undefined if the browser is set to store nothing. */
export function tabStorage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

export function openMemory(): Memory {
  const storage = tabStorage();
  // Chromium gives all pages on disk one storage.
  const name = `burnlab ${location.pathname}`;
  const values = new Map<string, unknown>(JSON.parse(storage?.getItem(name) ?? "[]"));
  const readers = new Map<string, () => unknown>();
  addEventListener("pagehide", () => {
    for (const [key, read] of readers) values.set(key, read());
    storage?.setItem(name, JSON.stringify([...values]));
  });
  return {
    recall: <T>(key: string) => (values.get(key) ?? undefined) as T | undefined,
    keep: (key, read) => void readers.set(key, read),
  };
}
