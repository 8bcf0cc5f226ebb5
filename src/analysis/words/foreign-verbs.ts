/** Each row gives an English verb and the words that stand for it. One that ends in `*` matches as a prefix. */
type Glossary = [english: string, foreign: string][];

/** Portuguese, Spanish, French, Italian, German, Dutch, Polish, Turkish, Russian and Ukrainian, without accents. */
const VERBS: Glossary = [
  [
    "fix",
    `corrig* correcao correcoes correccion corregi* conserta* arregl* soluciona* corrett* correzione behebe* behoben
    korrigier* reparier* opgelost napraw* popraw* duzelt* исправ* почин* фикс* пофикс* виправ*`,
  ],
  [
    "add",
    `adicion* agreg* anad* implementa implementar implementado implementando implementacao cria criar criado criando
    criacao crear ajout* aggiun* hinzufug* hinzugefugt fuge implementier* toegevoegd dodaj* dodan* ekle* добав*
    реализ* созда* дода*`,
  ],
  [
    "remove",
    `removido removida removendo remocao elimina eliminar eliminado eliminada quitar borrar supprim* rimuov* rimoss*
    entfern* losche* geloscht verwijder* usun* kaldir* удал* убра* убер* видал*`,
  ],
  ["disable", "desativ* desabilit* desactiv* deshabilit* deaktivier* отключ*"],
  [
    "update",
    `atualiz* actualiz* alterar alterado alteracao ajusta* ajuste* cambia* aggiorna* aktualis* aktualiz* guncelle*
    geandert обнов* измен* онов*`,
  ],
  ["improve", "melhor* mejor* amelior* miglior* verbesser* улучш*"],
  ["refactor", "refator* refactoriz* refactoris* refaktor* рефактор* отрефактор*"],
  ["optimize", "otimiz* optimiza optimizar optimizado optimier* ottimizz* оптимиз*"],
  ["rename", "renome* renombr* renomm* umbenenn* umbenannt переимен*"],
];

/** Chinese, Japanese and Korean, matched anywhere in the text. */
const UNSPACED_VERBS: Glossary = [
  ["fix", "修复 修復 修正 解决 解決 수정"],
  ["add", "添加 新增 增加 实现 實現 追加 実装 作成 추가 구현"],
  ["support", "支持 対応 지원"],
  ["remove", "删除 刪除 移除 去掉 去除 削除 삭제 제거"],
  ["disable", "禁用 無効化"],
  ["update", "更新 修改 调整 変更 변경 업데이트"],
  ["upgrade", "升级"],
  ["improve", "改进 完善 改善 개선"],
  ["refactor", "重构 重構 リファクタリング リファクタ 리팩토링"],
  ["optimize", "优化 優化 最適化 高速化 최적화"],
];

function isFormOf(word: string, entry: string): boolean {
  return entry.endsWith("*") ? word.startsWith(entry.slice(0, -1)) : word === entry;
}

/** The English for the verb of a sentence in another language. `isEnglish` rules out look-alikes. */
export function foreignVerbIn(text: string, isEnglish: (word: string) => boolean): string | undefined {
  const words = text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .split(/[^a-z\u0400-\u04ff]+/)
    .filter((word) => word.length > 3 && !isEnglish(word));
  const find = (glossary: Glossary, test: (entry: string) => boolean): string | undefined =>
    glossary.find(([, foreign]) => foreign.split(/\s+/).some(test))?.[0];
  const spaced = words.map((word) => find(VERBS, (entry) => isFormOf(word, entry))).find(Boolean);
  return spaced ?? (/[^ -~]/.test(text) ? find(UNSPACED_VERBS, (entry) => text.includes(entry)) : undefined);
}
