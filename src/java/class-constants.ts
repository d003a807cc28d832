import { BuildError } from "../base/error";

/** The size in bytes of each kind of entry in the constant pool, by its tag. Text has its own length. */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
const [TEXT, INTEGER, FLOAT, LONG, DOUBLE] = [1, 3, 4, 5, 6];

/** Java's `Double.toString` and `Float.toString`: the fewest digits that read back as the same number. */
function formatNumber(value: number, round: (value: number) => number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  let digits = 2;
  while (round(Number(value.toPrecision(digits))) !== value) digits++;
  const short = Number(value.toPrecision(digits));
  const text = Math.abs(short) >= 1e-3 && Math.abs(short) < 1e7 ? String(short) : short.toExponential();
  return text.replace(/^-?\d+(?=e|$)/, "$&.0").replace(/e\+?/, "E");
}

/** Class files encode each UTF-16 unit by itself, and NUL in two bytes. */
function decodeText(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (group) => {
    const [lead = 0, ...rest] = Buffer.from(group, "latin1");
    return String.fromCharCode(rest.reduce((unit, byte) => (unit << 6) | (byte & 0x3f), lead & 0x1f));
  });
}

class ClassReader {
  private at = 8;
  private readonly pool = new Map<number, { tag: number; data: Buffer }>();

  constructor(private readonly bytes: Buffer) {}

  constants(): [string, string][] {
    if (this.bytes.readUInt32BE(0) !== 0xcafebabe) throw new RangeError();
    this.readPool();
    this.take(6);
    this.take(2 * this.short());
    return Array.from({ length: this.short() }, () => this.field()).flat();
  }

  private readPool(): void {
    for (let index = 1, count = this.short(); index < count; index++) {
      const tag = this.take(1).readUInt8();
      this.pool.set(index, { tag, data: this.take(tag === TEXT ? this.short() : (ENTRY_SIZES[tag] ?? 0)) });
      if (tag === LONG || tag === DOUBLE) index++;
    }
  }

  private field(): [string, string][] {
    const name = this.valueAt(this.take(6).readUInt16BE(2));
    return Array.from({ length: this.short() }, (): [string, string][] => {
      const kind = this.valueAt(this.short());
      const data = this.take(this.take(4).readUInt32BE());
      return kind === "ConstantValue" ? [[name, this.valueAt(data.readUInt16BE())]] : [];
    }).flat();
  }

  private valueAt(index: number): string {
    const entry = this.pool.get(index);
    if (!entry) throw new RangeError();
    const { tag, data } = entry;
    if (tag === TEXT) return decodeText(data);
    if (tag === INTEGER) return String(data.readInt32BE());
    if (tag === LONG) return String(data.readBigInt64BE());
    if (tag === FLOAT) return formatNumber(data.readFloatBE(), Math.fround);
    return tag === DOUBLE ? formatNumber(data.readDoubleBE(), Number) : this.valueAt(data.readUInt16BE());
  }

  private short(): number {
    return this.take(2).readUInt16BE();
  }

  private take(length: number): Buffer {
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

/** The name and value of each constant field in a class file. A `char` or `boolean` is given as its number. */
export function classConstants(bytes: Buffer): [string, string][] {
  try {
    return new ClassReader(bytes).constants();
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
    throw new BuildError("The input of <classconstants> is not a Java class file.", {
      hint: 'read the class with encoding="ISO-8859-1"',
    });
  }
}
