import type { Retrofit } from "../../contract/request";
import { isMeasured } from "../../contract/saving-range";
import { TYPICAL } from "../../read/tables/typical";
import { listed } from "../../words";
import type { Provenance } from "./provenance";

const MOST_NAMED = 4;

/** The technologies that still have the catalogue's figures. */
export const typicalIn = ({ credits = [] }: Partial<Provenance> = {}): string[] => [
  ...new Set(credits.filter(({ text }) => text.startsWith(TYPICAL)).map(({ technology }) => technology)),
];

/** Whose word the savings of these devices rest on. */
export function claimsInWords(devices: readonly Retrofit[], { credits = [] }: Partial<Provenance> = {}): string {
  const claimed = devices.filter((device) => !isMeasured(device));
  if (claimed.length === 0) return "The savings were measured on these ships.";
  const technologies = new Set(claimed.map(({ technology }) => technology));
  const own = credits.filter(({ technology }) => technologies.has(technology));
  const names = own.map(({ text }) =>
    text.startsWith(TYPICAL) ? "a catalogue of typical devices" : text.split(/[:;]/)[0].trim(),
  );
  const credited = new Set(own.map(({ technology }) => technology));
  const rest = credited.size < technologies.size ? ["the suppliers' claims or our own estimates, as entered"] : [];
  const whose = [...(names.length > 0 ? [`the figures of ${listed([...new Set(names)], MOST_NAMED)}`] : []), ...rest];
  const measured = claimed.length < devices.length ? "Not all have" : "None has";
  return `The savings are ${whose.join(", and otherwise ")}. ${measured} been measured on the ship itself.`;
}
