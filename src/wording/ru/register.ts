export const register = {
  correction: {
    section: "Исправления организатора",
    added: "Добавлен долг: {{debt}}.",
    struckOut: "Аннулирован долг: {{debt}}.",
    changed: "{{before}} — исправлено на {{after}}.",
    due: "срок оплаты {{date}}",
    notApplied: "Исправление не применено: этого долга в файлах больше нет.",
  },
  answer: {
    mergedGoods: "Товар «{{second}}» учитывается как «{{first}}».",
    dismissedGoods: "«{{first}}» и «{{second}}» — разные товары.",
  },
  hint: {
    currency: "Чтобы указать валюту: {{flags}}",
    replace: "Если один файл заменяет другой, исключите старый: {{flags}}",
    pairs: "Чтобы объединить одну пару, добавьте {{flag}}",
    unknownName: "--merge: предприятия с названием или ИНН «{{name}}» нет.",
  },
} as const;
