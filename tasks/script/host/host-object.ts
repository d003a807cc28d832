/** An object of the build that scripts may use. They can call its methods, and see nothing else of it. */
export abstract class HostObject {
  methodNames(): string[] {
    const names = new Set(Object.keys(this));
    for (
      let type: object = Object.getPrototypeOf(this);
      type !== HostObject.prototype;
      type = Object.getPrototypeOf(type)
    ) {
      for (const name of Object.getOwnPropertyNames(type)) names.add(name);
    }
    return [...names]
      .filter((name) => name !== "constructor" && typeof Reflect.get(this, name) === "function")
      .concat("toString", "equals");
  }

  invoke(method: string, args: unknown[]): unknown {
    return (Reflect.get(this, method) as (...args: unknown[]) => unknown).apply(this, args);
  }

  equals(other: unknown): boolean {
    return other === this;
  }
}

/** Reaches the script as a `java.util.List`, where a plain array reaches it as an array. */
export class ListCopy {
  constructor(readonly items: readonly unknown[]) {}
}

/** Applies `next` at once if there is nothing to wait for, so that a script that cannot wait gets its answer. */
export function after<T, R>(value: T | Promise<T>, next: (value: T) => R): R | Promise<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}
