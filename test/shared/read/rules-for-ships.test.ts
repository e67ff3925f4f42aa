import { expect, test } from "vitest";
import { PRICES, readSheets, rows } from "../../support/sheets";

const DEVICES =
  "Technology|Applies to|Saving|Upfront cost|Group|Install year;Rotor sails||0.08|3000000|wind;Wings||0.1|4000000|wind";
const fleet = (heading = "", alder = "", birch = "") =>
  rows(`Ship|Type|Fuel (t/yr)|Next dock|${heading};Alder|Tanker|12500|2028|${alder};Birch|Bulker|21000|2027|${birch}`);
const read = (sheets) => readSheets({ Fleet: fleet(), Prices: PRICES, Technologies: rows(DEVICES), ...sheets });
const devices = (more) => ({ Technologies: rows(`${DEVICES};${more}`) });
const offered = ({ request }) =>
  request.ships.map(({ retrofits }) =>
    retrofits.map(({ technology, installYear }) => `${technology} ${installYear ?? ""}`.trim()),
  );
const BOTH = ["Rotor sails", "Wings"];

test.each([
  [devices("Rotor sails|Alder||||never"), ["Wings"], ["never"]],
  [devices("Rotor sail|Alder|0"), ["Wings"], ["never"]],
  [devices("Rotor sails|Tankers|0"), ["Wings"], ["never"]],
  [{ Fleet: fleet("Never fit", "rotor sails, Wings") }, [], ["never", "never"]],
  [{ Fleet: fleet("Rotors", "never") }, ["Wings"], ["never"]],
  [{ Fleet: fleet("Rotor fitted?", "Yes", "No") }, [], ["already fitted", "group"]],
  [{ Fleet: fleet("Already fitted", "Wings") }, [], ["group", "already fitted"]],
  [{ Fleet: fleet("Wings", "2021") }, [], ["group", "already fitted"]],
  [{ Status: rows("Vessel|Wings;Alder|installed") }, [], ["group", "already fitted"]],
  [{ Fleet: fleet("Must fit", "Wings") }, ["Rotor sails", "Wings 2028"], []],
  [devices("Wings|Alder||||must"), ["Rotor sails", "Wings 2028"], []],
  [devices("Wings|Alder||||2028"), ["Rotor sails", "Wings 2028"], []],
])("a rule for one ship %#", (sheets, left, reasons) => {
  const reading = read(sheets);
  expect(reading).toMatchObject({ faults: [], warnings: [] });
  expect(offered(reading)).toEqual([left, BOTH]);
  expect(reading.exclusions.map(({ ship, reason }) => [ship, reason])).toEqual(reasons.map((each) => ["Alder", each]));
});

test("a row with no saving changes only what it gives", () => {
  const [ship] = read(devices("Wings|Alder||3500000||2028")).request.ships;
  expect(ship.retrofits[1]).toMatchObject({ saving: 0.1, upfrontCost: 3.5e6, group: "wind", installYear: 2028 });
});

test("a ship with no quote is not given the device for free", () => {
  const reading = read({ Technologies: rows("Technology|Saving|Alder (kUSD)|Birch (kUSD);Duct|0.03|400|") });
  expect(reading.request.ships.map(({ retrofits }) => retrofits.map(({ upfrontCost }) => upfrontCost))).toEqual([
    [4e5],
    [],
  ]);
  expect(reading.warnings).toEqual([
    expect.stringContaining("no quote"),
    expect.stringContaining("no device applies to Birch"),
  ]);
});

test("a saving of 0 in the fleet takes a ship out, and a blank leaves the row of Technologies", () => {
  const reading = read({
    Fleet: rows("Ship|Fuel (t/yr)|Saving|Capex;Alder|12500|0|900000;Birch|21000||900000"),
    Technologies: rows("Technology|Saving|Capex;Air lubrication|0.05|1500000"),
  });
  expect(offered(reading)).toEqual([[], ["Air lubrication"]]);
  expect(reading.warnings).toEqual([expect.stringMatching(/blank or 0 for Alder, so the device is not fitted/)]);
});

test.each([
  [devices("Rotor sials|Alder|0"), "faults", /is "Rotor sials" meant to be "Rotor sails"/],
  [{ Fleet: fleet("Never fit", "Kite") }, "warnings", /"Kite" is not among the devices/],
  [{ Fleet: fleet("Wings", "yes", "no") }, "faults", /what is "Wings"\?$/],
])("a name or a mark that is unclear is questioned %#", (sheets, list, text) => {
  expect(read(sheets)[list]).toEqual([expect.stringMatching(text)]);
});

test.each([fleet(), fleet("Saving")])(
  "a maker's name for air lubrication is no slip, if the fleet has none %#",
  (...ships) => {
    const sheets = {
      Fleet: ships,
      Prices: PRICES,
      T: rows("Technology|Saving|Capex;Air lubrication (Acme)|0.05|1500000"),
    };
    expect(readSheets(sheets, { airLubrication: { saving: undefined } })).toMatchObject({ faults: [], warnings: [] });
  },
);
