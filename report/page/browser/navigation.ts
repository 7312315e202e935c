/** Which parts of the page are open, and where the reader is in it. */
import type { Memory } from "./memory.ts";

/** Only what the reader has changed is kept, so that a report that was written again folds the rest as it chooses. */
export function restoreFolds(memory: Memory): void {
  for (const fold of document.querySelectorAll("details")) {
    const key = `fold ${fold.closest("[id]")?.id}`;
    const atFirst = fold.open;
    fold.open = memory.recall<boolean>(key) ?? atFirst;
    memory.keep(key, () => (fold.open === atFirst ? undefined : fold.open));
  }
}

/** Whether the reader has come back to the page or reloaded it, rather than followed a link to it. */
export function isReturning(): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return visit?.type === "reload" || visit?.type === "back_forward";
}

/** Charts push down what follows them, so the page scrolls only when `drawOpen` has drawn them. */
export function navigate(memory: Memory, drawOpen: (afterwards?: () => void) => void): void {
  const followHash = (): void => {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    target?.closest("section")?.querySelector(":scope > details")?.setAttribute("open", "");
    drawOpen(() => target?.scrollIntoView());
  };
  const unfoldAll = (): void => {
    for (const fold of document.querySelectorAll("section > details")) fold.setAttribute("open", "");
    drawOpen();
  };

  document.addEventListener("toggle", () => drawOpen(), true);
  document.getElementById("unfold")?.addEventListener("click", unfoldAll);
  addEventListener("hashchange", followHash);
  document.addEventListener("click", ({ target }) => {
    // A link to where the page already is changes no hash.
    if ((target as Element).closest("a")?.href === location.href) followHash();
  });

  restoreFolds(memory);
  const top = memory.recall<number>("scroll");
  memory.keep("scroll", () => scrollY);
  if (isReturning() && top !== undefined) drawOpen(() => scrollTo({ top }));
  else followHash();
}
