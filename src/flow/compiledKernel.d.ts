// build/webAssembly.ts writes compiledKernel.js from the sources in kernel/.
export declare const WASM_BASE64: string;
