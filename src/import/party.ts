import { z } from "zod";

export const partySchema = z.object({ name: z.string(), taxId: z.string() });
export const partyPairSchema = z.tuple([partySchema, partySchema]);

/** An enterprise as a file or the user writes it. */
export type Party = z.infer<typeof partySchema>;
export type PartyPair = z.infer<typeof partyPairSchema>;
