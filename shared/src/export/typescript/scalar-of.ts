import template from "../../../exported-code/parts/scalar-of.ts?raw";
import { fillTemplate } from "../template";

/** The function with which exported code compares ids. Each file that needs it gets a private copy. */
export const SCALAR_OF = fillTemplate(template);
