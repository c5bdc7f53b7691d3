// After a change to a table, `npm run migration` writes the migration. Times are milliseconds since 1970.

export * from "./access-reviews";
export * from "./accounts";
export * from "./activity";
export * from "./changes";
export * from "./code-audit";
export * from "./deployments";
export * from "./findings";
export * from "./matrices";
export * from "./members";
export * from "./outbox";
export * from "./settings";
export { stagings } from "./stagings";
export * from "./usage";
