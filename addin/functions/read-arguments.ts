import type { Choices } from "../../shared/choices/choices";
import { chosenSettings } from "../../shared/choices/chosen-settings";
import { readBook, type Reading } from "../../shared/read/read-book";
import { type Addresses, type Arguments, bookIn, numberGiven } from "./arguments";
import { inFormulaTerms } from "./formula-advice";

/** Reads a formula's cells with the answers and settings that the pane saved. */
export function readArguments(args: Arguments, addresses: Addresses, choices: Choices): Reading {
  const rate = numberGiven(args.rate);
  const { settings, fault } = chosenSettings(rate === undefined ? choices : { ...choices, rateText: "" });
  const book = bookIn(args, addresses, choices.dates1904);
  const reading = readBook(book, {
    answers: choices.mapping,
    settings: { ...settings, interestRate: rate ?? settings.interestRate },
  });
  if (fault) return { ...reading, request: undefined, faults: [{ text: fault }] };
  return inFormulaTerms(reading, book, Object.keys(args));
}
