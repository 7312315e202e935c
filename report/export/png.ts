import { createRequire } from "node:module";
import { messageOf } from "../../graph/input/errors.ts";

export type Renderer = (svg: string) => Promise<Uint8Array>;

/**
 * Undefined, with a notice, if the renderer's native binary is missing. The fonts come with the package, so a PNG
 * looks the same on a machine that has none.
 */
export async function loadRenderer(onNotice?: (message: string) => void): Promise<Renderer | undefined> {
  try {
    const { renderAsync } = await import("@resvg/resvg-js");
    const { resolve } = createRequire(import.meta.url);
    const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
      resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
    );
    const font = { fontFiles, loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" };
    return async (svg) =>
      (await renderAsync(svg, { font, fitTo: { mode: "zoom", value: 3 }, logLevel: "off" })).asPng();
  } catch (error) {
    onNotice?.(
      `no PNG files are written, because @resvg/resvg-js does not load on ${process.platform}-${process.arch} (${messageOf(error).split("\n")[0]}); install burnlab again on this machine, with its optional dependencies`,
    );
    return undefined;
  }
}
