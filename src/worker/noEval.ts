import { z } from "zod";

// Imported before any schema is made. Zod would try `new Function`, which the page's policy reports as a violation.
z.config({ jitless: true });
