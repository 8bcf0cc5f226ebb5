const MAX_WORDS = 100;

/** The title, then with one word fewer at a time. It never ends on a word such as "to". */
export function shrinking(title = ""): string[] {
  const ends = [...title.matchAll(/(?<=[^\s_-])[\s_-]/g)].slice(0, MAX_WORDS);
  const shorter = ends.reverse().map(({ index }) => title.slice(0, index));
  return [
    title,
    ...shorter.filter((words) => !/[\s_-](a|an|the|and|or|of|to|in|on|for|with|when|after)$/i.test(words)),
  ];
}

/** The most of the title that fits the budget, in whole words; at least its first. */
export function shortened(title: string, budget: number): string {
  const titles = shrinking(title);
  return titles.find(({ length }) => length <= budget) ?? titles.at(-1) ?? title;
}
