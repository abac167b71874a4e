// Seeded random programs that are valid, end, and print the same on any correct system.
import { Random } from "../support/random.js";

const INTEGERS = ["L", "M", "N", "MC"];
const REALS = ["X", "Y", "Z", "C"];
/** These stay between 1 and 4, so that every subscript is within its array. */
const INDEXES = ["I", "J", "K"];
const FORMATS = {
  integer: ["I7", "I3", "I12", "2X,I6", "'N=',I6", "A2", "T30,I6", "1(1X,I1)"],
  real: ["E16.7", "F14.5", "F9.2", "E11.3", "F20.9", "F6.0", "3H X=,E14.6", "/1X,E20.12", "T12,F12.3"],
};
const REAL_CONSTANTS = ["1.", ".5", "2.5", ".1", "3.14159", "10.", "1.E3", "2.5E-2", "7.", "123.456", ".001", "0."];
/** IBM's arctangent overflows past 3.9E37, and then executes an undefined instruction. An eighth of any real is less. */
const BELOW_ATAN_FAULT = "/8.";

/** Punches a statement, with continuation cards if it needs them. */
export function punch(text, label = "") {
  const pieces = text.match(/.{1,66}/g);
  return pieces.map((piece, index) => (index === 0 ? `${String(label).padStart(5)} ${piece}` : `     1${piece}`));
}

/** Writes the statements of one program unit. */
class Unit {
  cards = [];
  nextLabel = 1;
  freeIndexes = [...INDEXES];

  /** `calls` says which of the statement functions, the FUNCTION and the SUBROUTINE it may use. */
  constructor(random, extended, calls) {
    Object.assign(this, { random, extended, calls });
  }

  add(text, label) {
    this.cards.push(...punch(text, label));
  }

  label = () => this.nextLabel++;

  subscript(size) {
    const { random } = this;
    const index = random.pick(INDEXES);
    return random.pick([
      index,
      index,
      `${1 + random.below(size)}`,
      ...(size > 4 ? [`${index}+${1 + random.below(5)}`] : []),
    ]);
  }

  /** IBM's compiler misreads a multiplied subscript within a function's arguments, so there it is left out. */
  element(mode, inArguments) {
    const [vector, table] = mode === "integer" ? ["IA", "IB"] : ["A", "B"];
    const shapes = [
      () => `${vector}(${this.subscript(9)})`,
      () => `${table}(${this.subscript(4)},${this.subscript(4)}${mode === "real" ? `,${this.subscript(4)}` : ""})`,
    ];
    if (!inArguments)
      shapes.push(() => `${vector}(2*${this.random.pick(INDEXES)}${this.random.pick(["", "-1", "+1"])})`);
    return this.random.run(...shapes);
  }

  variable(mode, inArguments = false) {
    if (this.random.oneIn(3)) return this.element(mode, inArguments);
    return this.random.pick(mode === "integer" ? INTEGERS : REALS);
  }

  operand(mode, inArguments) {
    const { random } = this;
    if (!random.oneIn(3)) return this.variable(mode, inArguments);
    return mode === "real"
      ? random.pick(REAL_CONSTANTS)
      : random.pick([...INDEXES, "1", "2", "3", "7", "100", "32767"]);
  }

  expression(mode, depth, inArguments = false) {
    const { random } = this;
    if (depth === 0 || random.oneIn(6)) return this.operand(mode, inArguments);
    const part = (of) => {
      const text = this.expression(of, depth - 1, inArguments);
      return /^[\w.]+$/.test(text) || (random.oneIn(2) && !text.startsWith("-")) ? text : `(${text})`;
    };
    const arithmetic = () => {
      const modes = [mode, mode === "real" && random.oneIn(3) ? "integer" : mode];
      return (random.oneIn(2) ? modes : modes.reverse()).map(part).join(random.pick([..."++--**/"]));
    };
    const power = () => `(${this.expression(mode, depth - 1, inArguments)})**${random.pick(["2", "3", "I", "(J-1)"])}`;
    return random.run(
      arithmetic,
      arithmetic,
      arithmetic,
      arithmetic,
      power,
      () => `-${part(mode)}`,
      () => this.call(mode, depth - 1),
    );
  }

  call(mode, depth) {
    const { random, calls } = this;
    const [real, integer] = ["real", "integer"].map((of) => () => this.expression(of, depth, true));
    if (mode === "integer") {
      const own = calls.functions ? [() => `KF(${integer()},${real()})`] : [];
      return random.run(
        () => `IABS(${integer()})`,
        () => `IFIX(${real()})`,
        () => `ISIGN(${integer()},${integer()})`,
        ...own,
      );
    }
    const forms = [
      () => `${random.pick(["SIN", "COS", "TANH", "ABS"])}(${real()})`,
      () => `ATAN((${real()})${BELOW_ATAN_FAULT})`,
      () => `SQRT(ABS(${real()}))`,
      () => `EXP(SIN(${real()}))`,
      () => `FLOAT(${integer()})`,
      () => `SIGN(${real()},${real()})`,
    ];
    // The extended logarithm is damaged on IBM's usual cartridge.
    if (!this.extended)
      forms.push(
        () => `ALOG(1.+ABS(${real()}))`,
        () => `(ABS(${real()})+.5)**COS(${real()})`,
      );
    if (calls.functions) forms.push(() => `F(${real()})`);
    if (calls.subprograms) forms.push(() => `G(${real()},${integer()},${random.pick(["SIN", "ATAN"])})`);
    return random.run(...forms);
  }

  mode = () => this.random.pick(["integer", "real"]);

  statements(count, depth) {
    const simple = [this.assignment, this.assignment, this.assignment, this.write, this.setIndex];
    const compound = depth > 0 ? [this.loop, this.branch, this.computedBranch] : [];
    const mainline = this.calls.subprograms ? [this.callSubroutine, this.useDisk, this.useIndicators] : [];
    for (let n = 0; n < count; n++) this.random.pick([...simple, ...compound, ...mainline]).call(this, depth - 1);
  }

  assignment(_depth, label) {
    this.add(`${this.variable(this.mode())}=${this.expression(this.mode(), 1 + this.random.below(3))}`, label);
  }

  setIndex() {
    if (this.freeIndexes.length > 0) this.add(`${this.random.pick(this.freeIndexes)}=${1 + this.random.below(4)}`);
  }

  write() {
    const { random } = this;
    const modes = random.some(4, this.mode);
    const items = modes.map((mode) => this.variable(mode));
    const fields = modes.map((mode) => random.pick(FORMATS[mode]));
    if (this.freeIndexes.length > 0 && random.oneIn(3)) {
      const index = random.pick(this.freeIndexes);
      items.push(`(A(${index}),IA(${index}+1),${index}=1,${random.pick(["3", "2,2"])})`);
      fields.push(`/(1X,${random.pick(FORMATS.real)},I7)`);
    }
    const format = this.label();
    this.add(`WRITE(3,${format}) ${items.join()}`);
    this.add(`FORMAT(${random.pick(["1X", "1H ", "'0'", "T5"])},${fields.join()})`, format);
  }

  loop(depth) {
    const { random } = this;
    const index = this.freeIndexes.pop();
    const end = this.label();
    this.add(`DO ${end} ${index}=${random.pick(["1,3", "2,3", "1,2,2", "1,NC", "1,3,1", "2,1"])}`);
    this.statements(1 + random.below(3), depth);
    if (random.oneIn(2)) this.add("CONTINUE", end);
    else this.assignment(depth, end);
    this.freeIndexes.push(index);
  }

  /** Writes a jump forward, with the arms that it chooses among. */
  choose(depth, jump) {
    const labels = this.random.some(3, this.label);
    this.add(jump(() => this.random.pick(labels)));
    for (const label of labels) {
      this.assignment(depth, label);
      this.statements(this.random.below(2), depth);
    }
  }

  branch(depth) {
    this.choose(depth, (arm) => `IF(${this.expression(this.mode(), 2)}) ${arm()},${arm()},${arm()}`);
  }

  computedBranch(depth) {
    this.choose(depth, (arm) => `GO TO (${arm()},${arm()},${arm()},${arm()}),${this.random.pick(INDEXES)}`);
  }

  callSubroutine() {
    this.add(
      `CALL S(A,${this.variable("real", true)},${this.variable("integer", true)},${this.expression("real", 1, true)}+1.)`,
    );
  }

  useDisk() {
    const record = this.random.pick(["1", "I", "J+1", "2*K"]);
    for (const verb of ["WRITE", "READ"])
      this.add(`${verb}(1'${record}) ${this.variable("real")},${this.variable("integer")}`);
    if (this.random.oneIn(2)) this.add(`FIND(1'${record})`);
    this.add("M=M+NEXT");
  }

  useIndicators() {
    const { random } = this;
    const [answer, light] = [this.variable("integer", true), random.pick(INDEXES)];
    const tests = [`OVERF(${answer})`, `DVCHK(${answer})`, `FCTST(${answer},N)`, `SLITT(${light},${answer})`];
    const others = [`SLITE(${light})`, `DATSW(${random.pick(["0", "15", light])},${answer})`, "TSTOP", "TSTRT"];
    this.add(random.oneIn(9) ? `PAUSE ${random.below(10000)}` : `CALL ${random.pick([...tests, ...others])}`);
  }

  declare(more = []) {
    for (const text of ["DIMENSION A(9),B(4,4,4),IA(9),IB(4,4)", "COMMON C,MC,NC,B,IB", ...more]) this.add(text);
  }
}

function subroutine(unit) {
  unit.add("SUBROUTINE S(A,X,L,Y)");
  unit.declare(["DATA I,J,K,M,N,Z/1,2,3,-4,5,.25/,IA/9*2/"]);
  unit.add("IA(K)=I+J+M+N+Z");
  unit.statements(3, 1);
  unit.add("RETURN");
}

function realFunction(unit) {
  unit.add("FUNCTION G(X,L,FN)");
  unit.declare(["DATA I,J,K,M,N,Y,Z/3,1,2,6,-7,-1.5,4./,IA/4*1,5*-3/,A/9*.75/"]);
  unit.add("IA(K)=I+J+M+N+Y+Z");
  unit.add(`G=FN(X${BELOW_ATAN_FAULT})+(${unit.expression("real", 2)})`);
  unit.add("RETURN");
}

function mainline(unit) {
  const { random } = unit;
  unit.add("EXTERNAL SIN,ATAN");
  const equivalence = random.pick(["(Z,A(3))", "(N,IA(2)),(Y,A(9))", "(Z,B(2,1,1))"]);
  unit.declare([`EQUIVALENCE ${equivalence}`, "DEFINE FILE 1(10,8,U,NEXT)", "DATA X,L/1.75,-9/"]);
  unit.add(`F(X)=X*${random.pick(REAL_CONSTANTS)}-M/(X+2.)`);
  unit.add("KF(N,Y)=N*2-F(Y)+L");
  unit.add("WRITE(3,903)");
  unit.add("FORMAT('1RESULTS')", 903);
  unit.add("READ(2,900) A,IA,C,M,N,MC,NC,Y,Z");
  unit.add("FORMAT(9F8.2/9I5/E10.3,4I5,2F8.0)", 900);
  for (const index of INDEXES) unit.add(`DO 901 ${index}=1,4`);
  unit.add("IB(I,J)=I*J-5");
  unit.add("B(I,J,K)=I-J*.5+K*X", 901);
  for (const index of INDEXES) unit.add(`${index}=${1 + random.below(4)}`);
  unit.statements(8, 2);
  unit.add("WRITE(3,902) X,Y,Z,C,A,L,M,N,MC,IA");
  unit.add("FORMAT(1X,6E18.9/1X,7E17.8/1X,13I7)", 902);
  unit.add("CALL EXIT");
}

function dataCards(random) {
  const field = (width, text) => String(text).padStart(width);
  const real = () =>
    field(8, random.pick([random.below(9999), (random.below(4000) - 2000) / 16, `${random.below(99)}.E-1`]));
  const integer = () => field(5, random.below(200) - 100);
  const times = (count, make) => Array.from({ length: count }, make).join("");
  return [times(9, real), times(9, integer), `${field(10, "-2.5E1")}${times(3, integer)}    3${times(2, real)}`];
}

/** A SUBROUTINE, a FUNCTION and a mainline, each as its cards, and the data that the mainline reads. */
export function randomProgram(seed) {
  const random = new Random(seed);
  const extended = random.oneIn(3);
  const options = [
    "*LIST ALL",
    ...(extended ? ["*EXTENDED PRECISION"] : []),
    ...(random.oneIn(2) ? ["*ONE WORD INTEGERS"] : []),
    ...(random.oneIn(8) ? ["*ARITHMETIC TRACE", "*TRANSFER TRACE"] : []),
  ];
  const units = [subroutine, realFunction, mainline].map((write) => {
    const isMainline = write === mainline;
    const unit = new Unit(random, extended, { functions: isMainline, subprograms: isMainline });
    write(unit);
    return [...options, ...(isMainline ? ["*IOCS(CARD,1132 PRINTER,DISK)"] : []), ...unit.cards, "      END"];
  });
  return { units, data: dataCards(random) };
}

export function randomJob(seed) {
  const { units, data } = randomProgram(seed);
  const stored = ["S", "G"].flatMap((name, index) => [
    "// FOR",
    ...units[index],
    "// DUP",
    `*STORE      WS  UA  ${name}`,
  ]);
  return ["// JOB T", `// * PROGRAM ${seed}`, ...stored, "// FOR", ...units[2], "// XEQ", ...data, ""].join("\n");
}
