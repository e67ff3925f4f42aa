import type { Retrofit } from "../contract/request";
import type { ShipType } from "../rules/cii";

// Typical devices by type and size of ship, in USD. The figures are default assumptions of Navigate, by the Mærsk
// Mc-Kinney Møller Center for Zero Carbon Shipping (CC BY 4.0). The bounds between sizes are ours.

export const CATALOGUE_CREDIT =
  "default assumptions of Navigate, by the Mærsk Mc-Kinney Møller Center for Zero Carbon Shipping (CC BY 4.0)";

interface Device extends Pick<Retrofit, "technology" | "life" | "afloat"> {
  readonly savesOn: "propulsion" | "auxiliary";
  /** The lowest and the highest saving, of the same fuel as the saving itself. */
  readonly range: readonly [low: number, high: number];
  /** Where the range comes from, if it is not our estimate. */
  readonly rangeSource?: string;
  /** What is ours and not Navigate's. */
  readonly remark?: string;
}

export const DEVICES: Readonly<Record<"air" | "duct" | "coating" | "drives" | "rotors", Device>> = {
  // The trials found from nil to about 7% of all fuel.
  air: {
    technology: "Air lubrication",
    savesOn: "propulsion",
    range: [0, 0.0875],
    rangeSource: "trials by Maersk and Shell",
  },
  duct: { technology: "Propeller duct", savesOn: "propulsion", range: [0.01, 0.04] },
  coating: { technology: "Hull coating", savesOn: "propulsion", range: [0.02, 0.06], life: 5 },
  drives: { technology: "Variable-speed drives", savesOn: "auxiliary", range: [0.05, 0.12], afloat: true },
  // Navigate gives a rotor's power, and one reported trial on a tanker saved 8.2% of fuel.
  rotors: {
    technology: "Rotor sails",
    savesOn: "propulsion",
    range: [0.03, 0.11],
    remark: "the saving is our estimate",
  },
};

export const rangeCredit = ({ rangeSource = "our estimate" }: Device): string => `range: ${rangeSource}`;

type Figures = readonly [saving: number, upfrontCost: number, annualCost: number];

export interface Size extends Partial<Record<keyof typeof DEVICES, Figures>> {
  readonly name: string;
  /** The tonnage from which a ship is of this size. */
  readonly from: number;
  /** What the trade calls ships of about this size. */
  readonly called?: RegExp;
}

export interface Family {
  /** The first is Navigate's own. The others borrow its figures. */
  readonly types: readonly ShipType[];
  readonly tonnage: "dwt" | "gt";
  /** Smallest first. */
  readonly sizes: readonly Size[];
}

// prettier-ignore
export const FAMILIES: readonly Family[] = [
  {
    types: ["Bulk carrier", "General cargo", "Refrigerated cargo"],
    tonnage: "dwt",
    sizes: [
      { name: "Handy bulker",    from: 0,       called: /handy|supramax|general|multi|\bmp[pv]\b|heavy|reefer|refrigerated/i,
        air: [0.04, 1e6,   15e3], duct: [0.02, 100e3, 0], coating: [0.05, 150e3, 24e3], drives: [0.1,   75e3, 5e3], rotors: [0.08, 1e6, 30e3] },
      { name: "Panamax bulker",  from: 60_000,  called: /panamax|kamsarmax|ultramax/i,
        air: [0.04, 1.5e6, 20e3], duct: [0.02, 150e3, 0], coating: [0.05, 200e3, 24e3], drives: [0.1,  100e3, 5e3], rotors: [0.08, 2e6, 40e3] },
      { name: "Capesize bulker", from: 120_000, called: /\bcape|newcastlemax|valemax|vloc|\bore\b/i,
        air: [0.04, 2e6,   30e3], duct: [0.02, 200e3, 0], coating: [0.05, 350e3, 24e3], drives: [0.1,  125e3, 5e3], rotors: [0.08, 3e6, 50e3] },
    ],
  },
  {
    types: ["Tanker", "Combination carrier"],
    tonnage: "dwt",
    sizes: [
      { name: "35,000 DWT tanker",  from: 0,       called: /handy|chemical|\bmr[12]?\b/i,
        air: [0.04, 1e6,   15e3], duct: [0.02, 100e3, 0], coating: [0.05, 150e3, 24e3], drives: [0.1,   75e3, 5e3], rotors: [0.08, 1e6, 30e3] },
      { name: "100,000 DWT tanker", from: 60_000,  called: /aframax|suezmax|panamax|\blr[12]\b/i,
        air: [0.04, 2e6,   20e3], duct: [0.02, 150e3, 0], coating: [0.05, 200e3, 24e3], drives: [0.1,  100e3, 5e3], rotors: [0.08, 2e6, 40e3] },
      { name: "300,000 DWT tanker", from: 200_000, called: /\b[vu]lcc/i,
        air: [0.04, 3e6,   30e3], duct: [0.02, 200e3, 0], coating: [0.05, 350e3, 24e3], drives: [0.1,  125e3, 5e3], rotors: [0.08, 3e6, 50e3] },
    ],
  },
  {
    types: ["Container ship"],
    tonnage: "dwt",
    sizes: [
      { name: "3,500 TEU container ship",  from: 0,       called: /feeder/i,
        air: [0.04, 1e6,   15e3], duct: [0.03, 100e3, 0], coating: [0.03, 150e3, 18e3], drives: [0.08,  75e3, 5e3] },
      { name: "8,000 TEU container ship",  from: 70_000,
        air: [0.04, 1.5e6, 20e3], duct: [0.03, 150e3, 0], coating: [0.03, 200e3, 18e3], drives: [0.08, 100e3, 5e3] },
      { name: "15,000 TEU container ship", from: 130_000, called: /\bulcv/i,
        air: [0.04, 2.5e6, 30e3], duct: [0.03, 200e3, 0], coating: [0.03, 350e3, 18e3], drives: [0.08, 125e3, 5e3] },
    ],
  },
  {
    types: ["Gas carrier", "LNG carrier"],
    tonnage: "dwt",
    sizes: [
      { name: "100,000 m³ gas carrier", from: 0,
        air: [0.04, 2e6,   20e3], duct: [0.03, 150e3, 0], coating: [0.03, 200e3, 18e3], drives: [0.1,  100e3, 5e3] },
    ],
  },
  {
    types: ["Vehicle carrier", "Ro-ro cargo"],
    tonnage: "gt",
    sizes: [
      { name: "4,000-car carrier", from: 0,
        air: [0.05, 1.5e6, 20e3], duct: [0.03, 150e3, 0], coating: [0.03, 200e3, 18e3], drives: [0.1,  100e3, 5e3] },
      { name: "7,000-car carrier", from: 55_000,
        air: [0.05, 2e6,   30e3], duct: [0.03, 150e3, 0], coating: [0.03, 200e3, 18e3], drives: [0.1,  100e3, 5e3] },
    ],
  },
];
