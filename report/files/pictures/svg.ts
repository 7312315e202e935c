/** Reads and simplifies the SVG that Vega writes. */

export interface Picture {
  readonly svg: string;
  /** The points to a pixel. Without them, the picture has no size on paper. */
  readonly scale?: number;
}

/** The width and the height, in pixels. */
export const sizeOf = (svg: string): number[] =>
  (/viewBox="0 0 (.*?)"/.exec(svg)?.[1] ?? "").split(" ").map(Number);

/** The picture on a sheet of so many points, with `scale` points to a pixel. Its background fills the sheet. */
export function onPaper(svg: string, width: number, height: number, scale: number): string {
  const [across, down, right, bottom] = [width, height, width / scale, height / scale].map((length) =>
    Number(length.toFixed(4)),
  );
  return svg.replace(
    /width="[^"]*" height="[^"]*" viewBox="[^"]*"><rect width="[^"]*" height="[^"]*"/,
    `width="${across}pt" height="${down}pt" viewBox="0 0 ${right} ${bottom}"><rect width="${right}" height="${bottom}"`,
  );
}

/** A mark that is hidden, a group's frame without paint, or an empty group. */
const UNSEEN = /^<path (?:.* opacity="0"|class="(?:back|fore)ground"(?!.* (?:fill|stroke)=))|^<g\b.*\/>/;
/** A tick label that would have overlapped another. In a PDF, it could still be found and copied. */
const UNSEEN_TEXT = /<text [^>]* opacity="0"[^>]*(?<!\/)>.*?<\/text>/gs;
/** Attributes that change nothing in a picture. */
const IDLE =
  / (?:(?:aria-\w+|role|class|pointer-events)="[^"]*"|opacity="1"|transform="translate\(0,0\)"|stroke-dasharray="1,0")/g;

/**
 * The same picture, several times quicker to paint. Unseen marks and groups that set nothing go, and `opacity`, which
 * costs a layer for each mark, becomes that of its paint. Vega's solid line, a dash with no gap, loses the dash.
 */
export function plain(svg: string): string {
  const kept: boolean[] = [];
  return svg.replace(UNSEEN_TEXT, "").replace(/<[^>]*>/g, (whole) => {
    if (UNSEEN.test(whole)) return "";
    const tag = whole.replace(IDLE, "");
    if (tag === "</g>") return kept.pop() ? tag : "";
    if (/^<g\b.*(?<!\/)>/.test(tag)) kept.push(tag !== "<g>");
    if (tag.startsWith("<g")) return tag === "<g>" ? "" : tag;
    if (tag.includes('-opacity="')) return tag;
    return tag.replace(/ opacity=("[^"]*")/, " fill-opacity=$1 stroke-opacity=$1");
  });
}
