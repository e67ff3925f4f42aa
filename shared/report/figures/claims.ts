import type { Retrofit } from "../../contract/request";
import { isMeasured } from "../../contract/saving-range";
import { TYPICAL } from "../../read/tables/typical";
import { listed } from "../../words";
import type { Provenance } from "./provenance";

const MOST_NAMED = 4;

/** The catalogue marks its rows so, and the example credits the catalogue's source. */
const isTypical = ({ text }: { readonly text: string }): boolean =>
  text.startsWith(TYPICAL) || text.startsWith("Navigate:");

/** The technologies that still have the catalogue's figures. */
export const typicalIn = ({ credits = [] }: Partial<Provenance> = {}): string[] => [
  ...new Set(credits.filter(isTypical).map(({ technology }) => technology)),
];

/** Whose word the savings of these devices rest on. */
export function claimsInWords(devices: readonly Retrofit[], { credits = [] }: Partial<Provenance> = {}): string {
  const claimed = devices.filter((device) => !isMeasured(device));
  if (claimed.length === 0) return "The savings were measured on these ships.";
  const technologies = new Set(claimed.map(({ technology }) => technology));
  const own = credits.filter(({ technology }) => technologies.has(technology));
  const names = new Set(own.filter((each) => !isTypical(each)).map(({ text }) => text.split(/[:;]/)[0].trim()));
  const isUncredited = new Set(own.map(({ technology }) => technology)).size < technologies.size;
  const whose = [
    names.size > 0 && `the claims of ${listed([...names], MOST_NAMED)}`,
    own.some(isTypical) && "typical figures from Bubbleplan's catalogue, not suppliers' quotes",
    isUncredited && "suppliers' claims or our own estimates, with no source named",
  ];
  const measured = claimed.length < devices.length ? "Not all have" : "None has";
  return `The savings are ${whose.filter(Boolean).join(", and in part ")}. ${measured} been measured on the ship itself.`;
}
