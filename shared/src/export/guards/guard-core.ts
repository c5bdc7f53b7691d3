import template from "../../../exported-code/parts/guard-core.ts?raw";
import { fillTemplate } from "../template";
import { SCALAR_OF } from "../typescript/scalar-of";

/** The code that the guards of every framework share. It starts by importing `permissionsModule`. */
export function guardCore(permissionsModule: string): string {
  return fillTemplate(template, { "scalar-of": SCALAR_OF }).replace("../permissions.js", permissionsModule);
}
