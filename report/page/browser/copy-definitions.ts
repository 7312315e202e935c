/** The button that copies a figure's or a table's definition. */

/** The text is selected as well, so that the reader can copy it where the browser forbids the page to. */
export async function copyDefinition(button: Element, code: Element): Promise<void> {
  getSelection()?.selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected";
  }
  setTimeout(() => button.replaceChildren("Copy"), 2000);
}

export function copyDefinitions(): void {
  for (const definition of document.querySelectorAll(".definition")) {
    const [button, code] = [definition.querySelector("button"), definition.querySelector("code")];
    if (button && code) button.addEventListener("click", () => copyDefinition(button, code));
  }
}
