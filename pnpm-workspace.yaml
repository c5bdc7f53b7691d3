packages:
  - shared
  - server
  - web
  - scripts
  - e2e
  - examples

# A package gets its peers from its own manifest alone. Otherwise the optional peers of drizzle-orm would
# bring Prisma and the test tools into the server's dependencies, and so into `npm start`.
autoInstallPeers: false
dedupePeerDependents: false
resolvePeersFromWorkspaceRoot: false

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# Their install scripts download an engine for migrations, which the tests do not use.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - prisma
