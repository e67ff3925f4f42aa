import { describe, expect, test } from "vitest";
import { withAnswer, withProposals } from "../../../shared/read/review";
import { noteFormat } from "../../../shared/sheets/grid";
import { readSheets, rows } from "../../support/sheets";

const PLAIN = {
  Fleet: "Ship|Type|Fuel (t/yr);Alder|MR|12500;Birch|LR1|21000",
  Prices: "Year|Fuel price;2027|560;2028|610;2029|620",
  Quotes: "Technology|Saving|Capex;Duct|0.03|400000",
};
const read = (sheets, options?) =>
  readSheets(
    Object.fromEntries(
      Object.entries({ ...PLAIN, ...sheets }).map(([name, sheet]) => [
        name,
        typeof sheet === "string" ? rows(sheet) : sheet,
      ]),
    ),
    options,
  );
const ships = (alder, birch = {}) => ({ ships: [alder, birch] });
const offers = (alder, birch) => ships({ retrofits: alder }, birch && { retrofits: birch });
const idsOf = ({ review }) => review.questions.map(({ id }) => id);
const BY_CLASS = offers([{ saving: 0.03, upfrontCost: 4e5 }], [{ saving: 0.04, upfrontCost: 4.5e5 }]);
const DOCKS = ships({ nextDock: 2027, dockInterval: 3 }, { nextDock: 2028, dockInterval: 3 });
const BUDGETS = { years: [{ budget: 1.5e6 }, { budget: 1.5e6 }, { budget: 1.5e6 }] };
const ORDERS = "Ship|Technology|Year|Status|Paid|Promised saving|Measured saving";
const OLD_FUEL = { Settings: "Fuel includes devices on board|no" };

test.each([
  [{ Quotes: "Prices (USD k);Device|MR|LR1;Duct|400|450;;Savings (%);Device|MR|LR1;Duct|3|4" }, BY_CLASS],
  [{ Quotes: "Device|MR|LR1;Duct|USD 400k / 3%|USD 450k / 4%" }, BY_CLASS],
  [{ Quotes: "MR;Device|Price|Saving;Duct|400000|0.03;;LR1;Device|Price|Saving;Duct|450000|0.04" }, BY_CLASS],
  [{ Quotes: "Vessel|Price (USD)|Saving;Wake duct;Alder|400000|0.03;Birch|450000|0.04" }, BY_CLASS],
  [
    { Quotes: "Solution|Fits|Turnkey, USD|Gain;Duct|All except Alder|400000|2 to 4 per cent" },
    offers([], [{ saving: 0.03, savingLow: 0.02, savingHigh: 0.04 }]),
  ],
  [
    { Quotes: "Supplier|Device|Class|Price (kUSD)|Saving;Acme|Duct|MR/LR1|400|3%;Bolt|Duct|MR/LR1|350|2%" },
    offers([
      { technology: "Duct (Acme)", group: "duct" },
      { technology: "Duct (Bolt)", group: "duct" },
    ]),
  ],
  [
    { Quotes: "Device|Capex|Maker's claim|Our estimate;Duct|400000|0.06|0.04;Fins|90000|0.02|" },
    offers([{ saving: 0.04 }, { saving: 0.02 }]),
  ],
  [
    {
      Quotes:
        "Technology|Saving|Capex|Delivery time|Subsidy|Charterer's contribution;Duct|0.03|400000|6-9 months|25%|80000",
    },
    offers([{ leadMonths: 9, grant: 0.25, chartererPays: 0.2 }]),
  ],
  [
    { Quotes: "Technology|Saving|Saves on|Capex;Duct|0.03|all|400000;Fins|0.02|propulsion|90000" },
    offers([{ savesOn: "all" }, { savesOn: "propulsion" }]),
  ],
  [{ Docks: "Year|Vessels docking;2027|Alder;2028|Birch;2030|Alder;2031|Birch" }, DOCKS],
  [{ Docks: "Dry dock plan;Year|Alder|Birch;2027|x|;2028||x;2030|x|;2031||x" }, DOCKS],
  [{ Docks: "Ship|2027|2028|2029|2030|2031;Alder|SS|IWS||SS;Birch||SS|||SS" }, DOCKS],
  ...["DD|-|-|DD|-;Birch|-|DD|-|-|DD", "1|0|0|1|0;Birch|0|1|0|0|1", "Yes|No|No|Yes|No;Birch|No|Yes|No|No|Yes"].map(
    (marks) => [{ "Winter work": `Ship|2027|2028|2029|2030|2031;Alder|${marks}` }, DOCKS],
  ),
  [
    {
      Fleet: "LNGC|Design;Alder|A 160;Birch|Z 174;Cedar|Z 174",
      Designs: "Design|Propulsion|LNG burned (tonnes/yr);A 160|TFDE|27500;Z 174|X-DF|21800",
    },
    { ships: [{ name: "Alder", fuelTonnes: 27_500 }, { fuelTonnes: 21_800 }, { fuelTonnes: 21_800 }] },
  ],
  [{ Fleet: "Ship|Fuel (t/yr)|Last year in fund;Alder|9000|2028;Birch|9000|" }, ships({ lastYear: 2028 })],
  [
    { Fleet: "Ship|LFO (t)|MGO (t);Alder|9000|0;Birch|0|4000", Prices: "Year|VLSFO|MGO;2027|560|800" },
    { years: [{ fuelPrices: { LFO: 560, MGO: 800 } }] },
  ],
  ...Object.entries({ C$: "CAD", A$: "AUD", "Singapore dollars": "SGD", US$: "USD" }).map(([sign, currency]) => [
    { Prices: `Year|Fuel price (${sign}/t);2027|900` },
    { currency },
  ]),
  [{ Docks: "Ship|Dockings;Alder|2027, 2030;Birch|2028, 2031" }, DOCKS],
  [{ Docks: "Ship|Last special survey|Interval;Alder|2024|36 months;Birch|2025|3 years" }, DOCKS],
  [{ Docks: "● dry docking due  · no docking;Ship|2027|2028|2029|2030|2031;Alder|●|·|·|●|·;Birch|·|●|·|·|●" }, DOCKS],
  [{ Docks: "Ship|Next on the cradle|Interval;Alder|2027|3;Birch|2028|3" }, DOCKS],
  [
    { "Dry docks": "Date of entry|Date of leaving|Ship;14/02/2027|28/02/2027|Alder;15/03/2028|29/03/2028|Birch" },
    ships({ nextDock: 2027 }, { nextDock: 2028 }),
  ],
  ...["Purchasing limit per year", "Capex sanctioned per annum", "Most we spend in any one year"].flatMap((label) =>
    [1e6, 1.5e6].map((budget) => [
      { Terms: `Conditions;;${label} (USD)|${budget};Discount rate|0.07` },
      { interestRate: 0.07, years: [{ budget }, { budget }, { budget }] },
    ]),
  ),
  [
    {
      Fleet: "Ship|Series;Star Busan|1,800TEU;Star Ulsan|2,500TEU;Star Moji|1,000TEU",
      Series: "Series|Origin|Fuel (t/yr);1,800TEU|Ulsan|7850;2,500TEU|Mokpo|10400;1,000TEU|Busan|5200",
    },
    { ships: [7850, 10_400, 5200].map((fuelTonnes) => ({ fuelTonnes })) },
  ],
  [
    {
      Fleet: "Ship|Family|Fuel (t/yr);Alder|Trader 4500|3000;Birch|Carrier 8200|4000",
      Quotes: "Device|Saving|Trader 4500|Carrier 8200;Duct|0.03|400000|450000;Rotor|0.08|no|900000",
    },
    offers([{ upfrontCost: 4e5 }], [{ upfrontCost: 4.5e5 }, { upfrontCost: 9e5 }]),
  ],
  [
    { Quotes: "A. What we hope for;Type|Duct;MR|0.03;LR1|0.04;;B. Contracts (USD);Type|Duct;MR|400000;LR1|450000" },
    BY_CLASS,
  ],
  [{ Quotes: "N/A = none;Type|Turbocharger cut-out|;|USD mil.|F.O.C. saving;MR|0.4|0.03;LR1|0.45|0.04" }, BY_CLASS],
  [{ Quotes: "Device|Saving|Price;Duct|%2-4|400.000 $" }, offers([{ saving: 0.03, upfrontCost: 4e5 }])],
  [
    { Fleet: "Ship|Route|Fuel (t/yr);Alder|Santos|9000", Prices: "Year|Santos 0.5%S (USD/t);2027|560" },
    { years: [{ fuelPrices: { VLSFO: 560 } }] },
  ],
  ...["C/P valid upto", "Firm to", "Lease maturity"].map((heading) => [
    { Fleet: `Ship|Fuel (t/yr)|Employment|${heading};Alder|12500|T/C|31-12-2028;Birch|21000|Spot|` },
    ships({ ownerShare: 0, changes: [{ year: 2029, ownerShare: 1 }] }, { ownerShare: 1 }),
  ]),
  [{ Prices: "Year|VLSFO $/mt|ESD allowance $;2027|560|1500000;2028|610|1500000;2029|620|1500000" }, BUDGETS],
  [{ "Capex room": "Year|Released by board EUR;2027|1500000;2028|1500000;2029|1500000" }, BUDGETS],
  [{ Prices: "Carrier|2027|2028;HFO|500|510;MGO|700|710" }, { years: [{ fuelPrices: { HFO: 500 } }, {}] }],
  [{ Prices: `Galea SA - interest for appraisal 7%;;${PLAIN.Prices}` }, { interestRate: 0.07 }],
  ...[
    ["1700 TEU", "2,800 TEU"],
    ["174k X-DF", "160k TFDE"],
    ["Gas ropax", "Diesel ropax"],
  ].map(([one, other]) => [
    {
      Fleet: `Ship|Design|Fuel (t/yr);Alder|${one}|12500;Birch|${other}|21000`,
      Quotes: `Price (USD);EET|${one}|${other};Duct|400000|450000;;Saving;EET|${one}|${other};Duct|0.03|0.04`,
    },
    BY_CLASS,
  ]),
  [
    {
      Fleet: "Ship|Class;Alder|Polar;Birch|Glacier",
      Classes: "Class|Polar|Glacier;Pallets|5300|5300;Bunker grade|HFO|HFO;Each ship burns (t/yr)|7600|9800",
    },
    ships({ fuelTonnes: 7600 }, { fuelTonnes: 9800 }),
  ],
  [{ Fleet: "Reefer vessel|Fuel (t/yr)|2027|2028|2029|2030|2031;Alder|9000|●|||●|;Birch|8000||●|||●" }, DOCKS],
  [
    { Fleet: "Ship|Steaming d/yr|At sea MTPD|Berth + anchor d/yr|Berth + anchor MTPD;Alder|200|20|150|4" },
    { ships: [{ fuelTonnes: 4600 }] },
  ],
  [
    { Quotes: "Device|Lessor contribution (full cost), $ per asset|Off yearly burn;Duct|400000|0.03" },
    offers([{ saving: 0.03, upfrontCost: 4e5 }]),
  ],
  [{ Fleet: "||Dry dockings;Ship|Fuel (t/yr)|2027|2028|2029|2030|2031;Alder|9000|x|||x|;Birch|8000||x|||x" }, DOCKS],
  [{ Parameters: "Item|Value;Discount rate|8%;Plan period|2027-2029" }, { interestRate: 0.08 }],
  ...["2029/02/20", "2029.02.20", "2029-02", "2029.02 "].map((end) => [
    { Fleet: { cells: [...rows("Ship|Fuel (t/yr)|Employment|T/C expiry"), ["Alder", 9000, "T/C", end]] } },
    { ships: [{ changes: [{ year: 2029, ownerShare: 1 }] }] },
  ]),
  [{ Fleet: "Ship|Fuel (t/yr)|Day rate;|-|$;Alder|12500|20000;Birch|21000|20000" }, ships({ name: "Alder" })],
  [{ Money: "Year|Budget;2027|1500000;2028|1500000;2029|1500000;Whole period|4500000" }, BUDGETS],
  [
    { Fleet: "Ship|Fuel (t/yr)|Next dock;A1|9000|2027;A2|8000|2028;A3|7000|2029;All carriers|24000|" },
    { ships: [{}, {}, { name: "A3" }] },
  ],
  [{ Quotes: "Device|Capex|Saving;|USD million|of total fuel;Duct|0.4|0.03" }, offers([{ upfrontCost: 4e5 }])],
  [{ Quotes: "|Duct|;Hull|Cost $'000|FOC saving;Alder|400|0.03;Birch|450|0.04" }, BY_CLASS],
  [
    { Quotes: "Type|Figure|Engine tuning;MR|Cost (USD)|400000;MR|Saving|0.03;LR1|Cost (USD)|450000;LR1|Saving|0.04" },
    BY_CLASS,
  ],
  [{ Quotes: "Design tendered|Device|Saving|Capex;MR|Duct|0.03|400000;LR1|Duct|0.04|450000" }, BY_CLASS],
  [
    { Fleet: "|Fuel consumption (t);Ship|HFO|MGO|EU share;Alder|9000|0|0.5" },
    { ships: [{ fuelTonnes: 9000, carbonShare: 0.5 }] },
  ],
  [
    { Fleet: "Ship|Daily consumption (t, port use included)|Steaming days;Alder|30|200" },
    { ships: [{ fuelTonnes: 6000 }] },
  ],
  [
    { Docks: "Ship|Dry dock;|Previous|Next|Following;Alder|44699|46683|47779;Birch|45190|46848|47950" },
    ships({ nextDock: 2027 }, { nextDock: 2028 }),
  ],
  [{ Prices: "Gasoil outlook|EUR per tonne;2027|700;2028|720" }, { currency: "EUR", years: [{ year: 2027 }, {}] }],
  [
    { Bank: "Credit line|Share financed|Interest|Repayment years;Retrofit loan|0.5|0.08|5;;Discount rate|0.11" },
    { interestRate: 0.11, loan: { share: 0.5, rate: 0.08, years: 5 } },
  ],
  [
    {
      Fleet: "Ship|Type|Fuel (t/yr)|Chrs' share of device price;Alder|MR|12500|0.3;Birch|LR1|21000|",
      Quotes: "Device|Applies to|Saving|Capex|State support;Duct|MR/LR1|0.03|400000|0.2;Rotor|LR1|0.08|900000|",
    },
    offers([{ chartererPays: 0.3, grant: 0.2 }], [expect.not.objectContaining({ chartererPays: 0.3 }), {}]),
  ],
  [{ Prices: `Spend no more than USD 1,500,000 in any year.;;${PLAIN.Prices}` }, BUDGETS],
  [
    { Fleet: "Ship|Fuel (t/yr)|Trading status;Alder|9000|Scrapped;Birch|8000|Spot;Cedar|7000|Spot;Elm|7000|Pool" },
    { ships: [{ name: "Birch" }, {}, {}] },
  ],
  [
    { Quotes: "Ship|Duct price EUR|Duct saving|Subsidy on duct EUR;Alder|400000|0.03|100000;Birch|450000|0.04|" },
    offers([{ grant: 0.25 }]),
  ],
  [
    { Quotes: "Cost, USD;Improvement|MR|LR1;Duct|400000|450000;;Expected saving;Improvement|MR|LR1;Duct|0.03|0.04" },
    BY_CLASS,
  ],
  [
    {
      Quotes:
        "Fitted prices in USD;Ship|Duct|Fins;Alder|400000|50000;Birch|450000|60000;;Fuel saved (any ship)|0.03|0.01",
    },
    offers([{ saving: 0.03, upfrontCost: 4e5 }, { saving: 0.01 }], [{ upfrontCost: 4.5e5 }, { upfrontCost: 6e4 }]),
  ],
  [
    {
      Fleet: "Ship|Sub-pool|Fuel (t/yr);Alder|MR|12500;Birch|LR1|21000",
      Quotes: "Covers|Device|Saving|Capex|Terms;MR|Duct|0.03|400000|Installed;LR1|Duct|0.04|450000|Installed",
    },
    BY_CLASS,
  ],
  [{ Docks: "Ship|Next DD|DD period (months);Alder|2027|36;Birch|2028|36" }, DOCKS],
  [{ Fleet: "Energy efficiency roadmap;Ship|Tonnes per year;Alder|7520;Birch|7230" }, ships({ fuelTonnes: 7520 })],
  [
    { Quotes: "Cost per vessel, USD '000;Device|MR|LR1;Duct|400|450", Gain: "Fuel saving;Type|Duct;MR|0.03;LR1|0.04" },
    BY_CLASS,
  ],
  [
    { Fleet: "||At sea / DP||Alongside;OSV|Role|Sea days|Sea t/d|Quay days|Quay t/d;Alder|AHTS|200|15|100|2" },
    { ships: [{ fuelTonnes: 3200 }] },
  ],
  [{ Money: "Capital available for retrofits|USD 1.5m per year" }, BUDGETS],
  [{ Money: "Retrofit funds (USD million);2027|2028|2029;1.5|1.5|1.5" }, BUDGETS],
  [{ Money: "Period|Budget (kUSD);2027|1500;2028 onwards|1500" }, BUDGETS],
  [
    { Prices: "Year|2026A|2027F|2029F;VLSFO|500|560|600" },
    { years: [560, 580, 600].map((VLSFO) => ({ fuelPrices: { VLSFO } })) },
  ],
  [
    {
      Fleet: "Name|Vessel class|Type;Alder|A-class|Tanker;Birch|B-class|Tanker",
      Classes: "Class|Laden (t/d)|Ballast (t/d)|Laden days|Ballast days;A|30|25|150|100;B|40|35|140|110",
    },
    ships({ fuelTonnes: 7000 }, { fuelTonnes: 9450 }),
  ],
  [
    { Fleet: "Ship|Speed/cons|Days at sea;Alder|13 kn / 30 mt|250;Birch|13 kn / 40 mt|250" },
    ships({ fuelTonnes: 7500 }),
  ],
  [
    { Fleet: "Ship|Fuel (t/yr)|Chartered out until;Alder|12500|31/12/2028;Birch|21000|-" },
    ships({ ownerShare: 0, changes: [{ year: 2029, ownerShare: 1 }] }, { ownerShare: 1 }),
  ],
  [
    { Fleet: "Ship|Fuel (t/yr)|Status;Alder|12500|Sold;Birch|21000|Trading;Cedar|9000|To be scrapped 2028" },
    ships({ name: "Birch" }, { lastYear: 2028 }),
  ],
  [{ Fleet: `${PLAIN.Fleet};;Office electricity||320;Business travel||450` }, ships({})],
  [
    {
      Quotes: "Technology|Saving|Capex (EUR);Duct|0.03|400000",
      Prices: "Year|Fuel price (USD/t);2027|560",
      Rates: "USD/EUR|1.1",
    },
    offers([{ upfrontCost: 440_000 }]),
  ],
  [
    { Bank: "Bank financing;Share financed|70%;Interest|6.5%;Tenor (years)|7;;Discount rate|10%" },
    { interestRate: 0.1, loan: { share: 0.7, rate: 0.065, years: 7 } },
  ],
  [
    { Settings: "Budget excludes off-hire|yes;Order date|Oct 2026" },
    { budgetOmitsOffHire: true, orderDate: "2026-10" },
  ],
  [
    {
      ...OLD_FUEL,
      Orders:
        "Vessel|Equipment|Installation year|State|Deposit paid (USD)|Guaranteed|Verified;Alder|Duct|2025|Installed||3%|2%;Birch|Duct|2028|Contract signed|100000|3.5%|",
    },
    offers(
      [{ fittedYear: 2025, saving: 0.02, promisedSaving: 0.03 }],
      [{ installYear: 2028, ordered: true, paid: 1e5, saving: 0.035 }],
    ),
  ],
  [{ Orders: `${ORDERS};Alder|Duct|2025|On board|||0.2` }, ships({ fuelTonnes: 15_625 }, { fuelTonnes: 21_000 })],
])("read as meant, with its proposals accepted %#", (sheets, request) => {
  expect(read(sheets, { accept: true })).toMatchObject({ request, faults: [] });
});

test.each([
  [{ Prices: "Year|Fuel price;2027|560;2028|5200;2029|600;2030|610" }, /^Prices!B3: .*5,200, among others near/],
  [
    { Docks: "Ship|2027|2028|2029|2030|2031|2032;Alder|DD||DD|||DD", Prices: "Year|Fuel price;2027|560;2033|600" },
    /^Docks!B2: .*no single interval/,
  ],
  [{ Quotes: "Technology|Saving|Capex|Grant;Duct|0.03|400000|500000" }, /^Quotes!D2 .*more than the upfront cost/],
  [{ Quotes: "Technology|Saving|Capex|Grant|Charterer pays;Duct|0.03|400000|60%|50%" }, /^Quotes!E2 .*110%/],
  [{ Prices: "Year|Fuel price|Carbon price;2027|560|80000;2028|610|90000" }, /^Prices!C2: .*far too large/],
  [{ Quotes: "Technology|Saving|Capex (USD m);Duct|0.03|400000" }, /^Quotes!C2: .*far too large/],
  [{ Settings: "Loan share|70%;Loan rate|6%;Loan years|0" }, /^Settings!B3: loan years is 0/],
  [{ ...OLD_FUEL, Orders: `${ORDERS};Alder|Duct|2028|On board` }, /^Orders!C2 .*not before the plan's first year/],
  [{ Orders: `${ORDERS};Alder|Duct||Ordered` }, /^Orders!C2 .*order has no year/],
  [{ Orders: `${ORDERS};Alder|Kite|2028|Ordered||0.05` }, /^Orders!B2: "Kite" is in no table/],
  [{ Orders: `${ORDERS};Ghost|Duct|2028|Ordered` }, /^Orders!A2 .*"Ghost" is not in the fleet/],
  [{ Orders: `${ORDERS};Alder|Duct|2027|Ordered`, Settings: "First year|2028" }, /^Orders!C2: .*has gone by/],
  [
    { Quotes: `Technology|Saving|Capex;${Array.from({ length: 2000 }, (_, k) => `Kit ${k}|0.01|90000`).join(";")}` },
    /^Quotes!A\d+: .*far more than 12 devices/,
  ],
])("accepting the proposals does not settle it %#", (sheets, fault) => {
  expect(read(sheets, { accept: true }).faults).toEqual([expect.stringMatching(fault)]);
});

test.each([
  {
    Fleet:
      "Ship|Fuel (t/yr)|Built|Ice class|Insurance expiry|Crew|Bunker capacity (t)|CII 2025;Alder|12500|2011|1A|2028|21|2000|C",
  },
  { Quotes: "Technology|Saving|Capex|Valid until|Payback (yrs)|Warranty (months);Duct|0.03|400000|46400|2.5|24" },
  { Quotes: "Offer no.|Technology|Saving|Capex|Cost centre;7340|Duct|0.03|400000|4110" },
  { Fleet: "Ship|LFO (Cf: 3.151) (t)|Next vetting;Alder|12500|2027" },
  { Prices: "Year|Fuel price|Carbon price;2027|810000|120000", Quotes: "Technology|Saving|Capex;Duct|0.06|465000000" },
  { Prices: "Year|Fuel price|Low|High;2027|560||;2028|600||" },
  { Past: `Date|VLSFO;${[1, 2, 3, 4, 5, 6].map((month) => `2023-0${month}-01|600`).join(";")}` },
  { Settings: "Interest rate|0.08;Loan share|;Loan rate|;Loan years|" },
])("what cannot move the plan is not mentioned %#", (sheets) => {
  expect(read(sheets)).toMatchObject({ request: expect.any(Object), warnings: [], review: { questions: [] } });
});

test("a setting with a word or a date for its value does not cut its table", () => {
  const Fleet = `${PLAIN.Fleet};;Name|Value;Gap|0.01;Order date|2026-10;Fuel includes devices on board|no;Loan share|70%;Loan rate|6%;Loan years|7;EU ETS|on`;
  const request = { orderDate: "2026-10", loan: { years: 7 }, rules: { euEts: true } };
  expect(read({ Fleet })).toMatchObject({ request, faults: [], warnings: [] });
});

test("one ship's blank annual cost is asked about, and the plan goes on with 0", () => {
  const { request, review } = read({
    Fleet: "Ship|Fuel (t/yr)|Saving|Annual cost;Alder|12500|0.05|;Birch|9000|0.05|200000",
    Quotes: "",
  });
  expect(request).toMatchObject(offers([{ annualCost: 0 }], [{ annualCost: 2e5 }]));
  expect(review.questions).toMatchObject([{ id: "Cost of Air lubrication", stops: false }]);
});

test("devices that have a row of savings leave those of other tables in the plan", () => {
  const { request } = read(
    {
      Quotes:
        "Fitted prices in USD;Ship|Duct|Fins;Alder|400000|50000;Birch|450000|60000;;Fuel saved (any ship)|0.03|0.01",
      Wind: "Ship|Rotor price (USD)|Rotor saving;Alder|900000|0.08;Birch|950000|0.07",
    },
    { accept: true },
  );
  expect(request.ships[0].retrofits.map(({ technology }) => technology).sort()).toEqual(["Duct", "Fins", "Rotor"]);
});

test("a charterer's part in the fleet is never lost, and a sum is not paid once for each device", () => {
  const fleet = (part) => `Ship|Fuel (t/yr)|Charterer pays;Alder|12500|${part}`;
  const alone = read({ Fleet: fleet(0.3), Quotes: "" }, { airLubrication: { saving: 0.05, upfrontCost: 1e6 } });
  expect(alone.request.ships[0].retrofits).toMatchObject([{ chartererPays: 0.3 }]);
  const Quotes = "Technology|Saving|Capex;Air lubrication|0.05|1000000;Duct|0.03|400000";
  const { retrofits } = read({ Fleet: fleet(100_000), Quotes }).request.ships[0];
  expect(retrofits.map(({ chartererPays = 0 }) => chartererPays)).toEqual([0.1, 0]);
});

test("debt that is part of a cost of capital is no loan", () => {
  const { request } = read({ Finance: "Debt share|60%;Cost of debt|6%;Cost of equity|11%;WACC|8%" }, { accept: true });
  expect([request.interestRate, request.loan]).toEqual([0.08, undefined]);
});

test("with the first year moved on, what has gone by raises nothing", () => {
  const { request, warnings, faults } = read({
    Fleet: "Ship|Fuel (t/yr)|Next dock|Last year;Alder|12500|2027|;Birch|21000|2027|2027",
    Prices: "Year|Fuel price|Budget;2027|560|0;2029|620|900000;2028|600|900000",
    Settings: "First year|2028",
  });
  expect([...faults, ...warnings]).toEqual([]);
  expect(request.years.map(({ year }) => year)).toEqual([2028, 2029]);
  expect(request.ships[1].firstYear).toBeUndefined();
});

describe("the review", () => {
  const sheets = {
    Quotes: "Device|Nordvik offer|Saving;Duct|400000|2-4%",
    Prices: "Year|Fuel price;2027|500;2029|600",
    Money: "Year|Budget;2027|900000",
  };
  const first = read(sheets);

  test("has all the questions at once, those that stop the plan first", () => {
    expect(first.request).toBeUndefined();
    expect(first.review.questions.slice(0, 4).map(({ id, stops, proposed }) => [id, stops, proposed])).toEqual([
      ["technologies:Nordvik offer", true, "Upfront cost"],
      ["Saving ranges", true, "middle"],
      ["Price gaps", true, "line"],
      ["Budget after its last year", false, undefined],
    ]);
  });

  test("keeps an answered question, states its answer, and lets it be changed", () => {
    const answers = withProposals({}, first.review);
    const accepted = read(sheets, { answers });
    expect(idsOf(accepted)).toEqual(idsOf(first));
    expect(accepted.accepted).toHaveLength(3);
    const changed = withAnswer(withAnswer(answers, "Price gaps", "step"), "Budget after its last year", "repeat");
    expect(read(sheets, { answers: changed }).request.years[1]).toMatchObject({ fuelPrice: 500, budget: 900_000 });
  });
});

test("values alone, with the looks that were saved, give the same request", () => {
  const formats = new Map();
  noteFormat(formats, 1, 1, '0.00"%"');
  noteFormat(formats, 1, 2, '#,##0" kUSD"');
  const seen = {
    Fleet: {
      cells: rows("Ship|Fuel (t/yr);Alder|12500;Old Marten|9000;Birch|x"),
      struck: [{ row: 2, column: 0, rows: 1, columns: 2 }],
      marked: [{ row: 3, column: 1, runs: [{ text: "7600" }, { text: "2", isRaised: true }] }],
    },
    Quotes: { cells: rows("Technology|Saving|Capex;Lamps|0.25|40"), formats },
  };
  seen.Fleet.cells[3][1] = "76002";
  const { request, looks } = read(seen, { accept: true });
  expect(request).toMatchObject(ships({ retrofits: [{ saving: 0.0025, upfrontCost: 40_000 }] }, { fuelTonnes: 7600 }));
  const bare = Object.fromEntries(Object.entries(seen).map(([name, { cells }]) => [name, { cells, valuesOnly: true }]));
  expect(read(bare, { accept: true, answers: { looks } }).request).toEqual(request);
});
