import { InputError, messageOf } from "../../../graph/input/errors.ts";
import { FONT_FILES } from "./font-files.ts";
import { type Picture, plain, sizeOf } from "./svg.ts";

/** Of a picture that has a size on paper. */
const DOTS_PER_INCH = 600;

/** The chunk `pHYs` that states this resolution, as 23,622 dots to a metre each way, with its checksum. */
const RESOLUTION_CHUNK = Buffer.from(
  "00000009" + "70485973" + "00005c46" + "00005c46" + "01" + "14944341",
  "hex",
);

/** The length of a PNG file's signature and first chunk. */
const HEADER_BYTES = 33;

const withResolution = (png: Buffer): Buffer =>
  Buffer.concat([png.subarray(0, HEADER_BYTES), RESOLUTION_CHUNK, png.subarray(HEADER_BYTES)]);

/** The picture with its size in whole dots, which resvg would otherwise round twice. */
function inDots(svg: string, scale: number): string {
  const [width, height] = sizeOf(svg).map((pixels) => Math.round((pixels * scale * DOTS_PER_INCH) / 72));
  return svg.replace(
    /width="[^"]*" height="[^"]*"/,
    `width="${width}" height="${height}" preserveAspectRatio="none"`,
  );
}

/** Fails if the renderer's native binary is missing. */
export async function loadRenderer(): Promise<(picture: Picture) => Promise<Uint8Array>> {
  const { renderAsync } = await import("@resvg/resvg-js").catch((error) => {
    throw new InputError(
      `no PNG files are written, because @resvg/resvg-js does not load on ${process.platform}-${process.arch} (${messageOf(error).split("\n")[0]}); install burnlab again on this machine, with its optional dependencies`,
    );
  });
  const font = { fontFiles: FONT_FILES, loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" };
  const paint = async (svg: string, zoom: number): Promise<Buffer> =>
    (await renderAsync(plain(svg), { font, fitTo: { mode: "zoom", value: zoom }, logLevel: "off" })).asPng();
  return async ({ svg, scale }) =>
    scale ? withResolution(await paint(inDots(svg, scale), 1)) : paint(svg, 2);
}
