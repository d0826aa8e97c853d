/** `begin`, first on its line or after the statements that may precede it, and not the start of a sentence. */
export const BEGIN =
  /^([ \t]*(?:[HV]-representation[ \t]+)?(?:linearity[ \t\d]+)?)begin(?=[ \t]*(?:$|[*#%!]|\/\/)|[ \t]+\d)/gim;
export const SIZE_LINE = /^[ \t]*(?:\d+|\*{3,})[ \t]+\d+[ \t]+(?:integer|rational|real)\b/im;
