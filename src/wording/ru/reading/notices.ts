export const notice = {
  setAside_one:
    "{{table}}: не учтена {{count, number}} строка ({{reason}}). См. строку {{line}}: «{{value}}».",
  setAside_few:
    "{{table}}: не учтены {{count, number}} строки ({{reason}}). См. строку {{line}}: «{{value}}».",
  setAside_many:
    "{{table}}: не учтено {{count, number}} строк ({{reason}}). См. строку {{line}}: «{{value}}».",
  setAside_other:
    "{{table}}: не учтены {{count, number}} строки ({{reason}}). См. строку {{line}}: «{{value}}».",
  rejected_one:
    "{{table}}: из-за ошибки пропущена {{count, number}} строка ({{reason}}). См. строку {{line}}: «{{value}}».",
  rejected_few:
    "{{table}}: из-за ошибки пропущены {{count, number}} строки ({{reason}}). См. строку {{line}}: «{{value}}».",
  rejected_many:
    "{{table}}: из-за ошибки пропущено {{count, number}} строк ({{reason}}). См. строку {{line}}: «{{value}}».",
  rejected_other:
    "{{table}}: из-за ошибки пропущены {{count, number}} строки ({{reason}}). См. строку {{line}}: «{{value}}».",
  changed_one: "{{table}}: {{reason}} в {{count, number}} случае. См. строку {{line}}: «{{value}}».",
  changed_few: "{{table}}: {{reason}} в {{count, number}} случаях. См. строку {{line}}: «{{value}}».",
  changed_many: "{{table}}: {{reason}} в {{count, number}} случаях. См. строку {{line}}: «{{value}}».",
  changed_other: "{{table}}: {{reason}} в {{count, number}} случаях. См. строку {{line}}: «{{value}}».",
  totalsDiffer:
    "{{table}}, строка {{line}}: в итогах указано {{stated}}, а при сложении выходит {{summed}}. Проверьте, все ли суммы на месте.",
  subtotalSuspected:
    "{{table}}, строка {{line}}: сумма {{stated}} может быть как долгом, так и промежуточным итогом; по итогам это не проверить.",
  structure:
    "{{table}} — отчёт с группировками. Учтены только строки нижнего уровня. Уровней: {{levels}}; пропущено заголовков групп, промежуточных итогов и расшифровок: {{rows, number}}.",
  structureProved: "Учтённые суммы сходятся с итогами отчёта.",
  ownerFromTitle: "{{table}}: по заголовку отчёта это данные учёта {{owner}}.",
  encodingGuessed:
    "{{table}}: текст прочитан в кодировке {{encoding}}. Если названия искажены, выберите другую.",
  pointAssumed:
    "{{table}}, строка {{line}}: в «{{value}}» десятичным знаком считается точка, как принято в файлах с разделителем-запятой.",
  currencyAssumed: "{{table}}: валюта не указана, суммы учтены как {{currency}}.",
  columnsCarried: "{{table}}: эти столбцы переносятся в результаты и на расчёт не влияют: {{headers}}.",
  columnsIgnored: "{{table}}: эти столбцы не используются: {{headers}}.",
  scaledUnit:
    "{{table}}: суммы не пересчитываются, поэтому результаты даны в тех же единицах, что и «{{header}}».",
  sameFile: "{{table}} — тот же файл, что и {{other}}; он учтён один раз.",
  matrixOfDebtors: "{{table}}: таблица прочитана как матрица: в строках должники, в столбцах кредиторы.",
  matrixOfCreditors:
    "{{table}}: таблица прочитана как матрица: в строках кредиторы, в столбцах должники, как указано в угловой ячейке.",
  mappingRemembered: "{{table}}: столбцы сопоставлены так, как вы выбрали раньше для такой же шапки.",
  leftOut: "{{table}}: таблица не учитывается по вашему выбору.",
  hiddenSheet: "{{table}}: лист скрыт и не учитывается.",
  noTable: "{{table}}: на листе нет таблицы, он не учитывается.",
  wholeUnits: "Суммы целые и очень велики, поэтому расчёт ведётся в целых единицах.",
  fewerDecimals:
    "Суммы округлены до {{decimals}} знаков после запятой, чтобы итог можно было вычислить точно.",
  countedOnce:
    "Долги, которые есть и в {{kept}}, и в {{dropped}}, учтены один раз, по первому источнику. Не учтено {{amount}}.",
  repeatedIds_one: "У {{count, number}} долга номер повторяется, например «{{value}}». Учтены все долги.",
  repeatedIds_few: "У {{count, number}} долгов номер повторяется, например «{{value}}». Учтены все долги.",
  repeatedIds_many: "У {{count, number}} долгов номер повторяется, например «{{value}}». Учтены все долги.",
  repeatedIds_other: "У {{count, number}} долгов номер повторяется, например «{{value}}». Учтены все долги.",
  unmatchedNames_one:
    "Только во вспомогательных таблицах встречается {{count, number}} предприятие, например «{{value}}». Это не мешает участию в расчёте, но проверьте написание.",
  unmatchedNames_few:
    "Только во вспомогательных таблицах встречаются {{count, number}} предприятия, например «{{value}}». Это не мешает участию в расчёте, но проверьте написание.",
  unmatchedNames_many:
    "Только во вспомогательных таблицах встречается {{count, number}} предприятий, например «{{value}}». Это не мешает участию в расчёте, но проверьте написание.",
  unmatchedNames_other:
    "Только во вспомогательных таблицах встречаются {{count, number}} предприятия, например «{{value}}». Это не мешает участию в расчёте, но проверьте написание.",
  unmatchedPlaces_one: "В маршрутах есть {{count, number}} пункт без предприятий, например «{{value}}».",
  unmatchedPlaces_few: "В маршрутах есть {{count, number}} пункта без предприятий, например «{{value}}».",
  unmatchedPlaces_many: "В маршрутах есть {{count, number}} пунктов без предприятий, например «{{value}}».",
  unmatchedPlaces_other: "В маршрутах есть {{count, number}} пункта без предприятий, например «{{value}}».",
  unmatchedGoods_one:
    "В маршрутах есть {{count, number}} товар без спроса и предложения, например «{{value}}».",
  unmatchedGoods_few:
    "В маршрутах есть {{count, number}} товара без спроса и предложения, например «{{value}}».",
  unmatchedGoods_many:
    "В маршрутах есть {{count, number}} товаров без спроса и предложения, например «{{value}}».",
  unmatchedGoods_other:
    "В маршрутах есть {{count, number}} товара без спроса и предложения, например «{{value}}».",
  spellings_one:
    "Найдено {{count, number}} другое написание уже известных предприятий, например «{{other}}» вместо «{{value}}».",
  spellings_few:
    "Найдено {{count, number}} других написания уже известных предприятий, например «{{other}}» вместо «{{value}}».",
  spellings_many:
    "Найдено {{count, number}} других написаний уже известных предприятий, например «{{other}}» вместо «{{value}}».",
  spellings_other:
    "Найдено {{count, number}} других написания уже известных предприятий, например «{{other}}» вместо «{{value}}».",
  merged_one: "По вашему выбору выполнено {{count, number}} объединение, например «{{other}}» с «{{value}}».",
  merged_few: "По вашему выбору выполнено {{count, number}} объединения, например «{{other}}» с «{{value}}».",
  merged_many:
    "По вашему выбору выполнено {{count, number}} объединений, например «{{other}}» с «{{value}}».",
  merged_other:
    "По вашему выбору выполнено {{count, number}} объединения, например «{{other}}» с «{{value}}».",
  possibleDuplicates_one:
    "Есть {{count, number}} пара похожих предприятий, например «{{value}}» и «{{other}}». Они учтены раздельно.",
  possibleDuplicates_few:
    "Есть {{count, number}} пары похожих предприятий, например «{{value}}» и «{{other}}». Они учтены раздельно.",
  possibleDuplicates_many:
    "Есть {{count, number}} пар похожих предприятий, например «{{value}}» и «{{other}}». Они учтены раздельно.",
  possibleDuplicates_other:
    "Есть {{count, number}} пары похожих предприятий, например «{{value}}» и «{{other}}». Они учтены раздельно.",
  ownNeed_one:
    "В {{count, number}} случае предприятие и предлагает, и запрашивает один товар, поэтому сначала покрывает свою потребность. Например, «{{value}}»: {{good}}.",
  ownNeed_few:
    "В {{count, number}} случаях предприятие и предлагает, и запрашивает один товар, поэтому сначала покрывает свою потребность. Например, «{{value}}»: {{good}}.",
  ownNeed_many:
    "В {{count, number}} случаях предприятие и предлагает, и запрашивает один товар, поэтому сначала покрывает свою потребность. Например, «{{value}}»: {{good}}.",
  ownNeed_other:
    "В {{count, number}} случаях предприятие и предлагает, и запрашивает один товар, поэтому сначала покрывает свою потребность. Например, «{{value}}»: {{good}}.",
  booksDiffer_one:
    "Данные сторон расходятся по {{count, number}} долгу, всего на {{amount}}. Учтена меньшая из двух сумм.",
  booksDiffer_few:
    "Данные сторон расходятся по {{count, number}} долгам, всего на {{amount}}. Учтена меньшая из двух сумм.",
  booksDiffer_many:
    "Данные сторон расходятся по {{count, number}} долгам, всего на {{amount}}. Учтена меньшая из двух сумм.",
  booksDiffer_other:
    "Данные сторон расходятся по {{count, number}} долгам, всего на {{amount}}. Учтена меньшая из двух сумм.",
  unconfirmed_one:
    "Второй стороной не подтверждён {{count, number}} долг на сумму {{amount}}. Такие долги учтены с пометкой.",
  unconfirmed_few:
    "Второй стороной не подтверждены {{count, number}} долга на сумму {{amount}}. Такие долги учтены с пометкой.",
  unconfirmed_many:
    "Второй стороной не подтверждено {{count, number}} долгов на сумму {{amount}}. Такие долги учтены с пометкой.",
  unconfirmed_other:
    "Второй стороной не подтверждены {{count, number}} долга на сумму {{amount}}. Такие долги учтены с пометкой.",
} as const;
