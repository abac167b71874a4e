import { roundUpToEven } from "../../codes/words.js";
import { ENTRY_MARK, type GeneratedCode } from "./code.js";
import { HIGHEST_ADDRESS } from "./control-records.js";
import { formNests, growNest, type Nest } from "./equivalence.js";
import { reject } from "./faults.js";
import {
  type Equivalence,
  elementCount,
  type Location,
  type Mode,
  type Name,
  type Program,
  type Statement,
  wordsOf,
} from "./program.js";

const WORDS_PER_FILE = 7;
const TOP_OF_COMMON = HIGHEST_ADDRESS + 1;

/** Where the data lies. Addresses count from the start of the program, except those in COMMON. */
export interface Storage {
  /** In the order of allocation. An array's address is that of its first element, which is its highest. */
  readonly addresses: ReadonlyMap<Name, number>;
  /** Set by a fault of EQUIVALENCE: IBM's compiler allocates no more than this many. */
  readonly listedCount?: number;
  readonly commonLength: number;
  readonly temporaries: number;
  readonly scratch: number;
  readonly slots: number;
  readonly variablesLength: number;
}

/** Gives every defined variable its address, and finds the faults of EQUIVALENCE. */
export function allocate(program: Program, code: GeneratedCode): Storage {
  return new Allocator(program).run(code);
}

/** The address of an array's last element. */
export function lowestAddress(name: Name, address: number, { options }: Program): number {
  return address - (elementCount(name) - 1) * wordsOf(name.mode, options);
}

class Allocator {
  private readonly addresses = new Map<Name, number>();
  private next: number;
  private hasFault = false;

  constructor(private readonly program: Program) {
    this.next = program.files.length * WORDS_PER_FILE;
  }

  run({ items, temporaryCount, slotCount }: GeneratedCode): Storage {
    const { options } = this.program;
    const outsideCommon = this.common();
    const commonLength = roundUpToEven(TOP_OF_COMMON - this.lowest(this.addresses, TOP_OF_COMMON));
    let listedCount = this.stopped;
    for (const nest of formNests(outsideCommon)) {
      this.nest(nest);
      listedCount ??= this.stopped;
    }
    const usesScratch = items.some((item) => item.kind === "address" && item.place.kind === "scratch");
    const { names, labels, realConstants } = this.program;
    // IBM's compiler aligns at the first entry of its table that is not an integer, even if that is a label.
    const allIntegers =
      temporaryCount + labels.size + realConstants.size === 0 &&
      !usesScratch &&
      !items.some((item) => item.kind === "mark" && item.mark !== ENTRY_MARK) &&
      [...names.values()].every(({ mode }) => mode === "integer");
    if (!allIntegers && !options.extendedPrecision) this.next = roundUpToEven(this.next);
    this.variables("real");
    const temporaries = this.reserve(temporaryCount * wordsOf("real", options));
    const scratch = this.reserve(usesScratch ? wordsOf("real", options) : 0);
    this.variables("integer");
    const slots = this.reserve(slotCount);
    const { addresses } = this;
    return {
      addresses,
      listedCount,
      commonLength,
      temporaries,
      scratch,
      slots,
      variablesLength: roundUpToEven(this.next),
    };
  }

  private get stopped(): number | undefined {
    return this.hasFault ? this.addresses.size : undefined;
  }

  private reject(statement: Statement, code: number, detail?: string): void {
    this.hasFault = true;
    reject(statement, code, detail);
  }

  /** Allocates COMMON downward, with what is equivalenced to it. Returns the other lists. */
  private common(): Equivalence[] {
    let top = TOP_OF_COMMON;
    for (const name of this.program.names.values()) {
      if (!name.inCommon) continue;
      const address = top - this.size(name);
      this.addresses.set(name, this.mustBeEven(name) ? address & ~1 : address);
      top = this.lowest(new Map([[name, this.addresses.get(name) ?? 0]]), top);
    }
    const nest: Nest = { addresses: new Map(this.addresses), lists: [], conflicts: [] };
    const left = growNest(nest, this.program.equivalences);
    this.check(nest, 0);
    for (const { members, statement } of nest.lists) {
      const overhangs = ({ name }: Location): boolean =>
        (nest.addresses.get(name) ?? 0) + this.size(name) > TOP_OF_COMMON;
      if (members.some(overhangs)) this.reject(statement, 66);
    }
    for (const name of this.place(nest, 0)) name.inCommon = true;
    for (const { name, statement } of this.program.initialValues) if (name.inCommon) reject(statement, 81);
    return left;
  }

  private nest(nest: Nest): void {
    const members = [...nest.addresses];
    if (!members.some(([name]) => name.defined)) {
      this.reject(nest.lists[0].statement, 65);
      return;
    }
    const lowest = this.lowest(nest.addresses, Number.POSITIVE_INFINITY);
    let base = (this.program.options.extendedPrecision ? this.next : roundUpToEven(this.next)) - lowest;
    const [, firstEven] = members.find(([name]) => this.mustBeEven(name)) ?? [];
    if (firstEven !== undefined) base += (base + firstEven) & 1;
    this.check(nest, base);
    for (const name of this.place(nest, base)) {
      this.next = Math.max(this.next, (this.addresses.get(name) ?? 0) + this.size(name));
    }
  }

  /** Gives a nest's names their addresses, in the order of the source, and returns them. */
  private place({ addresses, lists, conflicts }: Nest, base: number): Name[] {
    const sound = lists.filter(({ statement }) => !statement.fault || conflicts.length > 0);
    const names = this.program.equivalences
      .filter((list) => sound.includes(list))
      .flatMap(({ members }) => members.map(({ name }) => name));
    for (const name of names) {
      name.defined = true;
      this.addresses.set(name, base + (addresses.get(name) ?? 0));
    }
    return names;
  }

  private check({ addresses, lists, conflicts }: Nest, base: number): void {
    for (const { statement } of conflicts) this.reject(statement, 67);
    for (const { members, statement } of lists) {
      const odd = members.find(({ name }) => this.mustBeEven(name) && (base + (addresses.get(name) ?? 0)) & 1);
      if (odd)
        this.reject(statement, 67, `This would put the real ${odd.name.text} at an odd address; it needs an even one.`);
    }
  }

  private variables(mode: Mode): void {
    for (const name of this.program.names.values()) {
      if (name.mode !== mode || name.role !== "variable" || !name.defined || name.isDummy) continue;
      if (this.addresses.has(name)) continue;
      this.reserve(elementCount(name) * this.size(name));
      this.addresses.set(name, this.next - this.size(name));
    }
  }

  private reserve(words: number): number {
    this.next += words;
    return this.next - words;
  }

  private lowest(addresses: ReadonlyMap<Name, number>, limit: number): number {
    return [...addresses].reduce((low, [name, at]) => Math.min(low, lowestAddress(name, at, this.program)), limit);
  }

  private size({ mode }: Name): number {
    return wordsOf(mode, this.program.options);
  }

  /** A standard real is loaded as a double word. */
  private mustBeEven({ mode }: Name): boolean {
    return mode === "real" && !this.program.options.extendedPrecision;
  }
}
