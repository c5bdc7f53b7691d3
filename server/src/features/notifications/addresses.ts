import { lookup } from "node:dns/promises";
import { InputError } from "@rolegrid/shared/input-error";
import ipaddr from "ipaddr.js";

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

function parseRange(text: string): ReturnType<typeof ipaddr.parseCIDR> {
  return ipaddr.parseCIDR(text.includes("/") ? text : `${text}/${text.includes(":") ? 128 : 32}`);
}

/** Allows public IP addresses, and private ones that the operator has listed with `--allow-address`. */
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

const stripBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, "$1");

/** Refuses a private IP address as soon as an admin enters it. A host name is checked later, each time it is resolved. */
export function refusePrivateLiteral(host: string, allowed: readonly string[]): void {
  if (ipaddr.isValid(stripBrackets(host))) requireAllowed(stripBrackets(host), allowed);
}

/** Resolves a host to an allowed address. Connect to that address: a second DNS lookup could return a private one. */
export async function resolveHost(
  host: string,
  allowed: readonly string[],
): Promise<{ address: string; servername?: string }> {
  const name = stripBrackets(host);
  const found = (await lookup(name, { all: true })).sort((a, b) => a.family - b.family);
  const address = (found.find((one) => isAllowedAddress(one.address, allowed)) ?? found[0])?.address ?? name;
  requireAllowed(address, allowed);
  return { address, servername: ipaddr.isValid(name) ? undefined : name };
}
