/** Sheets are laid out for Excel's own font. */
export const SHEET_FONT = "Calibri";

/** Best first, each with the size at which its lines are no longer than Calibri's. */
const STAND_INS = [
  { names: ["Calibri", "Carlito"], sizeAdjust: "100%" },
  { names: ["Arial", "Liberation Sans", "Helvetica"], sizeAdjust: "88%" },
  { names: ["Open Sans", "Noto Sans"], sizeAdjust: "85%" },
  { names: ["DejaVu Sans"], sizeAdjust: "76%" },
];
const WEIGHTS = { normal: ["", " Regular"], bold: [" Bold"] };

/** On a machine without Calibri the grid would take a wider font, and cut off text that fits in Excel. */
export async function loadSheetFont(): Promise<void> {
  for (const { names, sizeAdjust } of STAND_INS) {
    const faces = Object.entries(WEIGHTS).map(([weight, endings]) => {
      const sources = names.flatMap((name) => endings.map((ending) => `local("${name}${ending}")`));
      return new FontFace(SHEET_FONT, sources.join(), { weight, sizeAdjust } as FontFaceDescriptors).load();
    });
    const loaded = await Promise.all(faces).catch(() => []);
    for (const face of loaded) document.fonts.add(face);
    if (loaded.length > 0) return;
  }
}
