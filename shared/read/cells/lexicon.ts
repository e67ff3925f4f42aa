import { nearlyEqual } from "../../words";

/** The ideas that headings are made of, each with the words for it. A plural needs no entry, and "_" joins a phrase. */
const LEXICON = {
  // What a row is about
  ship: "ship vessel mv ms shipname vesselname vsl carrier asset boat ferry schiff navire buque skip",
  name: "name",
  imo: "imo",
  id: "id no nr num number code ref reference_no sn pos",
  hull: "hull",
  fleet: "fleet portfolio",
  type: "type shiptype kind",
  segment: "segment category sector",
  class: "class design series sister size family",
  device: "technology technologies tech device retrofit measure esd est_device",
  item: "item upgrade project option solution package product system modification initiative investment_item",
  applies:
    "applies apply applicable applicability suitable suit suitability eligible compatible valid_for offered_for quoted_for fits can_take feasible feasibility",
  supplier: "supplier maker vendor manufacturer bidder provider contractor oem tenderer",
  source: "source",
  year: "year trading_season yr fy cy jahr calendar_year fiscal_year financial_year plan_year budget_year",
  date: "date when",
  period: "period",
  season: "q1 q2 q3 q4 h1 h2 jan feb mar apr may jun jul aug sep oct nov dec summer_season winter",
  // Fuel and trade
  fuel: "fuel bunker bunkering kraftstoff",
  oil: "fuel_oil fo oil",
  burn: "consumption cons consumed consume burn burnt burned use used usage foc dfoc verbrauch",
  quantity: "quantity qty volume count tonnage_burnt",
  grade: "grade",
  bio: "bio biofuel biodiesel fame hvo b7 b10 b20 b24 b25 b30 b50 b100 blend ammonia nh3 hydrogen",
  equivalent: "equivalent eq equiv",
  main: "me main_engine propulsion main primary",
  auxiliary: "ae aux auxiliary auxiliaries aux_engine auxiliary_engine generator genset dg hotel",
  boiler: "boiler",
  engine: "engine",
  laden: "laden loaded",
  ballast: "ballast",
  sea: "sea sailing steaming under_way underway seagoing passage transit",
  port: "port berth quay harbour harbor alongside",
  idle: "idle anchor anchorage waiting",
  operation: "operation operating operational running trading recurring ongoing on_hire",
  time: "time utilisation utilization",
  dwt: "dwt deadweight sdwt dwat tdw dead_weight summer",
  gt: "gt grt gross_tonnage gross",
  distance: "distance mileage sailed steamed travelled traveled",
  eu: "eu eea europe european",
  ets: "ets",
  carbon: "carbon co2 co2e co2eq ghg emission",
  allowance: "eua allowance",
  global: "global worldwide",
  fuelEu: "fueleu fuel_eu fueleu_maritime",
  pool: "pool pooling",
  cii: "cii",
  rating: "rating",
  // Time
  dock: "dock docking slip slipway slipping docked drydocked drydock drydocking dry_dock dry_docking dd yard_stay yard_period yard_visit refit overhaul out_of_water out_of_the_water haul_out on_the_blocks",
  survey: "ss survey special_survey renewal_survey class_renewal class_survey main_class class_special",
  intermediate: "intermediate interim iws uwild in_water underwater",
  next: "next upcoming due coming scheduled",
  following: "following subsequent second 2nd third 3rd thereafter after_next",
  last: "last previous latest prior recent",
  first: "first 1st start starting begin commencement",
  from: "from since effective",
  end: "end ending final_season final until till expiry expire expiration redelivery redel open_from through thru",
  exit: "retire retirement scrap scrapping eol end_of_life disposal phase_out phaseout recycling demolition exit leave leaving",
  sale: "sale sell sold",
  delivery: "delivery delivered deliver join joining",
  interval: "interval again cycle between frequency periodicity every",
  life: "life lifetime lifespan last_for lasts lasting effective_for good_for renew_after durability life_span life_time useful",
  lead: "lead leadtime lead_time",
  earliest: "earliest ready",
  available: "available availability",
  after: "after beyond",
  schedule: "schedule calendar programme program plan planning window",
  // Money
  price: "price pricing preis",
  cost: "cost fee charge amount expense kosten sum",
  quote: "quote quoted quotation offer offered bid tender list_price budget_price budgetary",
  capex:
    "capex investment invest upfront up_front capital expenditure one_off one_time once initial outlay procurement",
  turnkey: "turnkey turn_key lumpsum lump_sum all_in inclusive",
  opex: "opex",
  spend: "spend spending",
  budget: "budget envelope allocation funds funding frame appropriation allotment cash_available",
  equipment: "equipment hardware purchase supply kit material ex_works",
  install: "install installation fitting fit",
  fitted: "fitted installed on_board onboard existing already",
  yard: "yard shipyard yard_work",
  engineering: "engineering",
  approval: "approval",
  commissioning: "commissioning",
  freight: "freight transport",
  contingency: "contingency",
  maintenance: "maintenance upkeep amc",
  service: "service servicing",
  lease: "lease rent rental",
  spares: "spare spare_part consumable",
  licence: "licence license subscription software",
  bank: "bank",
  renewal: "renewal renew replacement reapplication recoat recoating",
  offHire: "off_hire offhire downtime out_of_service out_of_traffic",
  hire: "hire tce earning revenue lost",
  rate: "rate",
  discount:
    "discount discounted discounting hurdle wacc cost_of_capital cost_of_money required_return required_rate_of_return",
  interest: "interest return cost_of_equity",
  exchange: "exchange fx roe conversion",
  currency: "currency ccy cur curr",
  unit: "unit uom",
  balance: "balance",
  grant: "grant subsidy subsidies subsidised state_aid state_support government_support public_funding public_support",
  loan: "loan debt financed financing borrowed borrowing ltv gearing leverage mortgage",
  term: "term tenor maturity repayment duration",
  paid: "paid deposit down_payment downpayment prepaid advance instalment",
  pays: "pay payer paying contribution contribute account co_funding cofunding part bear borne",
  owner: "owner kept keep retained",
  charter:
    "charter chartered chartered_out bareboat_out fixed_out let_out tc tcp timecharter time_charter cp fixture contract bareboat",
  charterer: "charterer chrs chtrs chrtrs",
  employment: "employment employed deployment",
  // What a device does
  saving:
    "saving saved save reduction less gain improvement efficiency economy benefit cut drop decrease down reduce reduced avoided einsparung",
  effect: "effect impact performance",
  claimed: "claim claimed stated advertised brochure",
  promised: "promised promise guaranteed guarantee contracted warranted",
  own: "our own internal in_house house estimate assessed assessment realistic adjusted view",
  measured: "measured actual verified achieved observed realised realized reported",
  net: "net potential energy power",
  afloat: "afloat",
  needs: "need needed require requires requirement necessary",
  wind: "wind",
  reward: "reward",
  group: "group exclusive exclusion alternative",
  rule: "rule decision",
  status: "status state stage",
  order: "order ordered",
  never: "never do_not excluded",
  must: "must",
  // How much
  share: "share liable exposure scope coverage portion proportion factor",
  annual: "annual yearly annually peryear",
  total: "total overall combined",
  extra: "extra extended other plus pilot additional added unscheduled off_cycle",
  base: "base baseline current mid medium central reference typical likely",
  low: "low lowest min minimum floor worst pessimistic lower",
  high: "high highest best optimistic upper",
  max: "max maximum most no_more_than not_more_than",
  limit: "limit headroom cap ceiling capped limited",
  target: "target",
  capacity: "capacity",
  slot: "slot",
  step: "step",
  gap: "gap optimality",
  solver: "solver",
  formulation: "formulation",
  surplus: "surplus",
  omits: "omit exclude excluding",
  includes: "include including",
  // What no plan uses
  remark: "remark note obs observation comment description detail meaning",
  aside:
    "flag ice built build age crew speed knot kn kt_speed teu ceu pax passenger lane loa length beam breadth draft draught depth kw mcr bhp rpm sfoc gear crane plug hold tank rob cargo valid validity warranty payback irr npv roi eexi eedi aer eeoi society call_sign mmsi registry superintendent manager master contact phone email route insurance cubic cbm lightship ldt nrt book_value scrap_value valuation nbv weight payment_term cleaning cost_centre cost_center gl wbs inspection vetting audit revision rev version updated prepared",
} as const;

export type Idea = keyof typeof LEXICON;

/** Words that say nothing of what a column is. */
const FILLER = new Set(
  `the of in per a an at for to by on and or as is are be with all each any est estimated expected forecast outlook
  projected projection assumed assumption avg average mean planned approved approx indicative nominal real optional
  required case scenario value figure level curve deck forward future tax levy pre post board company corporate s e f
  rotterdam singapore houston fujairah gibraltar ara voyage trade yyyy text full ex vat acc we can reporting cf lhv whole according calculation`.split(
    /\s+/,
  ),
);

const IDEAS = new Map(
  Object.entries(LEXICON).flatMap(([idea, words]) => words.split(" ").map((word) => [word, idea as Idea] as const)),
);
const LONGEST_PHRASE = 4;

const ideaOf = (phrase: string): Idea | undefined => IDEAS.get(phrase) ?? IDEAS.get(phrase.replace(/s$/, ""));

/** The ideas in some words, longest phrase first, and the words that hold none. */
export function ideasIn(words: readonly string[]): { ideas: Idea[]; rest: string[] } {
  const [ideas, rest]: [Idea[], string[]] = [[], []];
  for (let start = 0; start < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - start);
    while (length > 0 && !ideaOf(words.slice(start, start + length).join("_"))) length--;
    if (length > 0) ideas.push(ideaOf(words.slice(start, start + length).join("_"))!);
    else rest.push(words[start]);
    start += Math.max(1, length);
  }
  return { ideas, rest };
}

export const isFiller = (word: string): boolean =>
  FILLER.has(word) || FILLER.has(word.replace(/s$/, "")) || /^(fy|cy)?\d+[aef]?$/.test(word);

const LONG_WORDS = [...IDEAS.keys()].filter((word) => word.length > 5 && !word.includes("_"));

/** "Empl" starts "employment", and "intvl" is "interval" without most of its vowels. */
function abbreviates(word: string, known: string): boolean {
  const isSkeleton = /^.[^aeiou]*$/.test(word) && word.at(-1) === known.at(-1);
  return known.startsWith(word) || (isSkeleton && new RegExp(`^${[...word].join(".*")}$`).test(known));
}

/** The idea of a word that is short for a known one, or a slip of the keyboard away from it. */
export function ideaMisspelt(word: string): Idea | undefined {
  const isMeant = (known: string): boolean =>
    known.startsWith(word[0]) && (abbreviates(word, known) || (word.length > 5 && nearlyEqual(known, word)));
  return /^[a-z]{4,}$/.test(word) ? IDEAS.get(LONG_WORDS.find(isMeant) ?? "") : undefined;
}
