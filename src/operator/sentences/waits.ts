// What the accumulator means at the monitor's wait before an operation (IAR /002A), by its four hexadecimal digits.

const CALL_FIX = "Correct the call; START only tries it again.";

const DEVICE_WAITS = {
  "1000": "The 1442 is out of cards or not ready. Put cards in the hopper, then press START.",
  "1001": `The program called the 1442's routine with a bad function, or a count outside 1-80. ${CALL_FIX}`,
  "100E": "The assembler ran short of Working Storage. Put the source through the 1442 again, then press START.",
  "100F": "A card that was to be punched already has holes. Put blank cards in the hopper, then press START.",
  "2000": "The console printer has no paper. Load paper, then press START.",
  "2001": `The program called the console's routine with a bad function, or a count below 1. ${CALL_FIX}`,
  "2002": "The program wants a line from the keyboard. Type it, and end it with EOF.",
  "3000": "The paper tape reader or punch is not ready. Thread a tape, then press START.",
  "3001": `The program called the paper tape routine with a bad function, count or check digit. ${CALL_FIX}`,
  "4000": "The 2501 is out of cards or not ready. Put cards in its hopper, then press START.",
  "4001": `The program called the 2501's routine with a bad function, or a count outside 1-80. ${CALL_FIX}`,
  "400E": "The assembler ran short of Working Storage. Put the source through the 2501 again, then press START.",
  "5000": "A disk drive is not ready. Mount its cartridge, then press START.",
  "5001": `A disk call named a bad drive, function, count or sector, or would write on stored files. ${CALL_FIX}`,
  "5002": "A disk drive would not write. Take off its protection or mount it again, then press START.",
  "5003": "The monitor itself made a bad disk call, so the cartridge may be damaged. Check it, then cold start.",
  "5004": "A disk transfer kept failing. See that the cartridge is formatted and not protected, then press START.",
  "6000": "The 1132 is out of paper or not ready. Load paper, then press START.",
  "6001": `The program called the 1132's routine with a bad function, or a count outside 1-60. ${CALL_FIX}`,
  "7000": "The 1627 plotter is not ready. Attach it with paper loaded, then press START.",
  "7001": `The program called the plotter's routine with a bad function, or a count below 1. ${CALL_FIX}`,
  "8000":
    "The communications line is not connected. Give run --dial ADDRESS; in the console, dial and then press START.",
  "8001": `The program called a communications routine with a bad function or count. ${CALL_FIX}`,
  "8002":
    "The program began a transfer on the communications line too soon, or with a block that does not open with SOH, STX or DLE.",
  "8003": "The program used the communications line before both ends were in step. Synchronise it first.",
  "9000": "The 1403 is out of paper or not ready. Load paper, then press START.",
  "9001": `The program called the 1403's routine with a bad function, or a count outside 1-60. ${CALL_FIX}`,
  "9002": "The 1403 found a parity, scan or sync fault in the last line. Press START to go on.",
  "8004":
    "The line failed, or the central system refused the cards, so RJE has given up. Call again, and resend the job.",
  A000: "The 1231 mark reader is not ready. Put sheets in its hopper, then press START.",
  A001: `The program called the 1231's routine with a bad function. ${CALL_FIX}`,
  A002: "The 1231 jammed after its last sheet had been read. Clear it and press START, without feeding that sheet.",
  A003: "The 1231 jammed before its last sheet was read. Clear it, feed that sheet again, then press START.",
  "9990": "BOM wants its sense switches set: 1 for the monitor, or 2 or 3 for the time or date. Then press START.",
  "998F": "The executive wants the date in the data switches, such as C160 for 22 December 1970. Then press START.",
  "9992": "The executive wants the time in the data switches, such as 1817. Then press START.",
  "9994": "Set the data switches as the cold start core load wants them, then press START.",
  E0D0: "The background has met // END. Load the next jobs, then press START.",
  E002: "This cartridge holds the executive, which needs an 1800 with 32K of core. Start with --model 1800.",
  E001: "This cartridge's monitor needs the service port of eleven30, in the release that made it or a later one.",
  FFFF: "The deck asked for a pause with // PAUS. Press START to go on.",
};

const ENDS = "START ends the program.";
const ZERO = "START takes it as 0.";

const FORTRAN_WAITS = {
  F000: `A FORTRAN subprogram tried input or output, but the main program has no *IOCS record. Add one. ${ENDS}`,
  F001: "A READ or WRITE names a unit that does not exist or is missing from *IOCS. START skips the statement.",
  F002: "A FORMAT runs past the end of the record. Shorten it or add a slash. START skips the field.",
  F003: `A number being read holds a character that no number has. Check the data's columns. ${ZERO}`,
  F004: `A number being read has an exponent that is out of range. Correct the data. ${ZERO}`,
  F005: `A number being read holds more than one E. Correct the data. ${ZERO}`,
  F006: `A number being read holds more than one sign. Check the data's columns. ${ZERO}`,
  F007: `A number being read holds more than one decimal point. Check the data's columns. ${ZERO}`,
  F008: "A READ names a unit that only writes, or a WRITE one that only reads. START skips the statement.",
  F009: "A variable and its FORMAT field disagree: I is for integers, E and F for reals. START converts it anyway.",
  F020: "An unformatted statement names a unit other than 10. Check the number. START skips the statement.",
  F021: "An unformatted READ asks for more than the record holds. Match its list to the WRITE's. START skips the rest.",
  F022: "An unformatted READ asks for more than a record that fills its last sector. Match its list to the WRITE's. START skips the rest.",
  F023: `An unformatted statement has passed the end of the file $$$$$. Enlarge that file. ${ENDS}`,
  F024: `The program uses unformatted I/O, but its *IOCS record lacks UDISK. Add it. ${ENDS}`,
  F100: `A disk READ or WRITE names a file that has no DEFINE FILE statement. Add one. ${ENDS}`,
  F101: `A disk record number is below 1 or past the end of its file. Check it against DEFINE FILE. ${ENDS}`,
  F103: `The program uses a disk file, but its *IOCS record lacks DISK. Add it. ${ENDS}`,
  F105: `A disk record is shorter than one item of the list. Lengthen it in DEFINE FILE. ${ENDS}`,
  F107: `A disk record would lie outside the cartridge. Look for a subscript that is out of bounds. ${ENDS}`,
  F10A: `The table of disk files has been overwritten, most likely by a subscript that is out of bounds. ${ENDS}`,
};

const OR_SKIP = "START ends the program, or skips the record if switch 15 is on.";
const MISBUILT = `The core load is probably damaged: compile it again. ${ENDS}`;

/** Several kinds of RPG file share a fault, each under a code of its own. */
const RPG_FAULTS: readonly (readonly [codes: string, sentence: string])[] = [
  ["C000", `An RPG record number lies past the end of its file. ${OR_SKIP}`],
  ["C001 C013 C021", `An RPG disk record is too long for a sector. Shorten it on the file description. ${ENDS}`],
  ["C002 C014", `An RPG file's count of records a sector does not fit its record length. ${MISBUILT}`],
  ["C003", `An RPG record number is zero or negative. ${OR_SKIP}`],
  ["C004 C017 C046 C056", `An RPG program updated a disk record that it had not read. ${OR_SKIP}`],
  ["C005 C015 C027 C031 C045 C055", `An RPG disk file was used before it was opened. ${MISBUILT}`],
  ["C006 C016 C028 C029 C036 C041 C042 C051 C052", `An RPG disk buffer lies at an odd address. ${MISBUILT}`],
  ["C010", `An RPG sequential file is full, or has no end mark. Store it with more sectors. ${ENDS}`],
  ["C011", `An RPG program wrote to an input file. ${MISBUILT}`],
  ["C012", `An RPG program read from an output file. ${MISBUILT}`],
  ["C020 C030 C040 C050", `An indexed RPG file was used in a way that it was not opened for. ${MISBUILT}`],
  ["C022", `The key of an indexed RPG file is too long. Shorten it on the file description. ${ENDS}`],
  ["C023 C024", `The index entries of an RPG file do not fit its key length. ${MISBUILT}`],
  ["C025", `The data area of an indexed RPG file is full. Store it with more sectors. ${ENDS}`],
  ["C026", `The index of an RPG file is full. Raise the record count on its file description. ${ENDS}`],
  ["C02A", `A key being loaded into an indexed RPG file is out of order. Sort the input. ${OR_SKIP}`],
  ["C032 C043 C053", `The key length differs from the one that the indexed file was loaded with. ${ENDS}`],
  ["C033 C044 C054", `The record length differs from the one that the indexed file was loaded with. ${ENDS}`],
  ["C034", `The key being added is already in the indexed file. ${OR_SKIP}`],
  ["C035", `The overflow area of an indexed RPG file is full. Load the file afresh, larger. ${ENDS}`],
  ["C057", `A CHAIN found no record with that key, and has no indicator to say so. ${OR_SKIP}`],
  ["C111", `An RPG input record is out of sequence, or of no type that the program knows. ${OR_SKIP}`],
  ["C400", `An RPG program punched a card of a combined file before reading it. ${OR_SKIP}`],
  ["C430", "An RPG program divided by zero. START ends it, or goes on with a result of 0 if switch 15 is on."],
  ["C450", "An RPG product has more than 14 digits. START ends the program, or goes on if switch 15 is on."],
  ["C998", `The entries of an RPG table are out of order. Sort them. ${ENDS}`],
];

const rpgHalt = (indicator: string): [string, string] => [
  `C12${indicator}`,
  `The RPG program turned on halt indicator H${indicator}. START ends it, or goes on if switch 15 is on.`,
];

export const WAIT_SENTENCES: Readonly<Record<string, string>> = {
  ...DEVICE_WAITS,
  ...FORTRAN_WAITS,
  ...Object.fromEntries(RPG_FAULTS.flatMap(([codes, sentence]) => codes.split(" ").map((code) => [code, sentence]))),
  ...Object.fromEntries([..."123456789"].map(rpgHalt)),
};
