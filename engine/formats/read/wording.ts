/** Input as a message shows it: short, and with no character that a terminal would act on. */
export function quote(text: string): string {
  const short = text.length > 40 ? `${text.slice(0, 37)}...` : text;
  const escape = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${short.replace(/[\p{Cc}\p{Cf}]/gu, escape)}"`;
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** Whether at most `slips` letters are missing, added or wrong. */
export function isNear(word: string, keyword: string, slips = 2): boolean {
  if (Math.abs(word.length - keyword.length) > slips) return false;
  let same = 0;
  while (same < word.length && word[same] === keyword[same]) same++;
  if (same === word.length || same === keyword.length) return true;
  const [a, b] = [word.slice(same), keyword.slice(same)];
  return (
    slips > 0 &&
    (isNear(a.slice(1), b.slice(1), slips - 1) ||
      isNear(a.slice(1), b, slips - 1) ||
      isNear(a, b.slice(1), slips - 1))
  );
}
