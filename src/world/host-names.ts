import { lookup, lookupService } from "node:dns/promises";
import type { World } from "./world";

/** The addresses of this machine. As in Java, those of IPv6 name their interface. */
export function localAddresses(world: World): string[] {
  return Object.entries(world.os().networkInterfaces()).flatMap(([name, addresses = []]) =>
    addresses.map(({ address, family }) => (family === "IPv6" ? `${address}%${name}` : address)),
  );
}

/** None if the host is unknown. */
export async function addressesOf(host: string): Promise<string[]> {
  const found = await lookup(host, { all: true }).catch(() => []);
  return found.map(({ address }) => address);
}

/** The name that an address is registered under, if any. */
export async function nameOf(address: string): Promise<string | undefined> {
  const found = await lookupService(address.replace(/%.*/, ""), 0).catch(() => undefined);
  return found?.hostname;
}
