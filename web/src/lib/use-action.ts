import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import { toastError } from "./toasts";

/** Runs a button's async handler, as in `action.mutate(save)`. It tracks `isPending` and shows a failure in a toast. */
export function useAction(): UseMutationResult<unknown, unknown, () => Promise<unknown>> {
  return useMutation({ mutationFn: (work) => work(), onError: toastError });
}
