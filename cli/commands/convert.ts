import type { Command } from 'commander';
import type { Io } from '../io.ts';

export const registerConvert: (program: Command, io: Io) => void = () => {};
