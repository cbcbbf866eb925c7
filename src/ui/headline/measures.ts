/** The totals by which two plans are compared, each with its label in the headline. */
export const MEASURES = [
  { id: "cleared", label: "cleared", tone: "setoff" },
  { id: "borrowed", label: "borrowed", tone: "loan" },
  { id: "barter", label: "bartered", tone: "barter" },
] as const;
