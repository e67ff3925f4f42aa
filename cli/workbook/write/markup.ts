export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
export const OFFICE_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export const MOST_CHARACTERS = 32_767;
/** What XML cannot hold or would alter. */
const UNSAFE = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** Most text needs no escape. */
const PLAIN = /^[ !#-%'-;=?-^`-~]*$/;

export const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

/** Text in a spreadsheet's own escapes, where `_x0007_` is a bell. An underscore that would start one is escaped too. */
export function sheetText(text: string): string {
  if (PLAIN.test(text) && text.length <= MOST_CHARACTERS) return text;
  const coded = (found: string): string => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  const kept = text.slice(0, MOST_CHARACTERS);
  return escaped(kept.replace(/_(?=x[\da-fA-F]{4}_)/g, coded).replace(UNSAFE, coded));
}

/** In an attribute, a bare line break or tab would be read as a space. */
export const attributeText = (text: string): string =>
  sheetText(text).replaceAll("\n", "&#10;").replaceAll("\t", "&#9;");

/** Text in a drawing, which has no such escapes. */
export const drawingText = (text: string): string => escaped(text.replace(UNSAFE, " "));

/** The schema allows no list that is empty. */
export const listXml = (tag: string, items: readonly string[]): string =>
  items.length > 0 ? `<${tag}>${items.join("")}</${tag}>` : "";
