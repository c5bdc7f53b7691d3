import { describe, expect, it } from "vitest";
import { isAllowedAddress } from "./addresses";

describe("an address to send to", () => {
  it.each(["93.184.216.34", "2606:2800:220:1::1", "::ffff:93.184.216.34"])("may be public, like %s", (address) => {
    expect(isAllowedAddress(address, [])).toBe(true);
  });

  it.each([
    ...[
      "127.0.0.1",
      "0.0.0.0",
      "10.1.2.3",
      "172.16.0.1",
      "192.168.1.1",
      "169.254.10.10",
      "100.64.0.1",
      "224.0.0.1",
      "255.255.255.255",
    ],
    ...["::1", "::", "fe80::1", "fd00::1", "fec0::1", "::ffff:10.0.0.1", "::a00:1", "64:ff9b::a00:1", "2002:a00:1::"],
    ...["0x7f.1", "2130706433", "not an address", ""],
  ])("may not be %j by default", (address) => {
    expect(isAllowedAddress(address, [])).toBe(false);
  });

  it("may be private within what the operator allows, and no further", () => {
    const allowed = ["10.1.0.0/16", "192.168.1.5", "fd00::/8"];
    const verdicts = (addresses) => addresses.map((address) => isAllowedAddress(address, allowed));
    expect(verdicts(["10.1.2.3", "::ffff:10.1.2.3", "192.168.1.5", "fd00::1"])).not.toContain(false);
    expect(verdicts(["10.2.0.1", "192.168.1.6", "127.0.0.1", "fe80::1"])).not.toContain(true);
  });
});
