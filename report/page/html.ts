/** Markup that is safe to put in a page. Only `html` and `trusted` make it, so all other text gets escaped. */
export class Html {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === undefined) return "";
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((text, part, i) => text + render(values[i - 1]) + part));
}

/** Our own code or a library's, as the body of a script or style element. */
export function trusted(source: string): Html {
  return new Html(source.replace(/<\/(script|style)/gi, "<\\/$1").replace(/\/\/# sourceMappingURL=.*/g, ""));
}

/** Data as the body of a script element of type application/json. */
export function json(data: unknown): Html {
  return new Html(JSON.stringify(data).replaceAll("<", "\\u003c"));
}
