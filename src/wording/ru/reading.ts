import { notice } from "./reading/notices";
import { problem } from "./reading/problems";
import { flag, question } from "./reading/questions";
import { field, kind, reason } from "./reading/terms";

export const reading = { notice, question, flag, problem, kind, field, reason } as const;
