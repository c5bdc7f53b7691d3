packages:
  - shared
  - server
  - web
  - e2e

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
