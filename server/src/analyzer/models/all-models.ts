import type { Models } from "../interpreter/interpreter";
import { customGuard } from "./custom-guards";
import { generatedModule } from "./generated-guards";
import { renderJsx } from "./jsx";
import { callLibrary } from "./libraries";

export const ALL_MODELS: Models = { callLibrary, customGuard, generatedModule, renderJsx };
