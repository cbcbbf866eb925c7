// build/webAssembly.ts writes compiledSplitter.js from the sources in wasm/.
export declare const WASM_BASE64: string;
