export const reviewPath = (slug: string, draftId: string): string => `/m/${slug}/review?draft=${draftId}`;
