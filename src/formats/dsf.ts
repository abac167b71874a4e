// Disk system format (DSF): how a translated program lies in Working Storage and in the User Area.
import { hex } from "../codes/words.js";
import { DATA_WORDS_PER_SECTOR } from "./cartridge.js";
import { InputError } from "./diagnostic.js";
import { decodeName, encodeName } from "./name-code.js";
import {
  type EntryPoint,
  forEachItem,
  isFortran,
  isIss,
  isMainline,
  itemLength,
  MAX_ENTRY_POINTS,
  ModuleType,
  type ObjectModule,
  type TextBlock,
  type TextItem,
} from "./object-module.js";
import { hashWords } from "./word-hash.js";

export const WORDS_PER_DISK_BLOCK = 20;
export const WORDS_PER_INDICATOR = 8;

/** Offsets in the program header. */
export const DsfHeader = {
  checksum: 1,
  type: 2,
  length: 3,
  commonLength: 4,
  /** The header's length, less `FIXED_HEADER_WORDS`. */
  extent: 5,
  workAreaLength: 6,
  blockCount: 7,
  files: 8,
  firstEntry: 9,
  /** In an ISS, 50 more than its number; in an ILS, its level. */
  interrupts: 12,
} as const;

const FIXED_HEADER_WORDS = 9;
const WORDS_PER_ENTRY = 3;
const ISS_NUMBER_BIAS = 50;
const HIGHEST_LEVEL = 5;
export const BLOCK_HEADER_WORDS = 2;

/** The two bits that describe each data word. A name takes two words, and so two of these. */
const Indicator = { absolute: 0, relocatable: 1, libf: 2, callOrDsa: 3 } as const;

/** Orders for the 2250 use the two bits that a name leaves free. */
const SHORT_BRANCH_MARK = 0x8000;
const PEN_CONDITION_SHIFT = 14;

/** A data word with its two indicator bits, as disk and cards both hold text. */
export interface MarkedWord {
  readonly word: number;
  readonly indicator: number;
}

export type ModuleHeader = Omit<ObjectModule, "text">;

export function encodeItem(item: TextItem): MarkedWord[] {
  if ("value" in item) {
    if (item.isShortBranch) return [{ word: item.value | SHORT_BRANCH_MARK, indicator: Indicator.callOrDsa }];
    return [{ word: item.value & 0xffff, indicator: Indicator[item.kind] }];
  }
  const [high, low] = encodeName(item.name);
  if (item.penConditions !== undefined) {
    const indicator = item.penConditions ? Indicator.libf : Indicator.callOrDsa;
    return [
      { word: high | (item.penConditions << PEN_CONDITION_SHIFT), indicator },
      { word: low, indicator: Indicator.libf },
    ];
  }
  return [
    { word: high, indicator: item.kind === "libf" ? Indicator.libf : Indicator.callOrDsa },
    { word: low, indicator: item.kind === "dsa" ? Indicator.relocatable : Indicator.absolute },
  ];
}

function isShortBranch({ word, indicator }: MarkedWord): boolean {
  return indicator === Indicator.callOrDsa && word >= SHORT_BRANCH_MARK;
}

/** `source` names the program in messages. */
function decodeItems(words: readonly MarkedWord[], source: string): TextItem[] {
  const items: TextItem[] = [];
  for (let index = 0; index < words.length; index++) {
    const { word, indicator } = words[index];
    if (indicator <= Indicator.relocatable) {
      items.push({ kind: indicator === Indicator.absolute ? "absolute" : "relocatable", value: word });
      continue;
    }
    if (isShortBranch(words[index])) {
      items.push({ kind: "relocatable", value: word - SHORT_BRANCH_MARK, isShortBranch: true });
      continue;
    }
    if (++index === words.length) throw damaged(source, "its text ends in the middle of a name");
    if (words[index].indicator === Indicator.libf) {
      const name = decodeName(word % (1 << PEN_CONDITION_SHIFT), words[index].word);
      items.push({ kind: "call", name, penConditions: word >> PEN_CONDITION_SHIFT });
      continue;
    }
    const isDsa = words[index].indicator === Indicator.relocatable;
    const kind = indicator === Indicator.libf ? "libf" : isDsa ? "dsa" : "call";
    items.push({ kind, name: decodeName(word, words[index].word) });
  }
  return items;
}

/** The header, with 0 for the count of disk blocks, which DUP fills in. */
export function encodeDsfHeader(module: ModuleHeader): number[] {
  const entries = module.entries.length > 0 ? module.entries : [{ name: "", address: 0 }];
  const rest = entries.flatMap(({ name, address }) => [...encodeName(name), address & 0xffff]);
  if (isIss(module)) {
    const number = module.issNumber ?? 0;
    rest.push(ISS_NUMBER_BIAS + number, number, module.levels.length, ...module.levels);
  } else if (module.type === ModuleType.ils) rest.push(module.levels[0] ?? 0);
  const typeWord = (module.subtype << 12) | (module.type << 8) | module.precision;
  const { length, commonLength, workAreaLength, fileWord } = module;
  return [0, 0, typeWord, length & 0xffff, commonLength, rest.length, workAreaLength, 0, fileWord, ...rest];
}

/** One of `ModuleType`, unless the header is damaged. */
export function dsfType(words: ArrayLike<number>): number {
  return (words[DsfHeader.type] >> 8) & 0xf;
}

export function dsfHeaderLength(words: ArrayLike<number>): number {
  return FIXED_HEADER_WORDS + words[DsfHeader.extent];
}

export function decodeDsfHeader(words: ArrayLike<number>, source: string): ModuleHeader {
  if (words.length < DsfHeader.interrupts || words.length < dsfHeaderLength(words)) {
    throw damaged(source, "its header is cut short");
  }
  const typeWord = words[DsfHeader.type];
  const type = Object.values(ModuleType).find((known) => known === dsfType(words));
  if (type === undefined) throw damaged(source, `its type word, /${hex(typeWord)}, names no kind of program`);
  return {
    type,
    subtype: typeWord >> 12,
    precision: typeWord & 0xff,
    length: words[DsfHeader.length],
    commonLength: words[DsfHeader.commonLength],
    workAreaLength: words[DsfHeader.workAreaLength],
    fileWord: words[DsfHeader.files],
    entries: decodeEntries(words, type, source),
    ...decodeInterrupts(words, type, source),
  };
}

function decodeEntries(words: ArrayLike<number>, type: ModuleType, source: string): EntryPoint[] {
  if (type === ModuleType.ils) return [];
  const extent = words[DsfHeader.extent];
  const count = isMainline({ type }) || isIss({ type }) ? 1 : Math.floor(extent / WORDS_PER_ENTRY);
  if (extent < WORDS_PER_ENTRY) throw damaged(source, "its header has no entry point");
  if (count > MAX_ENTRY_POINTS) throw damaged(source, `its header has more than ${MAX_ENTRY_POINTS} entry points`);
  return Array.from({ length: count }, (_, index) => {
    const at = DsfHeader.firstEntry + index * WORDS_PER_ENTRY;
    return { name: decodeName(words[at], words[at + 1]), address: words[at + 2] };
  });
}

function decodeInterrupts(
  words: ArrayLike<number>,
  type: ModuleType,
  source: string,
): Pick<ObjectModule, "issNumber" | "levels"> {
  if (type !== ModuleType.ils && !isIss({ type })) return { levels: [] };
  const tail = Array.from({ length: dsfHeaderLength(words) - DsfHeader.interrupts }, (_, index) => {
    return words[DsfHeader.interrupts + index];
  });
  const [, issNumber, levelCount, ...issLevels] = tail;
  const levels = type === ModuleType.ils ? tail.slice(0, 1) : issLevels.slice(0, levelCount);
  const expected = type === ModuleType.ils ? 1 : levelCount;
  if (levels.length !== expected || levels.some((level) => level > HIGHEST_LEVEL)) {
    throw damaged(source, "its header's interrupt levels are not among 0-5");
  }
  return type === ModuleType.ils ? { levels } : { issNumber, levels };
}

/**
 * The whole program, without padding. Each block of text becomes at least one of IBM's "data modules", and is broken
 * further where IBM's translators break it: after a DSA, and once for each sector.
 */
export function encodeDsf(module: ObjectModule): Uint16Array {
  const writer = new TextWriter(encodeDsfHeader(module), isFortran(module));
  for (const block of module.text) writer.writeBlock(block);
  return writer.close(module.length);
}

class TextWriter {
  private sectorEnd = DATA_WORDS_PER_SECTOR;
  private countAt = 0;
  private indicatorAt = 0;
  private wordsUnderIndicator = 0;
  private hasName = false;

  constructor(
    readonly words: number[],
    private readonly fromFortran: boolean,
  ) {}

  writeBlock({ address, items }: TextBlock): void {
    let next = address;
    let mustBreak = false;
    this.open(address);
    if (this.fromFortran && !this.hasName) this.passSectorEnd(this.words.length);
    for (const item of items) {
      if (mustBreak) this.open(next);
      for (const marked of encodeItem(item)) this.writeWord(marked);
      next += itemLength(item);
      this.hasName ||= "name" in item;
      mustBreak = this.passSectorEnd(this.noticedPosition) || item.kind === "dsa";
    }
  }

  /** IBM's compiler starts the next indicator word as soon as one is full, and counts it in the program's size. */
  close(length: number): Uint16Array {
    const unused = this.fromFortran && this.groupIsFull ? [0] : [];
    return Uint16Array.from([...this.words, length, 0, ...unused]);
  }

  private get groupIsFull(): boolean {
    return this.wordsUnderIndicator === WORDS_PER_INDICATOR;
  }

  private open(address: number): void {
    this.countAt = this.words.push(address, BLOCK_HEADER_WORDS) - 1;
    this.wordsUnderIndicator = WORDS_PER_INDICATOR;
  }

  private writeWord({ word, indicator }: MarkedWord): void {
    if (this.groupIsFull) {
      this.indicatorAt = this.words.push(0) - 1;
      this.wordsUnderIndicator = 0;
    }
    this.words[this.indicatorAt] |= indicator << indicatorShift(this.wordsUnderIndicator++);
    this.words[this.countAt] = this.words.push(word) - (this.countAt - 1);
  }

  /**
   * The assembler notices a full sector at each data word; the compiler only when it starts an indicator word. Once it
   * has written a name, it does that a word later.
   */
  private get noticedPosition(): number {
    return !this.fromFortran || (this.groupIsFull && !this.hasName) ? this.words.length : this.indicatorAt;
  }

  private passSectorEnd(position: number): boolean {
    if (position < this.sectorEnd) return false;
    this.sectorEnd += DATA_WORDS_PER_SECTOR;
    return true;
  }
}

/** Where the bits of a group's nth data word lie in its indicator word. */
export function indicatorShift(position: number): number {
  return 14 - 2 * position;
}

/** Reads a program, ignoring whatever follows its end. `source` names it in the InputError that damage causes. */
export function decodeDsf(words: ArrayLike<number>, source = "the program"): ObjectModule {
  const header = decodeDsfHeader(words, source);
  const runs: { address: number; words: MarkedWord[] }[] = [];
  let isInName = false;
  let at = dsfHeaderLength(words);
  for (;;) {
    if (at + BLOCK_HEADER_WORDS > words.length) throw damaged(source, "its text has no end");
    const count = words[at + 1];
    if (count === 0) break;
    if (count < BLOCK_HEADER_WORDS || at + count > words.length) {
      throw damaged(source, `the text for address /${hex(words[at])} claims ${count} words`);
    }
    // A program that came from cards is broken where they were, even between the two words of a name.
    if (!isInName) runs.push({ address: words[at], words: [] });
    for (const marked of markWords(words, at + BLOCK_HEADER_WORDS, at + count)) {
      runs[runs.length - 1].words.push(marked);
      isInName = !isInName && marked.indicator > Indicator.relocatable && !isShortBranch(marked);
    }
    at += count;
  }
  // A program that IBM's System Loader stored from cards may have its length only after its text.
  const length = header.length || words[at];
  return {
    ...header,
    length,
    text: runs.map((run) => ({ address: run.address, items: decodeItems(run.words, source) })),
  };
}

function markWords(words: ArrayLike<number>, start: number, end: number): MarkedWord[] {
  const marked: MarkedWord[] = [];
  for (let group = start; group < end; group += WORDS_PER_INDICATOR + 1) {
    for (let position = 0; position < WORDS_PER_INDICATOR && group + 1 + position < end; position++) {
      marked.push({ word: words[group + 1 + position], indicator: (words[group] >> indicatorShift(position)) & 3 });
    }
  }
  return marked;
}

export function diskBlocksFor(wordCount: number): number {
  return Math.ceil(wordCount / WORDS_PER_DISK_BLOCK);
}

/**
 * Identifies a module's code, for finding its symbols and lines. It leaves out what *STORE and punching change: a
 * mainline's name, the subtype, and where the text is broken.
 */
export function moduleHash(module: ObjectModule): string {
  const entries = module.entries.map(({ name, address }) => ({ name: isMainline(module) ? "" : name, address }));
  const words = encodeDsfHeader({ ...module, subtype: 0, entries });
  forEachItem(module, (item, address) => {
    words.push(address);
    for (const { word, indicator } of encodeItem(item)) words.push(word, indicator);
  });
  return hashWords(words);
}

function damaged(source: string, why: string): InputError {
  return new InputError(`${source} is not a sound object program: ${why}. Translate or store it again.`);
}
