import { clamp } from "../../codes/words.js";
import type { SourceCard } from "../../formats/card.js";
import type { Diagnostic } from "../../formats/diagnostic.js";
import type { ListingItem } from "../translation.js";
import { applyControlRecord, LAST_COLUMN, type Options } from "./control-records.js";
import type { Fault } from "./faults.js";
import type { SourceStatement } from "./program.js";

export const LABEL_COLUMNS = 5;
const TEXT_START = 6;
const TEXT_COLUMNS = LAST_COLUMN - TEXT_START;
const MAX_CONTINUATIONS = 5;
const HEADING_COLUMN = 23;

/** The commercial keypunch had other signs on the keys that FORTRAN needs. */
const KEYPUNCH_SIGNS: Readonly<Record<string, string>> = { "%": "(", "<": ")", "#": "=", "@": "'", "&": "+" };
const UNKNOWN_SIGN = "&";

/** A program's cards, sorted into control records and statements. */
export interface SourceProgram {
  readonly options: Options;
  readonly statements: readonly SourceStatement[];
  readonly comments: readonly SourceCard[];
  /** Control records that were not understood. */
  readonly ignored: readonly SourceCard[];
}

export function isEndCard(text: string): boolean {
  return /^[ \d]{5}[ 0]/.test(text) && text.slice(TEXT_START, LAST_COLUMN).replaceAll(" ", "") === "END";
}

/** The card and column at an offset into a statement's text. */
export function placeOf({ cards, text }: SourceStatement, at?: number): Pick<Diagnostic, "position" | "card"> {
  const offset = at ?? Math.max(0, text.search(/\S/));
  const index = clamp(Math.floor(offset / TEXT_COLUMNS), 0, cards.length - 1);
  return placeOfCard(cards[index], TEXT_START + 1 + offset - index * TEXT_COLUMNS);
}

export function placeOfCard({ text, origin }: SourceCard, column?: number): Pick<Diagnostic, "position" | "card"> {
  return { position: origin && { ...origin, column }, card: text };
}

/** Takes cards one at a time, so that each can be listed as it is read. */
export class SourceReader implements SourceProgram {
  options: Options = { devices: [] };
  readonly statements: SourceStatement[] = [];
  readonly comments: SourceCard[] = [];
  readonly ignored: SourceCard[] = [];
  ended = false;

  private pastControlRecords = false;
  private mayContinue = false;

  /** For the heading of each page. */
  get title(): string {
    return " ".repeat(HEADING_COLUMN - 1) + (this.options.heading ?? "");
  }

  /** Returns what the card adds to the listing. */
  accept(card: SourceCard): ListingItem[] {
    const text = card.text.replace(/[^A-Z\d .()+$*\-/,'=]/g, (sign) => KEYPUNCH_SIGNS[sign] ?? UNKNOWN_SIGN);
    if (!this.pastControlRecords && text.startsWith("*")) return [this.controlRecord(card, text).trimEnd()];
    const listing: ListingItem[] = [];
    const { heading, listSource } = this.options;
    if (!this.pastControlRecords && heading !== undefined && listSource)
      listing.push({ newPage: true, title: this.title });
    this.pastControlRecords = true;
    if (listSource) listing.push(text.trimEnd());
    if (text.startsWith("C")) {
      this.comments.push(card);
      this.mayContinue = false;
    } else if (text.slice(0, LAST_COLUMN).trim() !== "") this.statementCard(card, text.padEnd(LAST_COLUMN));
    return listing;
  }

  private controlRecord(card: SourceCard, text: string): string {
    const options = applyControlRecord(text, this.options);
    if (options) this.options = options;
    else this.ignored.push(card);
    return options ? text : `-${text.slice(1)}`;
  }

  private statementCard(card: SourceCard, text: string): void {
    const body = text.slice(TEXT_START, LAST_COLUMN);
    const continues = !" 0".includes(text[LABEL_COLUMNS]);
    const previous = continues && this.mayContinue ? this.statements.pop() : undefined;
    if (previous) this.statements.push(continued(previous, card, body));
    else this.statements.push({ cards: [card], text: body, ...(continues ? { fault: ORPHAN } : labelOf(text)) });
    this.mayContinue = true;
    this.ended = isEndCard(text);
  }
}

const ORPHAN: Fault = {
  code: 2,
  at: -1,
  detail: "Column 6 marks a continuation, but the card before is a comment or no statement.",
};

function continued(statement: SourceStatement, card: SourceCard, body: string): SourceStatement {
  const { cards, text, fault } = statement;
  if (cards.length > MAX_CONTINUATIONS + 1) return statement;
  const excess = cards.length > MAX_CONTINUATIONS ? { code: 2, at: text.length } : undefined;
  return { ...statement, cards: [...cards, card], text: text + body, fault: fault ?? excess };
}

function labelOf(text: string): Pick<SourceStatement, "label" | "fault"> {
  const field = text.slice(0, LABEL_COLUMNS);
  const stray = field.search(/[^ \d]/);
  if (stray >= 0) return { fault: { code: 1, at: stray - TEXT_START } };
  return { label: Number(field.replaceAll(" ", "")) || undefined };
}
