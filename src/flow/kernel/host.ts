// What the kernel asks of the JavaScript that runs it (../loadKernel.ts). Each refusal throws.

export declare function refuseAmounts(): void;
export declare function refuseCosts(): void;
export declare function refuseMemory(): void;
export declare function refuseSupply(node: i32): void;
export declare function refuseArc(arc: i32): void;
/** The size of the problem that is left once a start is chosen. */
export declare function onStart(arcCount: i32, surplus: f64): void;
export declare function onFraction(done: f64): void;
