import { notice } from "./reading/notices";
import { problem } from "./reading/problems";
import { question } from "./reading/questions";
import { field, kind, reason } from "./reading/terms";

export const reading = { notice, question, problem, kind, field, reason } as const;
