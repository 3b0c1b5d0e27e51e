export const EXIT = { clean: 0, stopped: 1, usage: 2, rejects: 3, limited: 4, interrupted: 130 } as const;
