/** The names that *IOCS takes, without blanks. */
export const DEVICES = [
  "CARD",
  "2501READER",
  "1442PUNCH",
  "TYPEWRITER",
  "KEYBOARD",
  "1132PRINTER",
  "1403PRINTER",
  "PAPERTAPE",
  "PLOTTER",
  "DISK",
  "UDISK",
] as const;
export type Device = (typeof DEVICES)[number];

/** The device behind each unit number of a formatted READ or WRITE, as *IOCS spells it, and its driver. */
export const UNITS = [
  { unit: 1, device: "TYPEWRITER", spelling: "TYPEWRITER", driver: "WRTYZ", reads: false, writes: true },
  { unit: 2, device: "CARD", spelling: "CARD", driver: "CARDZ", reads: true, writes: true },
  { unit: 3, device: "1132PRINTER", spelling: "1132 PRINTER", driver: "PRNTZ", reads: false, writes: true },
  { unit: 4, device: "PAPERTAPE", spelling: "PAPER TAPE", driver: "PAPTZ", reads: true, writes: true },
  { unit: 5, device: "1403PRINTER", spelling: "1403 PRINTER", driver: "PRNZ", reads: false, writes: true },
  { unit: 6, device: "KEYBOARD", spelling: "KEYBOARD", driver: "TYPEZ", reads: true, writes: false },
  { unit: 7, device: "PLOTTER", spelling: "PLOTTER", driver: "WCHRI", reads: false, writes: true },
  { unit: 8, device: "2501READER", spelling: "2501 READER", driver: "READZ", reads: true, writes: false },
  { unit: 9, device: "1442PUNCH", spelling: "1442 PUNCH", driver: "PNCHZ", reads: false, writes: true },
] as const;

export function findUnit(number: number): (typeof UNITS)[number] | undefined {
  return UNITS.find(({ unit }) => unit === number);
}

export interface Options {
  readonly devices: readonly Device[];
  readonly listSource?: boolean;
  readonly listSymbols?: boolean;
  readonly listSubprograms?: boolean;
  readonly extendedPrecision?: boolean;
  readonly oneWordIntegers?: boolean;
  readonly arithmeticTrace?: boolean;
  readonly transferTrace?: boolean;
  readonly name?: string;
  readonly origin?: number;
  readonly heading?: string;
}

export const LAST_COLUMN = 72;
export const HIGHEST_ADDRESS = 0x7fff;

const SWITCHES: ReadonlyMap<string, Partial<Options>> = new Map([
  ["LISTSOURCEPROGRAM", { listSource: true }],
  ["LISTSYMBOLTABLE", { listSymbols: true }],
  ["LISTSUBPROGRAMNAMES", { listSubprograms: true }],
  ["LISTALL", { listSource: true, listSymbols: true, listSubprograms: true }],
  ["EXTENDEDPRECISION", { extendedPrecision: true }],
  ["ONEWORDINTEGERS", { oneWordIntegers: true }],
  ["ARITHMETICTRACE", { arithmeticTrace: true }],
  ["TRANSFERTRACE", { transferTrace: true }],
]);

/** The options once a record that starts with `*` is obeyed; undefined if it is not understood. */
export function applyControlRecord(card: string, options: Options): Options | undefined {
  const text = card.slice(1, LAST_COLUMN);
  if (text.startsWith("*")) return { ...options, heading: text.slice(1) };
  const packed = text.replaceAll(" ", "");
  const change = SWITCHES.get(packed) ?? iocs(packed, options) ?? origin(packed) ?? programName(text);
  return change && { ...options, ...change };
}

function iocs(packed: string, options: Options): Partial<Options> | undefined {
  const names = /^IOCS\((.*?)\)/.exec(packed)?.[1].split(",");
  if (!names?.every((name) => DEVICES.some((device) => device === name))) return undefined;
  const devices = DEVICES.filter((device) => names.includes(device) || options.devices.includes(device));
  return devices.includes("CARD") && devices.includes("1442PUNCH") ? undefined : { devices };
}

function origin(packed: string): Partial<Options> | undefined {
  const match = /^ORIGIN(?:(\d+)|\/([\dA-F]+))$/.exec(packed);
  if (!match) return undefined;
  const address = match[1] ? Number(match[1]) : Number.parseInt(match[2], 16);
  return address <= HIGHEST_ADDRESS ? { origin: address } : undefined;
}

function programName(text: string): Partial<Options> | undefined {
  const match = /^ *N *A *M *E *(\S.{0,4})/.exec(text);
  return match ? { name: match[1].trimEnd() } : undefined;
}

/** Whether formatted I/O is set up: *IOCS names something other than the disk. */
export function hasFormattedIo({ devices }: Options): boolean {
  return UNITS.some(({ device }) => devices.includes(device));
}
