export const register = {
  correction: {
    section: "Corrections by the organiser",
    added: "Added: {{debt}}.",
    struckOut: "Struck out: {{debt}}.",
    changed: "{{before}} is corrected to {{after}}.",
    due: "due {{date}}",
    notApplied: "It is not applied: the files no longer hold this debt.",
  },
  answer: {
    mergedGoods: "The good “{{second}}” is counted as “{{first}}”.",
    dismissedGoods: "“{{first}}” and “{{second}}” are different goods.",
  },
  hint: {
    currency: "To name its currency: {{flags}}",
    replace: "If one file replaces the other, leave the old one out: {{flags}}",
    pairs: "To answer for one pair, add {{flag}}",
    unknownName: "--merge: no enterprise is called “{{name}}”, or has that tax id.",
  },
} as const;
