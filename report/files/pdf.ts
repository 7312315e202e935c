/** Paints Vega's SVG on a PDF page. It knows what our charts use: groups, paths, lines, text, clipping and a legend's gradient. */
import { buffer } from "node:stream/consumers";
import { rgb } from "d3-color";
import PDFDocument from "pdfkit";
import { FONTS } from "./fonts.ts";

type Page = PDFKit.PDFDocument;
/** An element's attributes. */
type Look = Record<string, string | undefined>;

const lookOf = (tag: string): Look =>
  Object.fromEntries(Array.from(tag.matchAll(/ ([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]));
const numbers = (text = ""): number[] => (text.match(/-?[\d.]+(?:e[-+]?\d+)?/g) ?? []).map(Number);
const colourOf = (text = "black"): string => rgb(text).formatHex();

/** The element that `url(#id)` names. */
const definition = (svg: string, url: string): string =>
  new RegExp(`<(\\w+) id="${url.slice(5, -1)}".*?</\\1>`).exec(svg)?.[0] ?? "";

/** It runs from left to right across a box. */
function gradientOf(page: Page, svg: string, { fill = "", d }: Look): PDFKit.PDFGradient {
  const [left, , width] = numbers(d);
  const gradient = page.linearGradient(left, 0, left + width, 0);
  for (const stop of (definition(svg, fill).match(/<stop .*?>/g) ?? []).map(lookOf))
    gradient.stop(Number(stop.offset), colourOf(stop["stop-color"]));
  return gradient;
}

const opacityOf = (look: Look, part: "fill" | "stroke"): number =>
  Number(look.opacity ?? 1) * Number(look[`${part}-opacity`] ?? 1);

function paint(page: Page, svg: string, look: Look, outline: string): void {
  const [fill, stroke] = [look.fill, look.stroke].map((each) => each !== "none" && each);
  if (fill)
    page.fillColor(
      fill.startsWith("url") ? gradientOf(page, svg, look) : colourOf(fill),
      opacityOf(look, "fill"),
    );
  if (stroke) page.strokeColor(colourOf(stroke), opacityOf(look, "stroke"));
  page.lineWidth(Number(look["stroke-width"] ?? 1));
  if (look["stroke-dasharray"]) page.addContent(`[${numbers(look["stroke-dasharray"]).join(" ")}] 0 d`);
  page.path(outline).addContent(fill && stroke ? "B" : fill ? "f" : stroke ? "S" : "n");
}

/** A label of several lines has a `tspan` for each, `dy` below the last. */
function write(page: Page, look: Look, content: string): void {
  page.font(`font ${Number(look["font-weight"] === "bold")}`, numbers(look["font-size"])[0]);
  page.fillColor(colourOf(look.fill), opacityOf(look, "fill"));
  const before = { middle: 0.5, end: 1 }[look["text-anchor"] ?? ""] ?? 0;
  let y = 0;
  for (const [, tag = "", escaped] of content.matchAll(/(<tspan[^>]*>)?([^<]*)(?:<\/tspan>)?/g)) {
    const text = escaped
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&")
      .replace(/ +/g, " ");
    y += Number(lookOf(tag).dy ?? 0);
    if (text)
      page.text(text, -before * page.widthOfString(text), y, { lineBreak: false, baseline: "alphabetic" });
  }
}

/** A page of `scale` points to a pixel, with the glyphs that it uses. Its date is fixed, so that its bytes are too. */
export function pdfOf(svg: string, pixels: number[], scale: number, title: string): Promise<Uint8Array> {
  const info = { Title: title, Creator: "burnlab", CreationDate: new Date(0) };
  const page = new PDFDocument({
    size: pixels.map((each) => scale * each),
    info,
    font: "",
    pdfVersion: "1.4",
  });
  for (const [i, font] of FONTS.entries()) page.registerFont(`font ${i}`, font as never);
  page.scale(scale).miterLimit(4);
  const elements = svg
    .split("<defs>")[0]
    .matchAll(/<(\/g|g|rect|path|line|text)\b([^>]*)>(?:(?<=<text[^>]*[^/]>)(.*?)<\/text>)?/gs);
  for (const [, name, attributes, content = ""] of elements) {
    const look = lookOf(attributes);
    if (name !== "/g") page.save();
    for (const [step] of look.transform?.matchAll(/\w+\(.*?\)/g) ?? []) {
      const [first, second] = numbers(step);
      if (step.startsWith("rotate")) page.rotate(first);
      else page.translate(first, second);
    }
    if (look["clip-path"]) {
      const { x, y, width, height } = lookOf(definition(svg, look["clip-path"]));
      page.rect(Number(x), Number(y), Number(width), Number(height)).clip();
    }
    if (name === "text") write(page, look, content);
    if (name === "rect") paint(page, svg, look, `M0,0H${look.width}V${look.height}H0Z`);
    if (name === "line") paint(page, svg, look, `M0,0L${look.x2},${look.y2}`);
    if (name === "path" && look.d) paint(page, svg, look, look.d);
    if (name !== "g") page.restore();
  }
  page.end();
  return buffer(page);
}
