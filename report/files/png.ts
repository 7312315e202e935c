import { InputError, messageOf } from "../../graph/input/errors.ts";
import { FONT_FILES } from "./fonts.ts";

/** Fails if the renderer's native binary is missing. */
export async function loadRenderer(): Promise<(svg: string) => Promise<Uint8Array>> {
  const { renderAsync } = await import("@resvg/resvg-js").catch((error) => {
    throw new InputError(
      `no PNG files are written, because @resvg/resvg-js does not load on ${process.platform}-${process.arch} (${messageOf(error).split("\n")[0]}); install burnlab again on this machine, with its optional dependencies`,
    );
  });
  const font = { fontFiles: FONT_FILES, loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" };
  return async (svg) =>
    (await renderAsync(svg, { font, fitTo: { mode: "zoom", value: 2 }, logLevel: "off" })).asPng();
}
