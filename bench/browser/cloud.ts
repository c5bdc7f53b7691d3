import type { Matrix } from "../../shared/src/matrix/schema";
import { SIZES, seeded, type Workload, workloadOn } from "../workload";

const SERVICES = 300;
const ROLES = ["admin", "editor", "viewer", "user", "operator", "auditor", "serviceAgent", "policyReviewer"];
const OBJECTS = ["projects", "instances", "operations", "locations", "policies", "backups", "jobs", "keys", "views"];
const ACTIONS = ["get", "list", "create", "update", "delete"];

/** Made up, in the shape of a cloud provider's roles: 2,400 of them, 13,500 permissions, no inheritance, 1 cell in 200 set. */
export function cloudWorkload(): Workload {
  const pick = seeded(1);
  const services = Array.from({ length: SERVICES }, (_, at) => `cloudservice${at}`);
  const someRoles = (length: number, service: () => string | undefined): string[] =>
    Array.from({ length }, () => `roles/${service()}.${ROLES[pick(ROLES.length)]}`);
  const holdersIn = (service: string): string[] => [
    ...someRoles(6, () => service),
    ...someRoles(pick(16), () => services[pick(SERVICES)]),
  ];
  const matrix: Matrix = {
    format: "rolegrid/1",
    name: "Cloud",
    roles: services.flatMap((service) => ROLES.map((role) => ({ key: `roles/${service}.${role}` }))),
    conditions: [],
    resources: services.flatMap((service) =>
      OBJECTS.flatMap((object) =>
        ACTIONS.map((action) => ({
          key: `${service}.${object}.${action}`,
          cells: Object.fromEntries(holdersIn(service).map((role) => [role, "allow" as const])),
        })),
      ),
    ),
    rules: [],
  };
  return workloadOn(matrix, SIZES.enterprise, pick);
}
