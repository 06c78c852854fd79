/** The build puts the compiled assembly/kernel.ts here. Unbuilt source runs without it, in double precision. */
export const KERNEL_BYTES: readonly number[] = [];
