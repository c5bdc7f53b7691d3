packages:
  - shared
  - server
  - web
  - e2e
  - examples

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# Their install scripts download an engine for migrations, which the tests do not use.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - prisma
