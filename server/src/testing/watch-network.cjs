// Loaded with `node --require`, in worker threads too. It adds each host that the process tries to reach to the file
// that NETWORK_LOG names, and stops the attempt unless the host is this machine.
const { appendFileSync } = require("node:fs");
const dgram = require("node:dgram");
const dns = require("node:dns");
const { syncBuiltinESMExports } = require("node:module");
const net = require("node:net");

function watch(holder, name, hostOf) {
  const original = holder[name];
  holder[name] = function (...args) {
    const host = hostOf(...args);
    // Listening looks up its own address, which asks nobody.
    if (name === "lookup" && net.isIP(host)) return original.apply(this, args);
    if (process.env.NETWORK_LOG) appendFileSync(process.env.NETWORK_LOG, `${host}\n`);
    if (!["127.0.0.1", "::1", "localhost"].includes(host)) throw new Error(`A test may not reach ${host}`);
    return original.apply(this, args);
  };
}

watch(net.Socket.prototype, "connect", (...args) => {
  const [target, host] = args.flat();
  return target?.host ?? (typeof host === "string" ? host : "localhost");
});
for (const name of ["connect", "send"]) watch(dgram.Socket.prototype, name, () => "a host over UDP");
for (const resolver of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype])
  for (const name of Object.keys(resolver).filter((key) => /^(lookup|resolve|reverse)/.test(key)))
    watch(resolver, name, (host) => host);
syncBuiltinESMExports();
