/** What fits the work to the window. */
export const screen = {
  side: {
    open: "Show the side panel",
    close: "Fold the side panel",
    short: "Settings",
    done: "Back to the result",
  },
  help: "Help: {{topic}}",
  columns: { more: "More columns", left: "Columns to the left" },
  selection: {
    only: "Only {{name}}",
    nothing: "This list has nothing for the chosen enterprise",
    all: "Show all enterprises",
  },
  clearFilters: "Clear the search and filters",
  poolCapped: "Only {{amount}} of this pool is counted. That is the largest amount that Scontra can use.",
} as const;
