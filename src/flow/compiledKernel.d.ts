// build/kernel.ts writes compiledKernel.js from the sources in kernel/.
export declare const KERNEL_BASE64: string;
