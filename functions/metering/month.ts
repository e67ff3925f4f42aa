import { randomBytes } from "node:crypto";
import { counted, whole } from "../../shared/words";
import { HttpError } from "../http/problem";
import { leaseEndMs, leaseSeconds } from "../lease";

/** One customer's month, by UTC. */
export interface MonthRecord {
  readonly solves: number;
  readonly seconds: number;
  readonly cost: number;
  /** Work in hand, by reservation id: the seconds held for it, and when the hold lapses. */
  readonly held: Readonly<Record<string, readonly [seconds: number, untilMs: number]>>;
}

/** Work is billed to the month in which it was asked for. */
export interface Reservation {
  readonly id: string;
  readonly month: string;
}

export const EMPTY_MONTH: MonthRecord = { solves: 0, seconds: 0, cost: 0, held: {} };

/** So many holds fit a table column, which takes 32,000 characters. */
const MOST_IN_HAND = 400;

export const thisMonth = (): string => new Date().toISOString().slice(0, 7);

/** A reservation's id starts with this, so that paying for a solve frees every hold that was taken for it. */
const markOf = (fingerprint: string): string => fingerprint.slice(-12);

export function newReservation(fingerprint: string): Reservation {
  return { id: markOf(fingerprint) + randomBytes(6).toString("hex"), month: thisMonth() };
}

function secondsToNextMonth(): number {
  const now = new Date();
  return (Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1) - now.getTime()) / 1000;
}

/** Holds `seconds` of the quota on a lease, unless they are held already, or throws a 429. */
export function withHold(month: MonthRecord, id: string, seconds: number, quota: number | null): MonthRecord {
  const others = Object.entries(month.held).filter(([, [, until]]) => until > Date.now());
  if (others.some(([other]) => other === id)) return month;
  const left = (quota ?? Infinity) - month.seconds;
  if (seconds > left) {
    const state = `This could take ${counted(Math.ceil(seconds), "second")} of solving, and your key has ${whole(Math.max(0, Math.floor(left)))} left this month.`;
    throw new HttpError(429, `${state} Ask for less, or for a larger quota.`, secondsToNextMonth());
  }
  if (seconds > others.reduce((free, [, [held]]) => free - held, left)) {
    const detail = "The rest of this month's quota is held for work that is still running. Try again when it ends.";
    throw new HttpError(429, detail, leaseSeconds());
  }
  if (others.length >= MOST_IN_HAND) {
    throw new HttpError(429, `Your key has ${MOST_IN_HAND} solves in hand. Try again when some end.`, leaseSeconds());
  }
  return { ...month, held: { ...Object.fromEntries(others), [id]: [seconds, leaseEndMs()] } };
}

export function withRenewal(month: MonthRecord, id: string, untilMs: number): MonthRecord {
  return id in month.held ? { ...month, held: { ...month.held, [id]: [month.held[id][0], untilMs] } } : month;
}

/** Frees `seconds` of a hold, or all of it. */
export function withRelease(month: MonthRecord, id: string, seconds = Infinity): MonthRecord {
  if (!(id in month.held)) return month;
  const { [id]: hold, ...held } = month.held;
  return { ...month, held: hold[0] > seconds ? { ...held, [id]: [hold[0] - seconds, hold[1]] } : held };
}

export function withSolveReleased(month: MonthRecord, fingerprint: string): MonthRecord {
  const ids = Object.keys(month.held).filter((id) => id.startsWith(markOf(fingerprint)));
  return ids.reduce((freed, id) => withRelease(freed, id), month);
}
