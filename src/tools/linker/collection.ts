// The builder's first pass: finds every module that the core load needs, and checks that they agree.
import { roundUpToEven } from "../../codes/words.js";
import { DATA_WORDS_PER_SECTOR } from "../../formats/cartridge.js";
import { sectorsOfBlocks } from "../../formats/cartridge-layout.js";
import { InputError } from "../../formats/diagnostic.js";
import { moduleHash } from "../../formats/dsf.js";
import {
  callingKind,
  forEachItem,
  isFortran,
  ModuleType,
  moduleName,
  type ObjectModule,
} from "../../formats/object-module.js";
import type { Service } from "../service.js";
import { precisionDifference, wrongCall } from "./agreement.js";
import { sectorAddress } from "./data-files.js";
import { DISK_ROUTINE_NAMES, ilsName, levelsUsed, RESIDENT_ILS, STAND_IN_SUBTYPE } from "./interrupts.js";
import { LoadAbandoned, type LoadReport, type Site } from "./load-report.js";
import type { LoadRequest, LoadSystem, NameList } from "./load-request.js";
import { howToAdd, howToAgree } from "./messages.js";
import { coreLength } from "./relocation.js";
import { type Reference, Resolver, reachable, renameReferences, type Unit } from "./resolver.js";
import { MAX_LIBF_ENTRIES } from "./transfer-vector.js";

export interface LoadUnit extends Unit {
  readonly name: string;
  readonly hash: string;
  /** The even number of words that it takes in core. */
  readonly length: number;
  readonly reason: string;
  readonly isLocal: boolean;
}

/** A line of the load table: a name that gets an entry in the transfer vector. */
export interface LoadName {
  readonly name: string;
  readonly kind: "libf" | "call";
  /** Absent for the disk routine, which is not part of the load. */
  readonly unit?: LoadUnit;
  /** In the module's own addresses. */
  readonly address: number;
}

export interface LevelRoutine {
  readonly name: string;
  readonly level: number;
  /** Set when the routine is part of the load. With neither this nor `standIn`, it is missing. */
  readonly unit?: LoadUnit;
  /** The library's module that stands for the resident monitor's routine. */
  readonly standIn?: ObjectModule;
}

const MAX_LOAD_TABLE_NAMES = 375;
/** What *G2250 loads after GCOM, in order: the option that decides, and the routine for a blank or a U there. */
const GRAPHICS_ROUTINES: readonly (readonly [option: number, names: Readonly<Record<string, string>>])[] = [
  [0, { " ": "GCHAR", U: "GUPER" }],
  [4, { " ": "GSP12" }],
  [1, { " ": "GSP06" }],
  [2, { " ": "GSP05" }],
  [3, { " ": "GSP11" }],
];

export class Collection {
  readonly mainline: LoadUnit;
  /** The three words of each DSA, by the file's name. */
  readonly sectorAddresses = new Map<string, readonly number[]>();
  private readonly resolver = new Resolver<LoadUnit>();
  /** The load table: how each name is called. */
  private readonly kinds = new Map<string, LoadName["kind"]>();
  private readonly equates = new Map<string, string>();
  private readonly localNames: readonly string[];
  /** The LOCAL, if any, that brought each module in. */
  private readonly owners = new Map<LoadUnit | undefined, LoadUnit>();
  private readonly listedModules = new Map<string, ObjectModule>();
  private isComplete = true;

  constructor(
    private readonly request: LoadRequest,
    private readonly system: LoadSystem,
    private readonly report: LoadReport,
  ) {
    for (const [from, to] of request.records?.equates ?? []) if (!this.equates.has(from)) this.equates.set(from, to);
    if (request.diskRoutine === "DISK1" && !this.equates.has("DISK0")) this.equates.set("DISK0", "DISK1");
    this.localNames = this.namesOn(request.records?.locals);
    this.mainline = this.unitOf(request.mainline, moduleName(request.mainline), "the mainline");
  }

  /** The subprograms, in the order of loading. */
  get subprograms(): LoadUnit[] {
    return this.resolver.units.slice(1);
  }

  /** Enters the names that control records ask for. */
  *gatherListedNames(): Service {
    const { records } = this.request;
    for (const name of new Set([...this.graphicsNames(), ...this.localNames, ...this.namesOn(records?.nocals)])) {
      const module = yield* this.fetch(name, "named on a control record", howToAdd(name, this.mainline.module, false));
      if (!module) continue;
      const kind = callingKind(module);
      if (!kind) this.report.abandon("R 17", name, `${name} is not a subprogram. Take it off the record.`);
      // Once a name is missing, IBM's builder takes the rest of the list for LIBF names.
      if (!this.isComplete && kind === "call") this.report.print("R 64", name);
      this.kinds.set(name, kind);
      this.listedModules.set(name, module);
      this.resolver.refer(name);
    }
    if (!this.isComplete) throw new LoadAbandoned();
  }

  *gatherSubprograms(): Service {
    this.include(this.mainline, []);
    for (const [name, reference] of this.resolver.unresolved()) {
      if (reference.kind !== "libf" || !DISK_ROUTINE_NAMES.has(name)) yield* this.fetchSubprogram(name, reference);
    }
    if (!this.isComplete) throw new LoadAbandoned();
    if (!this.request.localCallsLocal) this.warnOfLocalChains();
  }

  /** Every name that is referred to, in the order first met. */
  loadTable(): LoadName[] {
    return [...this.kinds].map(([name, kind]) => ({ name, kind, address: 0, ...this.resolver.definitions.get(name) }));
  }

  /** The ILS of each level in use, in the order of loading. */
  *gatherLevelRoutines(): Service<LevelRoutine[]> {
    const routines: LevelRoutine[] = [];
    const modules = this.subprograms.map((unit) => unit.module);
    for (const level of levelsUsed(modules, RESIDENT_ILS.keys())) {
      const name = ilsName(level, this.request.specialIls ?? false);
      const cure = `Assemble one that starts with "ILS 0${level}", and store it under that name.`;
      const found =
        this.isComplete && (yield* this.fetchSystemRoutine(name, `needed for interrupt level ${level}`, cure));
      const unit = found || undefined;
      if (unit && unit.module.type !== ModuleType.ils) this.report.abandon("R 66", name, `${name} is no ILS. ${cure}`);
      const resident = RESIDENT_ILS.has(level) && unit?.module.subtype === STAND_IN_SUBTYPE;
      routines.push({ name, level, unit: resident ? undefined : unit, standIn: resident ? unit.module : undefined });
    }
    return routines;
  }

  /** A routine that no instruction calls by name. */
  *fetchSystemRoutine(name: string, reason: string, cure: string): Service<LoadUnit | undefined> {
    const module = yield* this.fetch(name, reason, cure);
    return module && this.unitOf(module, name, reason);
  }

  private namesOn(lists: readonly NameList[] = []): string[] {
    const names = lists.filter(({ mainline }) => mainline === (this.request.name ?? "")).flatMap(({ names }) => names);
    return names.map((name) => this.equates.get(name) ?? name);
  }

  private graphicsNames(): string[] {
    const wanted = this.request.records?.graphics.find(({ mainline }) => mainline === (this.request.name ?? ""));
    return wanted
      ? ["GCOM", ...GRAPHICS_ROUTINES.flatMap(([option, names]) => names[wanted.options[option]] ?? [])]
      : [];
  }

  private unitOf(module: ObjectModule, name: string, reason: string): LoadUnit {
    return {
      module: renameReferences(module, this.equates),
      name,
      hash: moduleHash(module),
      length: roundUpToEven(coreLength(module)),
      reason,
      isLocal: callingKind(module) !== undefined && module.entries.some(({ name }) => this.localNames.includes(name)),
    };
  }

  private *fetch(name: string, reason: string, cure: string, site?: Site): Service<ObjectModule | undefined> {
    const item = this.system.find(name);
    if (!item) {
      this.isComplete = false;
      this.report.error("R 16", name, `${name} is ${reason}, but is not on the disk. ${cure}`, site);
      return undefined;
    }
    if (item.format !== "DSF") {
      this.report.abandon("R 66", name, `${name} is ${reason}, but is a data file or a core image.`, site);
    }
    try {
      return yield* this.system.read(item);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.report.abandon("R 66", name, error.message, site);
    }
  }

  private *fetchSubprogram(name: string, reference: Reference<LoadUnit>): Service {
    const { from } = reference;
    const reason = from ? `called by ${titleOf(from)}` : "named on a control record";
    const site = siteOf(reference);
    const cure = howToAdd(name, this.mainline.module, from !== undefined && isFortran(from.module));
    const module = this.listedModules.get(name) ?? (yield* this.fetch(name, reason, cure, site));
    if (!module) return;
    const kind = callingKind(module);
    if (!kind || !module.entries.some((entry) => entry.name === name)) {
      const sentence = `${name} is ${reason}, but is not a subprogram. Another mainline is reached with CALL LINK.`;
      this.report.abandon("R 66", name, sentence, site);
    }
    if (kind !== this.kinds.get(name)) this.report.error("R 64", name, wrongCall(name, kind), site);
    this.checkAgreement(name, module, site);
    if (this.standsAsideForRival(name, module, site)) return;
    const unit = this.unitOf(module, moduleName(module), reason);
    const owner = unit.isLocal ? unit : this.owners.get(from);
    if (owner) this.owners.set(unit, owner);
    this.include(unit, module.entries);
  }

  private include(unit: LoadUnit, entries: ObjectModule["entries"]): void {
    this.resolver.include(unit, entries);
    forEachItem(unit.module, (item, address) => {
      if ("value" in item) return;
      const site = { hash: unit.hash, address };
      if (item.kind === "dsa") this.findDsaFile(item.name, site);
      else this.enter(item.name, item.kind, unit, site);
    });
  }

  private enter(name: string, kind: LoadName["kind"], caller: LoadUnit, site: Site): void {
    const { report, kinds } = this;
    const owner = this.request.localCallsLocal ? undefined : this.owners.get(caller);
    if (owner && this.localNames.includes(name) && !owner.module.entries.some((entry) => entry.name === name)) {
      report.abandon("R 17", name, localChain(owner, name), site);
    }
    const known = kinds.get(name);
    if (known && known !== kind)
      report.abandon("R 64", name, `${name} is reached both by LIBF and by CALL. Use one.`, site);
    if (known) return;
    if (kind === "libf") this.checkDiskRoutine(name, site);
    kinds.set(name, kind);
    if (kinds.size > MAX_LOAD_TABLE_NAMES) report.abandon("R 07", "", undefined, site);
    const libfCount = [...kinds.values()].filter((each) => each === "libf").length;
    if (libfCount > MAX_LIBF_ENTRIES) report.abandon("R 09", "", undefined, site);
  }

  private findDsaFile(name: string, site: Site): void {
    const item = this.system.find(name);
    if (!item) this.report.abandon("R 16", name, `There is no data file ${name}. Make it with *DFILE first.`, site);
    if (item.format === "DSF") this.report.abandon("R 66", name, `${name} is a program; DSA needs a data file.`, site);
    if (this.request.storing && item.table === "LET") this.report.error("R 23", name, undefined, site);
    const sectors = sectorsOfBlocks(item.blocks);
    this.sectorAddresses.set(name, [sectors * DATA_WORDS_PER_SECTOR, sectorAddress(item), sectors]);
  }

  private checkDiskRoutine(name: string, site: Site): void {
    const chosen = this.request.diskRoutine ?? "DISKZ";
    if ((DISK_ROUTINE_NAMES.get(name) ?? chosen) === chosen) return;
    const column = this.request.storing ? "column 9 of *STORECI" : "column 19 of // XEQ";
    const sentence = `The program calls ${name} but is loaded with ${chosen}. Put ${name.at(-1)} in ${column}.`;
    this.report.abandon("R 22", name, sentence, site);
  }

  private checkAgreement(name: string, module: ObjectModule, site?: Site): void {
    const main = this.mainline.module;
    const difference = precisionDifference(module, main);
    if (difference) {
      this.report.error(
        "R 21",
        name,
        `${name} and the mainline differ in ${difference}. ${howToAgree(name, main)}`,
        site,
      );
    }
    if (module.commonLength > main.commonLength) {
      const sentence = `${name} has ${module.commonLength} words of COMMON and the mainline only ${main.commonLength}. Declare all of COMMON in the mainline.`;
      this.report.error("R 20", name, sentence, site);
    }
  }

  /** A second routine for a device is not loaded; the map shows it at the address of the first. */
  private standsAsideForRival(name: string, { issNumber }: ObjectModule, site?: Site): boolean {
    const rival = issNumber !== undefined && this.subprograms.find(({ module }) => module.issNumber === issNumber);
    if (!rival) return false;
    this.report.error("R 22", name, `${name} and ${rival.name} drive the same device. Use only one of them.`, site);
    this.resolver.definitions.set(name, { unit: rival, address: rival.module.entries[0].address });
    return true;
  }

  /** R 17 follows only the first call of each routine, so it misses some chains that are just as fatal. */
  private warnOfLocalChains(): void {
    const graph = this.resolver.callGraph();
    for (const local of this.subprograms.filter((unit) => unit.isLocal)) {
      const callee = [...reachable(graph, [local])].find((unit) => unit.isLocal && unit !== local);
      if (callee) this.report.diagnostics.push({ severity: "warning", message: localChain(local, callee.name) });
    }
  }
}

function localChain(caller: LoadUnit, callee: string): string {
  return `The LOCAL ${caller.name} leads to a call of the LOCAL ${callee}, which would overwrite it. Take one of them off *LOCAL.`;
}

function titleOf({ name }: LoadUnit): string {
  return name || "the mainline";
}

function siteOf({ from, address }: Reference<LoadUnit>): Site | undefined {
  return from && address !== undefined ? { hash: from.hash, address } : undefined;
}
