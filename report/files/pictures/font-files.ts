import { createRequire } from "node:module";

/** Regular and bold. They come with the package, so a figure looks the same on a machine that has no fonts. */
export const FONT_FILES = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);
