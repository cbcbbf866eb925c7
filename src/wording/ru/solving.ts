export const solving = {} as const;
