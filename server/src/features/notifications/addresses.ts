import { lookup } from "node:dns/promises";
import { InputError } from "@rolegrid/shared/input-error";
import ipaddr from "ipaddr.js";

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

function parseRange(text: string): ReturnType<typeof ipaddr.parseCIDR> {
  return ipaddr.parseCIDR(text.includes("/") ? text : `${text}/${text.includes(":") ? 128 : 32}`);
}

/** Public addresses only, unless one of the operator's addresses or ranges covers it. */
export function isAllowedAddress(address: string, allowed: readonly string[]): boolean {
  if (!ipaddr.isValid(address)) return false;
  // An IPv4 address written as IPv6 is judged as IPv4.
  const ip = ipaddr.process(address);
  const isPublic = ip.range() === "unicast" && (ip.kind() === "ipv4" || ip.match(GLOBAL_IPV6));
  return isPublic || allowed.map(parseRange).some((range) => range[0].kind() === ip.kind() && ip.match(range));
}

function requireAllowed(address: string, allowed: readonly string[]): void {
  if (isAllowedAddress(address, allowed)) return;
  throw new InputError({
    message: `${address} is not a public address.`,
    remedy: `The operator can allow it by starting Rolegrid with --allow-address ${address}.`,
  });
}

const unbracketed = (host: string): string => host.replace(/^\[(.*)\]$/, "$1");

/** Early word for the admin who types an address. A name is judged when it is used. */
export function refusePrivateLiteral(host: string, allowed: readonly string[]): void {
  if (ipaddr.isValid(unbracketed(host))) requireAllowed(unbracketed(host), allowed);
}

/** Connect to the address that this returns, not to the name, whose next look-up could give another. */
export async function resolveHost(
  host: string,
  allowed: readonly string[],
): Promise<{ address: string; servername?: string }> {
  const name = unbracketed(host);
  const found = (await lookup(name, { all: true })).sort((a, b) => a.family - b.family);
  const address = (found.find((one) => isAllowedAddress(one.address, allowed)) ?? found[0])?.address ?? name;
  requireAllowed(address, allowed);
  return { address, servername: ipaddr.isValid(name) ? undefined : name };
}
