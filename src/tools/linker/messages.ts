// IBM's messages of the core load builder and the supervisor control records, each with a sentence of ours.
import type { ObjectModule } from "../../formats/object-module.js";
import { siteDeckFor } from "../site-routines.js";

/** `%` stands for the name or number that the message is about. */
type Message = readonly [printed: string, explanation: string];

export const LOAD_MESSAGES = {
  "R 00": [
    "LOCALS/SOCALS OVERFLOW WORK STORAGE",
    "Working Storage has no room for the overlays after the program's files. Make the files smaller, or *DELETE something.",
  ],
  "R 01": [
    "ORIGIN BELOW 1ST WORD OF MAINLINE",
    "An ORG leads below the mainline's first word. Put the lowest part of the program first.",
  ],
  "R 02": [
    "DEFINE FILE(S) OVERFLOW WORK STORGE",
    "Working Storage has no room for even one record of a file. Define fewer records in the files before it, or *DELETE something.",
  ],
  "R 03": [
    "NO DSF PROGRAM IN WORKING STORAGE",
    "There is no program in Working Storage; *STORE and a run with overlays both empty it. Put a stored program's name in columns 8-12 of // XEQ, or translate it again.",
  ],
  "R 05": [
    "INVALID LOADING ADDR FOR ILS02",
    "The routine for interrupt level 2 lies so low in core that the loader would overwrite it. Make the mainline longer, with a BSS.",
  ],
  "R 06": [
    "FILE(S) TRUNCATED (SEE FILE MAP)",
    "A file has less room on disk than its definition asks for, so it has fewer records. Define fewer, or make the data file larger.",
  ],
  "R 07": [
    "TOO MANY ENTRIES IN LOAD TABLE",
    "The program calls more names than one core load can have. Divide it into links.",
  ],
  "R 08": [
    "CORE LOAD EXCEEDS 32K",
    "The program reaches past address /7FFF. Make its arrays or its BSS areas smaller.",
  ],
  "R 09": [
    "LIBF TV REQUIRES 84 OR MORE ENTRIES",
    "More than 83 names are called with LIBF. Reach some with CALL, or divide the program into links.",
  ],
  "R 16": [
    "% IS NOT IN LET OR FLET",
    "No routine or data file of that name is stored. Check the spelling, or translate it and store it with // DUP and *STORE.",
  ],
  "R 17": [
    "% CANNOT BE A LOCAL/NOCAL",
    "Only a subprogram can be a LOCAL or NOCAL, and one LOCAL may not call another. Take the name off the record.",
  ],
  "R 18": [
    "% LOADING HAS BEEN TERMINATED",
    "The program was not loaded, because of the messages before this one. // XEQ and // DUP are refused until the next // JOB.",
  ],
  "R 19": ["% IS NOT A DATA FILE", "*FILES names a program. Name a file made with *DFILE or *STOREDATA."],
  "R 20": [
    "% COMMON EXCEEDS THAT OF ML",
    "A subprogram has more COMMON than the mainline. Declare all of COMMON in the mainline.",
  ],
  "R 21": [
    "% PRECISION DIFFERENT FROM ML",
    "A subprogram and the mainline differ in precision. Translate both with the same *EXTENDED PRECISION and *ONE WORD INTEGERS records.",
  ],
  "R 22": [
    "% AND ANOTHER VERSION REF'ENCED",
    "Two routines drive the same device. Use only one; the disk routine is chosen by column 19 of // XEQ.",
  ],
  "R 23": [
    "% SHOULD BE IN THE FIXED AREA",
    "A stored core image cannot use a file in the User Area, where files move. Put the file in the Fixed Area (FX).",
  ],
  "R 39": [
    " % IS NOT CURRENTLY MOUNTED",
    "*FILES names a cartridge that this job does not have. Mount it and list its id on the // JOB record.",
  ],
  "R 40": [
    " % (HEX) ADDITIONAL CORE REQUIRD",
    "The program is too big for core by that many words. Shrink its arrays, make subprograms *LOCAL, or divide it into links. If it ran, system overlays made it fit.",
  ],
  "R 41": [" % (HEX) WDS UNUSED BY CORE LOAD", "Not an error: the program leaves that many words of core free."],
  "R 43": [
    " % (HEX) ARITH/FUNC SOCAL WD CNT",
    "Not an error: the size of the system overlay that holds arithmetic and functions.",
  ],
  "R 44": [
    " % (HEX) FI/O, I/O SOCAL WD CNT",
    "Not an error: the size of the system overlay that holds FORTRAN's input and output.",
  ],
  "R 45": [
    " % (HEX) DISK FI/O SOCAL WD CNT",
    "Not an error: the size of the system overlay that holds FORTRAN's disk input and output.",
  ],
  "R 46": [
    " % (HEX) AN ILLEGAL ML LOAD ADDR",
    "An absolute program must start at an even address, from /01FE with DISKZ, /02B2 with DISK1 or /03C0 with DISKN. Change its ORG.",
  ],
  "R 47": [
    " % (HEX) TOO MANY WDS IN COMMON",
    "COMMON reaches down into the monitor by that many words. Make it smaller.",
  ],
  "R 64": [
    "% IS BOTH A LIBF AND A CALL",
    "A routine is called in the wrong way. One that was assembled with LIBR is reached by LIBF, and any other by CALL.",
  ],
  "R 65": [
    "% HAS MORE THAN 14 ENTRY POINTS",
    "The stored routine's header is damaged. *DELETE the routine and store it again.",
  ],
  "R 66": [
    "% HAS AN INVALID TYPE CODE",
    "The name stands for the wrong kind of thing. // XEQ needs a mainline, CALL and LIBF need a subprogram, and DSA needs a data file.",
  ],
  "R 67": [
    "% HAS AN INVALID GSB ADDRESS",
    "A short branch order for the 2250 display leads above address 8191. Have the routine loaded earlier, with *NOCAL.",
  ],
  "R 68": ["% FILE NUMBER PREVIOUSLY USED", "*FILES gives the same file number twice. Remove one of them."],
} as const satisfies Record<string, Message>;

export type LoadCode = keyof typeof LOAD_MESSAGES;

interface RecordMessage {
  /** The supervisor's number (M) and DUP's (D). */
  readonly numbers: readonly [supervisor: number, dup: number];
  readonly printed: string;
  readonly printedByDup?: string;
  readonly explanation: string;
}

export const RECORD_MESSAGES = {
  unknown: {
    numbers: [21, 41],
    printed: "ABOVE RECORD NOT A SUPERVISOR CONTROL RECORD",
    printedByDup: "INVALID STORECI CONTROL RECORD",
    explanation:
      "The card is not a well-formed *LOCAL, *NOCAL, *FILES, *G2250 or *EQUAT record. Correct it, or lower the count of records on the card that announced it.",
  },
  order: {
    numbers: [22, 42],
    printed: "SUPERVISOR CONTROL RECORDS INCORRECTLY ORDERED",
    printedByDup: "STORECI CONTROL RECORDS INCORRECTLY ORDERED",
    explanation:
      "Records of one kind must stand together. *EQUAT follows // JOB; the others follow // XEQ or *STORECI. Move the card.",
  },
  continuation: {
    numbers: [23, 43],
    printed: "INCORRECT CONTINUATION",
    explanation:
      "A record that ends with a comma must be followed by one of the same kind, and each bracket must be complete. Remove the comma, or finish the list.",
  },
  character: {
    numbers: [24, 44],
    printed: "ILLEGAL CHARACTER IN RECORD",
    explanation: "The record has a character that does not belong there. Punch it without blanks.",
  },
  fileNumber: {
    numbers: [25, 45],
    printed: "ILLEGAL FILE NUMBER",
    explanation: "A file number is one to five digits, followed by a comma. Use the number from DEFINE FILE.",
  },
  name: {
    numbers: [26, 46],
    printed: "ILLEGAL NAME",
    explanation:
      "A name is one to five letters and digits, and starts with a letter. Shorten it, or put commas between the names.",
  },
  cartridge: {
    numbers: [27, 47],
    printed: "ILLEGAL CARTRIDGE ID",
    explanation: "A cartridge id is a hexadecimal number from 0001 to 7FFF. Correct it, or leave it out.",
  },
  overflow: {
    numbers: [28, 48],
    printed: "SCRA BUFFER OVERFLOW",
    explanation:
      "The records hold more than there is room for: 159 files, or about 300 LOCAL or NOCAL names. List fewer.",
  },
  graphics: {
    numbers: [30, 44],
    printed: "INVALID CHAR IN G2250 OPTION COLUMN",
    printedByDup: "ILLEGAL CHARACTER IN RECORD",
    explanation: "Column 13 of *G2250 takes U, N or a blank, and columns 15, 17, 19 and 21 take N or a blank.",
  },
} as const satisfies Record<string, RecordMessage>;

export type RecordFault = keyof typeof RECORD_MESSAGES;

/** IBM's code and text for a faulty record, as the supervisor or DUP prints it. */
export function recordMessage(fault: RecordFault, byDup: boolean): { code: string; printed: string } {
  const { numbers, printed, printedByDup }: RecordMessage = RECORD_MESSAGES[fault];
  return byDup ? { code: `D ${numbers[1]}`, printed: printedByDup ?? printed } : { code: `M ${numbers[0]}`, printed };
}

// Where two faults share a number, the first explains it.
export const EXPLANATIONS: Readonly<Record<string, string>> = Object.fromEntries([
  ...Object.entries(LOAD_MESSAGES).map(([code, [, explanation]]) => [code, explanation]),
  ...Object.values(RECORD_MESSAGES)
    .reverse()
    .flatMap(({ numbers, explanation }) => [
      [`M ${numbers[0]}`, explanation],
      [`D ${numbers[1]}`, explanation],
    ]),
]);

/** How to supply a subprogram that is not on the disk. */
export function howToAdd(name: string, mainline: ObjectModule, calledFromFortran: boolean): string {
  const deck = siteDeckFor(name, mainline);
  if (deck) return `The 1130's library never had ${name}: run ${deck} ahead of this deck to store it.`;
  const cure = `Check the spelling, or translate it first and store it with // DUP and "*STORE      WS  UA  ${name}".`;
  return calledFromFortran ? `${cure} Or is it an array with no DIMENSION?` : cure;
}

/** How to cure a subprogram whose precision is not the mainline's. */
export function howToAgree(name: string, mainline: ObjectModule): string {
  const deck = siteDeckFor(name, mainline);
  return `Translate both alike.${deck ? ` If it is one of the site routines, use those of ${deck}.` : ""}`;
}
