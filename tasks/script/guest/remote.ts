import { ACCESSOR, ANY_ACCESSOR, type Transport, type Wire } from "../protocol";
import { JavaList, JavaMap } from "./collections";
import { LENGTH_METHOD } from "./dialect";
import { JavaException } from "./lang";

/** An object of the build, as the Java classes here call it. */
export type Call = (method: string, ...args: unknown[]) => unknown;

/** The script's side of the objects of the build. */
export class Remote {
  private readonly proxies = new Map<number, object>();
  private readonly numbers = new WeakMap<object, number>();

  constructor(private readonly transport: Transport) {}

  decode(wire: Wire): unknown {
    if (typeof wire !== "object" || wire === null) return wire;
    if ("array" in wire) return wire.array.map((item) => this.decode(item));
    if ("list" in wire) return new JavaList(wire.list.map((item) => this.decode(item)));
    if ("map" in wire) return new JavaMap(new Map(wire.map.map(([key, item]) => [key, this.decode(item)])));
    return this.proxies.get(wire.object) ?? this.proxy(wire.object, new Set(wire.methods));
  }

  private encode(value: unknown): Wire {
    if (Object(value) !== value) return value as Wire;
    const object = this.numbers.get(value as object);
    if (object !== undefined) return { object };
    if (Array.isArray(value)) return { array: [...value].map((item) => this.encode(item)) };
    if (value instanceof JavaList) return { list: value.toArray().map((item) => this.encode(item)) };
    if (value instanceof JavaMap)
      return {
        map: value
          .keySet()
          .toArray()
          .map((key) => [String(key), this.encode(value.get(key))]),
      };
    return String(value);
  }

  private call(object: number, method: string, args: unknown[]): unknown {
    const reply = this.transport({ object, method, args: args.map((arg) => this.encode(arg)) });
    if ("value" in reply) return this.decode(reply.value);
    throw Object.assign(new JavaException(reply.message), { failure: reply.failure });
  }

  /** As in Rhino and Nashorn, `a.name` stands for `a.getName()`, and assigning to it for `a.setName()`. */
  private proxy(object: number, methods: ReadonlySet<string>): object {
    const has = (name: string): boolean => methods.has(name) || (methods.has(ANY_ACCESSOR) && ACCESSOR.test(name));
    const accessor = (verb: string, name: string): string => verb + name.charAt(0).toUpperCase() + name.slice(1);
    const get = (_: object, key: string | symbol): unknown => {
      if (key === Symbol.toPrimitive) return () => this.call(object, "toString", []);
      if (typeof key === "symbol") return undefined;
      const name = key === LENGTH_METHOD ? "length" : key;
      if (has(name)) return (...args: unknown[]) => this.call(object, name, args);
      const getter = [accessor("get", name), accessor("is", name)].find(has);
      return getter === undefined ? undefined : this.call(object, getter, []);
    };
    const set = (_: object, key: string | symbol, value: unknown): boolean => {
      const setter = accessor("set", String(key));
      if (!has(setter)) throw new TypeError(`${String(key)} cannot be set`);
      this.call(object, setter, [value]);
      return true;
    };
    const proxy = new Proxy({}, { get, set, has: (_, key) => methods.has(String(key)) });
    this.proxies.set(object, proxy);
    this.numbers.set(proxy, object);
    return proxy;
  }
}
