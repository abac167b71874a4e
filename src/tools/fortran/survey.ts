import type { SourceCard } from "../../formats/card.js";
import { analyze } from "./analyze.js";
import { DEVICES, findUnit } from "./control-records.js";
import type { Action } from "./program.js";
import { SourceReader } from "./source-reader.js";

/** What must be known of a program to give it its control cards. */
export interface Survey {
  readonly isSubprogram: boolean;
  /** As the compiler names the subprogram. */
  readonly name?: string;
  /** The devices that it uses, as *IOCS spells them. */
  readonly devices: readonly string[];
}

const USUAL_DEVICES = ["CARD", "1132 PRINTER", "TYPEWRITER", "KEYBOARD"];
const PRINTER = "1132 PRINTER";

export function survey(cards: readonly SourceCard[]): Survey {
  const reader = new SourceReader();
  for (const card of cards) reader.accept(card);
  if (reader.statements.length === 0) return { isSubprogram: false, devices: [] };
  const { options, statements } = reader;
  // With every device named, no READ or WRITE is rejected for the lack of one.
  const program = analyze({ options: { ...options, devices: DEVICES }, statements });
  const traces = options.arithmeticTrace || options.transferTrace ? [PRINTER] : [];
  const devices = [...traces, ...program.statements.flatMap(({ action }) => (action ? devicesOf(action) : []))];
  return { isSubprogram: program.isSubprogram, name: program.subprogram?.name.text, devices };
}

function devicesOf(action: Action): string[] {
  if (action.kind === "position") return ["UDISK"];
  if (action.kind === "call") return action.name.text === "PDUMP" ? [PRINTER] : [];
  if (action.kind !== "transfer") return [];
  const { record, format, unit } = action;
  if (record) return ["DISK"];
  if (format === undefined) return ["UDISK"];
  if (unit.kind !== "integer") return USUAL_DEVICES;
  return [findUnit(unit.value)?.spelling ?? PRINTER];
}
