export const screen = {
  side: {
    open: "Показать файлы и настройки",
    close: "Скрыть файлы и настройки",
    short: "Настройки",
    done: "К результату",
  },
  help: "Справка: {{topic}}",
  columns: { more: "Ещё столбцы", left: "Столбцы слева" },
  selection: {
    only: "Только {{name}}",
    nothing: "По выбранному предприятию здесь ничего нет",
    all: "Показать все предприятия",
  },
  clearFilters: "Сбросить поиск и отбор",
  poolCapped: "В расчёт принято только {{amount}}: с большей суммой Scontra не работает.",
} as const;
