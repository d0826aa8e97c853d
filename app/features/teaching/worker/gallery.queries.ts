export { checkGoal, checkMultipliers, checkSelection, findRow } from './checks.ts';
export { familyText } from './family.ts';
export { thumbnail } from './thumbnail.ts';
