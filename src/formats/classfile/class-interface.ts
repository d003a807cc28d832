// What a compiler can learn from a class file, as text that does not depend on the layout of the constant pool.
import { FLAGS, readClass, type Attributes, type ClassStructure, type Constant, type Cursor } from "./structure";

export interface MemberInterface {
  readonly name: string;
  readonly flags: number;
  readonly isMethod: boolean;
  readonly text: string;
}

export interface ClassInterface {
  readonly name: string;
  readonly flags: number;
  readonly parents: readonly string[];
  /** Declared in a block, so that no other source can name it. */
  readonly isLocal: boolean;
  /** All but the members: modifiers, parents, type parameters, annotations, and the permitted subclasses. */
  readonly header: string;
  /** Without private methods. A private field counts, because it hides an inherited one. */
  readonly members: readonly MemberInterface[];
  /** It has members whose parameters the compiler named after those of a parent's. */
  readonly borrowsNames: boolean;
}

const ANONYMOUS = /\$\d+$/;

/** The size of a type annotation's target outside code, by its kind, where that is not 0. */
const TARGET_SIZES: Readonly<Record<number, number>> = { 0: 1, 1: 1, 0x10: 2, 0x11: 2, 0x12: 2, 0x16: 1, 0x17: 2 };

const SIGNATURE_PART = /(?<=[(;:<>)[*+^" -][BCDFIJSZ]*)L([^;<>:"( ]+)(?=[;<])|\.([^;<>:". ]+)(?=[;<.])|[<>]/g;

export function constantText(constant: Constant): string {
  if (typeof constant !== "object") return typeof constant === "string" ? JSON.stringify(constant) : String(constant);
  return Object.is(constant.value, -0) ? "-0" : String(constant.value);
}

/** Each class appears as in a descriptor, so that `classesIn` finds it. */
class AttributeWriter {
  constructor(
    private readonly file: ClassStructure,
    private readonly cursor: Cursor,
  ) {}

  write(name: string): unknown {
    const { cursor, file } = this;
    if (/^Runtime\w+isibleAnnotations$/.test(name)) return this.annotations();
    if (name.endsWith("ParameterAnnotations")) return cursor.list(() => this.annotations(), cursor.byte());
    if (name.endsWith("TypeAnnotations")) return cursor.list(() => [this.target(), this.annotation()]);
    switch (name) {
      case "Signature":
        return this.text();
      case "ConstantValue":
        return constantText(file.constant(cursor.short()));
      case "Exceptions":
      case "PermittedSubclasses":
        return cursor.list(() => this.className());
      case "AnnotationDefault":
        return this.value();
      case "MethodParameters":
        return cursor.list(() => [this.text(), cursor.short()], cursor.byte());
      case "Record":
        return cursor.list(() => [this.text(), this.text(), attributesText(file, file.readAttributes(cursor))]);
      case "InnerClasses":
        return cursor
          .list(() => [this.className(), this.className(), this.text(), cursor.short()])
          .filter(([inner]) => inner === `L${file.name};`);
      default:
        return [];
    }
  }

  /** The names of a method's parameters, if its code has debugging information. */
  parameterNames(): string[] {
    const { cursor, file } = this;
    cursor.skip(4).skip(cursor.integer());
    const at = file.readAttributes(cursor.skip(8 * cursor.short())).get("LocalVariableTable");
    if (at === undefined) return [];
    const table = file.cursor(at);
    const variable = (): [number, number, Cursor] => [table.short(), table.skip(2).short(), table.skip(4)];
    return table.list(variable).flatMap(([start, name]) => (start === 0 ? [file.text(name)] : []));
  }

  private text(): string {
    const index = this.cursor.short();
    return index === 0 ? "" : this.file.text(index);
  }

  private className(): string {
    return `L${this.file.className(this.cursor.short())};`;
  }

  private target(): unknown {
    const { cursor } = this;
    const bytes = (count: number): number[] => cursor.list(() => cursor.byte(), count);
    const kind = cursor.byte();
    return [kind, bytes(TARGET_SIZES[kind] ?? 0), bytes(2 * cursor.byte())];
  }

  private annotations(): unknown {
    return this.cursor.list(() => this.annotation());
  }

  private annotation(): unknown {
    return [this.text(), this.cursor.list(() => [this.text(), this.value()])];
  }

  private value(): unknown {
    const { cursor, file } = this;
    const tag = String.fromCharCode(cursor.byte());
    if (tag === "@") return this.annotation();
    if (tag === "[") return cursor.list(() => this.value());
    return [tag, tag === "e" ? this.text() : "", constantText(file.constant(cursor.short()))];
  }
}

function attributesText(file: ClassStructure, attributes: Attributes): string {
  const written = [...attributes].map(([name, at]) => [name, new AttributeWriter(file, file.cursor(at)).write(name)]);
  const telling = written.filter(([name, value]) => name === "Deprecated" || String(value) !== "");
  return telling.length === 0 ? "" : JSON.stringify(telling);
}

function interfaceOf(file: ClassStructure): ClassInterface {
  const { name, flags, parents, fields, methods, attributes } = file;
  const parameterNames = ({ attributes: own }: { attributes: Attributes }): string[] => {
    const code = own.get("Code");
    return code === undefined ? [] : new AttributeWriter(file, file.cursor(code)).parameterNames();
  };
  const members = [...fields, ...methods.filter((method) => !(method.flags & FLAGS.private))]
    .filter((member) => !(member.flags & FLAGS.synthetic) && member.name !== "<clinit>")
    .map((member) => {
      const names = member.name === "<init>" ? parameterNames(member) : [];
      const text = `${member.flags} ${member.descriptor} ${names.join()} ${attributesText(file, member.attributes)}`;
      return { name: member.name, flags: member.flags, isMethod: member.descriptor.startsWith("("), text };
    });
  const isLocal = attributes.has("EnclosingMethod") || Boolean(flags & FLAGS.synthetic);
  const borrowsNames = methods.some((method) => {
    const isGenerated = method.flags & FLAGS.bridge || (ANONYMOUS.test(name) && method.name === "<init>");
    // Java 8 lists a bridge's parameters among its variables only if it has read the parent from a class file.
    return isGenerated && (method.attributes.has("MethodParameters") || parameterNames(method).length > 1);
  });
  const header = `${flags} L${parents.join(";L")}; ${attributesText(file, attributes)}`;
  return { name, flags, parents, isLocal, header, members, borrowsNames };
}

/** A quick test for the classes of a clean build that may borrow names from another of its sources. */
export function mayBorrowNames(name: string, bytes: Buffer): boolean {
  return ANONYMOUS.test(name) || bytes.includes("MethodParameters");
}

/** Undefined if the bytes are no class file. */
export function parseClassInterface(bytes: Buffer): ClassInterface | undefined {
  return readClass(bytes, interfaceOf);
}

/** The classes that an interface leads to, with some words that only look like a class. */
export function classesIn({ header, members }: ClassInterface): string[] {
  const text = [header, ...members.filter(({ flags }) => !(flags & FLAGS.private)).map((member) => member.text)].join();
  const classes = new Set<string>();
  // A signature writes an inner class of a generic class as `Lp/Outer<TT;>.Inner;`.
  const open: string[] = [];
  let last = "";
  for (const [sign, name, inner] of text.matchAll(SIGNATURE_PART)) {
    if (sign === "<") open.push(last);
    else if (sign === ">") last = open.pop() ?? "";
    else classes.add((last = name ?? `${last}$${inner}`));
  }
  return [...classes];
}
