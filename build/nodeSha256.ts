// Stands for @noble/hashes in the command line. Node's own hash is several times as fast, but browsers have none that streams.
import { createHash, type Hash } from "node:crypto";

export const sha256 = { create: (): Hash => createHash("sha256") };
