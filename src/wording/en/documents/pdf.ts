export const pdf = {
  page: "Page {{page}} of {{pages}}",
  missingNote:
    "A code in square brackets that starts with U+ stands for a character that the font of this file lacks.",
  missingWarning:
    "The PDF font lacks these characters: {{characters}}. Each is printed as its Unicode number. To keep them, print the document from HTML.",
  tooLong:
    "One PDF holds at most {{limit, number}} lines. Use HTML, or the packets, which have a PDF for each enterprise.",
  someTooLong:
    "One PDF holds at most {{limit, number}} lines. Longer documents are in HTML instead: {{total, number}}.",
  tooMany:
    "PDFs are made for at most {{limit, number}} enterprises at once. The documents in this zip are in HTML instead.",
} as const;
