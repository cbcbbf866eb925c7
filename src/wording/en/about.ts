export const about = {
  open: "About",
  title: "About Scontra",
  lead: "Scontra {{version}} is free software under the {{licence}} licence. You may use, copy and change it.",
  libraries: "It includes the libraries below, each under its own licence.",
  list: "Scontra and its libraries",
  terms: "Version {{version}} · Licence: {{licence}}",
  text: "Licence of {{name}}",
} as const;
