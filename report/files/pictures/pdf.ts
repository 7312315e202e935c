/**
 * Paints Vega's SVG on a PDF page. It knows what our charts use: groups, paths, lines, text, clipping and a legend's
 * gradient. It throws on anything else, since a picture with a part missing would mislead.
 */
import { buffer } from "node:stream/consumers";
import { rgb } from "d3-color";
import PDFDocument from "pdfkit";
import { FONTS, remindGlyphs } from "./fonts.ts";
import { type Picture, plain, sizeOf } from "./svg.ts";

type Page = PDFKit.PDFDocument;
/** An element's attributes. */
type Look = Record<string, string | undefined>;

const lookOf = (tag: string): Look =>
  Object.fromEntries(Array.from(tag.matchAll(/ ([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]));
const numbers = (text = ""): number[] => (text.match(/-?[\d.]+(?:e[-+]?\d+)?/g) ?? []).map(Number);
const colourOf = (text = "black"): string => rgb(text).formatHex();

const unknown = (what: string): Error => new Error(`the PDF painter does not know ${what}`);

/** The element that `url(#id)` names, if it is of the kind expected. */
function definition(svg: string, url: string, expected: RegExp): string {
  const element = new RegExp(`<(\\w+) id="${url.slice(5, -1)}".*?</\\1>`).exec(svg)?.[0] ?? url;
  if (!expected.test(element)) throw unknown(`the definition ${element.slice(0, 100)}`);
  return element;
}

const LEFT_TO_RIGHT = /^<linearGradient id="[^"]*" x1="0" x2="1" y1="0" y2="0">/;
const ONE_RECTANGLE = /^<clipPath [^>]*><rect [^>]*><\/clipPath>/;

/** It runs from left to right across a box. */
function gradientOf(page: Page, svg: string, { fill = "", d }: Look): PDFKit.PDFGradient {
  const [left, , width] = numbers(d);
  const gradient = page.linearGradient(left, 0, left + width, 0);
  for (const stop of (definition(svg, fill, LEFT_TO_RIGHT).match(/<stop .*?>/g) ?? []).map(lookOf))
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
  const font = Number(look["font-weight"] === "bold");
  page.font(`font ${font}`, numbers(look["font-size"])[0]);
  page.fillColor(colourOf(look.fill), opacityOf(look, "fill"));
  const before = { middle: 0.5, end: 1 }[look["text-anchor"] ?? ""] ?? 0;
  const [, inner] = /<(?!\/?tspan\b)([\w:-]+)/.exec(content) ?? [];
  if (inner) throw unknown(`the element <${inner}>`);
  let y = 0;
  for (const [, tag = "", escaped] of content.matchAll(/(<tspan[^>]*>)?([^<]*)(?:<\/tspan>)?/g)) {
    const text = escaped
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&")
      .replace(/ +/g, " ");
    remindGlyphs(FONTS[font], text);
    y += Number(lookOf(tag).dy ?? 0);
    if (text)
      page.text(text, -before * page.widthOfString(text), y, { lineBreak: false, baseline: "alphabetic" });
  }
}

function transform(page: Page, steps = ""): void {
  for (const [step, name] of steps.matchAll(/(\w+)\s*\(.*?\)/g)) {
    const values = numbers(step);
    if (name === "translate") page.translate(values[0], values[1] ?? 0);
    else if (name === "rotate" && values.length === 1) page.rotate(values[0]);
    else throw unknown(`the transform ${step}`);
  }
}

function clip(page: Page, svg: string, url: string): void {
  const { x, y, width, height } = lookOf(definition(svg, url, ONE_RECTANGLE));
  page.rect(Number(x), Number(y), Number(width), Number(height)).clip();
}

function paintElement(page: Page, svg: string, name: string, look: Look, content: string): void {
  page.save();
  transform(page, look.transform);
  if (look["clip-path"]) clip(page, svg, look["clip-path"]);
  // What a group has set lasts until its end tag.
  if (name === "g") return;
  if (name === "text") write(page, look, content);
  else if (name === "rect") paint(page, svg, look, `M0,0H${look.width}V${look.height}H0Z`);
  else if (name === "line") paint(page, svg, look, `M0,0L${look.x2},${look.y2}`);
  else if (name !== "path") throw unknown(`the element <${name}>`);
  else if (look.d) paint(page, svg, look, look.d);
  page.restore();
}

/** A tag, and for a text also its content. */
const ELEMENT = /<(\/?[\w:-]+)([^>]*)>(?:(?<=<text[^>]*[^/]>)(.*?)<\/text>)?/gs;

/** A page with the glyphs that it uses. Its date is fixed, so that its bytes are too. */
export function pdfOf(picture: Required<Picture>, title: string): Promise<Uint8Array> {
  const { scale } = picture;
  const svg = plain(picture.svg);
  const info = { Title: title, Creator: "burnlab", CreationDate: new Date(0) };
  const page = new PDFDocument({
    size: sizeOf(svg).map((each) => scale * each),
    info,
    font: "",
    pdfVersion: "1.4",
  });
  for (const [i, font] of FONTS.entries()) page.registerFont(`font ${i}`, font as never);
  page.scale(scale).miterLimit(4);
  const body = svg.replace(/^<svg[^>]*>|<defs>.*?<\/defs>|<\/svg>$/gs, "");
  for (const [, name, attributes, content = ""] of body.matchAll(ELEMENT)) {
    if (name === "/g") page.restore();
    else paintElement(page, svg, name, lookOf(attributes), content);
  }
  page.end();
  return buffer(page);
}
