// Every tuning constant of the solver, by step. None of them can make a plan wrong or a bound untrue: they decide only
// how good both get in the work allowed. Work is counted in seconds on the reference core (see `Effort`).

/** When a search with the default settings ends. Its whole allowance is `workOfPlan`. */
export const STOPPING = {
  /** A fleet of up to so many ships is worth proving optimal. In a larger one, the last of the gap is not worth the wait. */
  mostShipsProven: 100,
  largeFleetGap: 1e-4,
  /** After this much work it goes on only while its gap is wider than `goodGap`, or a proof is in reach. */
  patience: { first: 0.5, aShip: 1e-3, most: 1.8 },
  goodGap: 0.01,
} as const;

/** The parts of a fleet take turns at improving and proving. */
export const TURNS = {
  /** The work of the first turn, and the factor from one to the next. */
  first: 0.012,
  aGroup: 1e-4,
  growth: 4,
  /** A turn takes all the work left if that is less than so many times its own. */
  longestLast: 3,
  /** Each step's share of what is left of a turn, in their order. The proof has the rest, where it can be tried. */
  shares: { beam: 0.5, annealing: 0.25, decomposition: 0.85, lastPolish: 0.95 },
  /** Of the gap that is asked for: the share that the relaxation may leave, and the share that all proofs may. */
  gapOfRelaxation: 0.25,
  gapOfProof: 0.5,
} as const;

/** The work for telling what limits are worth, by searching again with each of them eased. */
export const REPLANNING = { each: 0.2, inAll: 1 } as const;

/** One ship's dynamic programme, as a table of every state. */
export const TABLE = {
  /** Up to so many devices that last, trying every move from every device set is quickest. */
  mostDevicesBySets: 5,
  /** Each move of a year is tried if they are so few, or so few where a budget is in the way. Else it goes axis by axis. */
  mostEdges: { always: 100, underBudget: 7000 },
  /** After trying so many moves, a walk settles for a good schedule and the value function's upper bound. */
  mostMoves: 1e6,
  /** Listing a whole schedule is as much work as so many moves. */
  movesAnArrival: 30,
} as const;

/** One ship's dynamic programme, where it has too many states for a table. */
export const LABELLING = {
  /** It is used where the table would take so many times the work of one separable bound. */
  leastRatio: 8,
  /** With no guess to start from, the bound is tightened so many times before the first sweep. */
  coldRounds: 2,
  /** With a guess, each Frank-Wolfe step goes this share of the way. */
  warmStep: 0.25,
  /** The labels kept in each year: in the first sweep, the factor from one sweep to the next, and the last's limit. */
  firstWidth: 6,
  growth: 4,
  mostWidth: 30_000,
  /** The work for one ship, unless the caller says. */
  usualSeconds: 0.05,
  /** The share of the work left that one exact pricing may take, for ships that no table can hold. */
  shareOfVast: 0.4,
  /** A rating that must be kept counts in the bound as if a shortfall cost so many times the fuel that it stands for. */
  hardRating: 3,
} as const;

export const COLUMN_GENERATION = {
  /** A part with so many groups starts from the duals of this share of them. The smallest sample has this much work at least. */
  sample: { from: 150, share: 0.2, leastWork: 0.3 },
  /** It ends once the bound is within this share of the master's value: in a sample, and else by how ships are priced. */
  precision: { sample: 1e-3, labelling: 2e-4, table: 1e-7 },
  /** The box around the best duals so far, as a share of each. */
  box: {
    /** At first, with and without a guess. */
    narrow: 0.05,
    wide: 50,
    /** A box that holds the duals back grows by this factor, once the bound is this near the master's value. */
    growth: 4,
    widenWithin: 0.01,
    /** In the master's units: what is added to each dual so that one of 0 has a box too, and the widest that HiGHS can solve. */
    leastDual: 0.02,
    widest: 1e9,
  },
  /** A cost of more than so many usual sums is a way of saying "never", and does not set the master's unit. */
  mostCost: 1000,
} as const;

/** The Lagrangian decomposition, and the bundle method that finds its multipliers. */
export const DECOMPOSITION = {
  /** In a larger part, whole devices leave too little of a budget unspent for it to lower the bound. */
  mostShips: 80,
  /** With less work than this for each ship, the multipliers do not settle. */
  leastWorkAShip: 0.003,
  /** The reach of the proximal term shrinks between these multiples of the gap's share of all budgets' worth. */
  firstReach: 100,
  lastReach: 20,
  /** That share counts as this at most. */
  mostGapShare: 0.1,
  /** An item's reach grows with its cost at its year's dual, and with this share of its cost to the NPV. */
  reachOfCost: 0.5,
  /** A yard visit has the reach of this share of a typical device. */
  reachOfVisit: 1 / 6,
  /** Each round, the centre moves this share of the way to the multipliers, and then each block shifts weight so often. */
  centreStep: 0.9,
  shiftsARound: 2,
  /** An atom with no weight is dropped once its block has had so many newer ones. */
  atomsIdle: 6,
  /** An oracle that has nothing new waits twice as long for its next call, up to so many rounds. */
  longestWait: 8,
  /** A ship may search this long for each round that it has waited, so that no news is not just a schedule missed. */
  workAWait: 3e-5,
  /** An answer is new if it beats its block by this share of the gap, over the number of blocks. */
  leastNews: 0.02,
  /** The multipliers of the rounds after this share of the work are averaged, which steadies them. */
  averagedFrom: 0.6,
  /** The share of the work for the rounds. The rest is for the bound at their end. */
  shareOfRounds: 0.9,
  /** A year's knapsack may miss its optimum by this share of the gap, over the number of years. */
  slack: { searching: 0.05, proving: 0.005 },
  /** The steps of one knapsack: for each ship while searching, and for each second of work when proving. */
  knapsackSteps: { aShip: 200, aSecond: 1e6 },
  /** A year whose budget has no dual is first tried at this rate, as a share of what its spend costs. */
  idleRate: 0.02,
} as const;

/** One year's budget and slots, as a multiple-choice knapsack. */
export const KNAPSACK = {
  /** A device fitted afloat is *small* below this share of the budget. Small ones fill up what the others leave. */
  smallShare: 0.1,
  /** Multiples of the rate of money at which a branch is bounded. The first must be 1, and the last 0. */
  rates: [1, 0.9, 1.12, 0],
  /** The next knapsack's rate moves by this power of the multiple that bounded the root best. */
  rateStep: 0.3,
} as const;

export const BEAM = {
  /** In a larger part, rounding the master's solution loses too little for it to help. */
  mostShips: 150,
  /** It holds every ship's value function, so that many states in all may not be passed. */
  mostStates: 2e7,
  /** The share of a year's work that sets the width. The rest is for the knapsacks. */
  shareOfWidth: 0.5,
  /** One partial plan may take this share of what is left of its year's work. */
  shareOfOne: 1 / 3,
  /** A year gets so many times an even share of the work left, since the first years matter most. */
  headStart: 3,
  /** And it gets at least this part of an even share of the whole. */
  leastShare: 0.1,
  /** More work a year than this brings little, and holds much memory. */
  mostWorkAYear: 0.25,
  /** The steps for choosing the small devices of one partial plan, for each ship that has any. */
  fillingSteps: 100,
  /** Breaking a cap or a floor costs the fleet's whole stake, and so many times more for the whole of the cap. */
  fine: 1000,
} as const;

/** The search for any plan at all, where caps or a floor leave little room. */
export const FIRST_PLAN = {
  /** One attempt takes this share of a turn, and at most so much work. */
  shareOfOne: 0.25,
  mostWork: 0.1,
  /** The share of a turn that is kept for the other steps, which may prove that there is no plan. */
  shareKept: 0.25,
  /** A limit in the way is charged its dual, so many times its charge so far, and this share of the bound over its use. */
  rise: { ofCharge: 1, ofUpperBound: 0.3 },
  /** Of the relaxation between attempts. */
  precision: 1e-3,
} as const;

export const ANNEALING = {
  /** What a run may lose at first, as a share of the gap. Cool runs that polish alternate with hot runs that explore. */
  temperatures: [0.25, 0.8],
  /** That loss is spread over the binding limits, and over `factor` × ships ^ `power` more places. */
  lossesOfShips: { factor: 1 / 15, power: 1.5 },
  /** The temperature where there is no gap to go by, in usual sums. */
  fallbackTemperature: 1e-3,
  /** The factor by which a run cools. */
  cooling: 12,
  /** A round keeps to so many ships, whose tables then stay in the processor's cache, and tries so many moves for each. */
  shipsARound: 200,
  movesAShip: 10,
  /** The chances that a device moves alone, or with all that is fitted beside it. Otherwise some of those go along. */
  chanceOfCompany: { none: 0.45, all: 0.4 },
  /** The chance of a move to any year. The rest go to a near one, by one of these steps, since far moves seldom pay. */
  chanceOfAnyYear: 0.4,
  nearSteps: [-1, -1, 1, 1, -2, 2],
  /** The chance that another of the ship's devices is tried in the place left. */
  chanceOfExchange: 0.1,
  /** To make way for a move, so many ships are drawn and tried at most, each with so many sets of its devices. */
  partners: { drawn: 36, tried: 3, deviceSets: 32 },
  /** A move that loses this many times the loss allowed, at the limits' duals, is not worth finding a partner for. */
  hopeless: 2,
  /** On each unit by which a limit is overdrawn. */
  penalty: {
    /** Each round, for a limit that is overdrawn and for one that is not. */
    rise: 1.15,
    fall: 0.97,
    /** After this share of a run they only rise, so that it ends within the limits. */
    fallsUntil: 0.9,
    /** At least so many times the limit's dual, plus so many temperatures for a typical use. At most `most` times that. */
    least: { duals: 1.2, temperatures: 2 },
    most: 1e6,
  },
} as const;

/** The integer programme over the schedules of least reduced cost. */
export const PROOF = {
  /** How many it may have: at least, more for each second of work, at most, and when it seeks the best worst case. */
  schedules: { least: 300, aSecond: 4000, most: 40_000, worstCase: 3000 },
  /** With more ships than this that need labelling, no proof is in reach of a default search, however short the list. */
  mostLabelled: 10,
  /** A shortlist that must leave more than this share of the gap open is not worth HiGHS's time. */
  shareLeftOpen: 0.5,
  /** Counting them stops once the ships so far have so many times their even share. */
  unevenness: 4,
  /** Listing one ship's may take so many times the work of writing down the whole list. */
  listingWork: 10,
  /** The pivots that HiGHS takes before it begins to branch. */
  rootPivots: { anItem: 2, most: 1500 },
  /** The objective's unit makes the largest coefficient this. */
  largestLoss: 1e4,
  /** HiGHS is quicker with the first, which can pass a plan a few cents over a budget. Only then does it get the second. */
  tolerances: [1e-6, 1e-10],
} as const;

/** What each thing takes on the reference core, fitted to the benchmark's fleets. */
export const SECONDS = {
  aGroup: 6e-5,
  sets: { aYear: 8e-8, aStep: 3e-9 },
  table: { aYear: 1e-7, aState: 6e-9, aPass: 4e-9, withRating: 1.3, aMove: 2.5e-8 },
  master: { aSolve: 1e-3, anEntry: 4e-7, aPivot: 1.5e-5, aPivotAndEntry: 2e-9 },
  aRounding: 4e-6,
  anAnnealingStep: 1.7e-8,
  aSchedule: 6e-6,
  integer: { aSolve: 5e-3, anEntry: 1.2e-5, aPivot: 8e-5, aPivotAndEntry: 1.3e-8, aPivotAndRow: 1.5e-6, mostRows: 250 },
  labelling: { aYear: 2.5e-7, anArc: 3e-9, aStep: 1e-7 },
  decomposition: { aCall: 2e-6, anItem: 3e-9 },
  knapsack: { aSearch: 6e-6, aJob: 7e-8, aStep: 3e-8, anOrder: 1e-8, aFiller: 1e-7 },
  beam: { aYear: 3e-5, aVisit: 5e-7, aShip: 4e-7, aPlanAndShip: 2.5e-6, aTransition: 1.5e-6 },
} as const;
