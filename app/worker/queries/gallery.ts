export { checkGoal, checkMultipliers, checkSelection, findRow } from '../teaching/checks.ts';
export { familyText } from '../teaching/family.ts';
export { thumbnail } from '../teaching/thumbnail.ts';
