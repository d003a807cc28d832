/** What a class file declares. Names have slashes, as in `java/util/List`. */
export interface ClassFile {
  readonly name: string;
  /** The superclass and the interfaces. */
  readonly parents: readonly string[];
  /** Every class that the constant pool names, this one included. An array stays a descriptor. */
  readonly references: readonly string[];
  readonly fields: readonly string[];
  readonly methods: readonly string[];
}

const [UTF8, LONG, DOUBLE, CLASS] = [1, 5, 6, 7];
/** The size of each other kind of constant, by its tag. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

function read(bytes: Buffer): ClassFile | undefined {
  let at = 8;
  const short = (): number => bytes.readUInt16BE((at += 2) - 2);
  const list = <T>(item: () => T): T[] => Array.from({ length: short() }, item);
  const texts: string[] = [];
  const classes: number[] = [];
  for (let index = 1, count = short(); index < count; index++) {
    const tag = bytes.readUInt8(at++);
    const size = tag === UTF8 ? short() : CONSTANT_SIZES[tag];
    if (size === undefined) return undefined;
    if (tag === UTF8) texts[index] = bytes.toString("utf8", at, at + size);
    if (tag === CLASS) classes[index] = bytes.readUInt16BE(at);
    if (tag === LONG || tag === DOUBLE) index++;
    at += size;
  }
  const className = (): string => texts[classes[short()] ?? 0] ?? "";
  const member = (): string => {
    const [, name] = [short(), short(), short()];
    list(() => (at += 6 + bytes.readUInt32BE(at + 2)));
    return texts[name] ?? "";
  };
  const [, name, superclass] = [short(), className(), className()];
  const parents = [superclass, ...list(className)].filter((parent) => parent !== "");
  const references = classes.flatMap((index) => texts[index] ?? []);
  return {
    name,
    parents,
    references,
    fields: list(member),
    methods: list(member).filter((method) => !method.startsWith("<")),
  };
}

/** Undefined if the bytes are no class file. */
export function parseClassFile(bytes: Buffer): ClassFile | undefined {
  try {
    return bytes.readUInt32BE(0) === 0xcafebabe ? read(bytes) : undefined;
  } catch (error) {
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}
