import { docksIn, inService } from "../../shared/audit/calendar";
import { CO2_PER_TONNE } from "../../shared/rules/fuels";
import { auditedNpv } from "./measure";

/**
 * The rule of thumb: each year, rank the open retrofits by payback and take them until the budget or the slots run
 * out. To be fair to it, it skips a retrofit that would lose money over the ship's remaining life.
 */
export function npvByPayback(request) {
  const { years, ships, interestRate } = request;
  const fitted = new Set();
  const installs = [];
  const cashOf = (ship, device, row) => {
    const burnt = ship.retrofits.reduce(
      (tonnes, other) => (fitted.has(other) ? tonnes * (1 - other.saving) : tonnes),
      ship.fuelTonnes,
    );
    const perTonne = row.fuelPrice + row.carbonPrice * ship.carbonShare * CO2_PER_TONNE[ship.fuel];
    return inService(ship, row.year) ? burnt * device.saving * perTonne - device.annualCost : 0;
  };
  years.forEach((row, t) => {
    const ranked = ships
      .filter((ship) => inService(ship, row.year) && docksIn(ship, row.year))
      .flatMap((ship) =>
        ship.retrofits.map((device) => ({ ship, device, payback: device.upfrontCost / cashOf(ship, device, row) })),
      )
      .filter(({ device, payback }) => !fitted.has(device) && payback > 0)
      .sort((a, b) => a.payback - b.payback);
    const inYard = new Set();
    let budget = row.budget;
    for (const { ship, device } of ranked) {
      const returns = years
        .slice(t)
        .reduce((sum, later, wait) => sum + cashOf(ship, device, later) / (1 + interestRate) ** (wait + 1), 0);
      if (device.upfrontCost > Math.min(budget, returns) || (!inYard.has(ship) && inYard.size >= row.yardSlots))
        continue;
      budget -= device.upfrontCost;
      inYard.add(ship);
      fitted.add(device);
      installs.push({ ship: ship.name, technology: device.technology, year: row.year });
    }
  });
  return auditedNpv(request, installs);
}
